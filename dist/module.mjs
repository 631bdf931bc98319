// src/host/module-api.ts
var TASK_NOTE = "<task-notification>";

// src/support/text.ts
function encodingOf([a, b, c, d]) {
  if (a === 255 && b === 254 || a && b === 0 && c && d === 0) return "utf16le";
  if (a === 254 && b === 255 || a === 0 && b && c === 0 && d) return "utf16be";
  return "utf8";
}
function isAmong(list, name) {
  const isEdge = (position) => !(list.charCodeAt(position) > 32);
  for (let start = name === "" ? -1 : list.indexOf(name); start !== -1; start = list.indexOf(name, start + 1)) {
    if (isEdge(start - 1) && isEdge(start + name.length)) return !name.includes(" ");
  }
  return false;
}
var nameSet = (list) => ({ has: (name) => isAmong(list, name) });

// src/secrets/file-names.ts
var TEMPLATE_WORDS = nameSet("example examples sample samples template templates dist tpl tmpl schema");
var ENCRYPTED = nameSet("enc gpg age asc sops vault");
var SOURCE_OR_PROSE = nameSet(`
  js jsx ts tsx mjs cjs mts cts py pyi pyc rb go rs java kt kts scala swift c h cc cpp hpp cs fs php ex exs erl lua dart sh bash zsh
  ps1 vue svelte astro htm html css scss md mdx rst adoc tf nix sql proto graphql snap map svg png jpg jpeg pub`);
var HINTS = [
  ...[
    ".env",
    ".vars",
    ".pem",
    "key",
    ".p8",
    ".p12",
    ".pfx",
    ".ppk",
    ".jks",
    ".kdbx",
    "/id_",
    "credential",
    "secret",
    "account"
  ],
  ...["firebase", "token", "netrc", "kube", ".tf", "/.", "gcloud", "auth", "hosts", "copilot", "environ", "shadow"]
];
var KEY = /.\.(?:pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx)(?:\.(?:bak|old|orig))?$|^id_(?:(?:rsa|dsa|ecdsa|ed25519).*|[\w-]+)$/;
var PUBLIC_KEY = /(?:^|[._-])(?:pub|public|pubkey|publickey|cert|certificate|crt|csr|ca|cacert|chain|fullchain)(?:[._-]|$)/;
var CREDENTIALS = /^(?:\.?credentials|.*[._-]credentials|client_secret.*|.*service[_-]?account.*|.*firebase-adminsdk.*|(?:.*_)?token|\.?secrets(?:\..+)?)\.json$|^[._]netrc$|^\.(?:pgpass|git-credentials|vault-token|s3cfg|htpasswd)$|^kubeconfig$|\.tfstate(?:\..+)?$/;
var SECRET_SETTINGS = /^\.?(?:secrets|credentials)\.(?:ya?ml|toml|ini)$/;
var MAY_HOLD_ONE = /\/(?:\.npmrc|\.pypirc|\.yarnrc\.yml|\.envrc|\.my\.cnf|\.claude\.json|[^/]+\.tfvars|\.git\/config|\.aws\/config)$/;
var DATA_FOLDER = /\/\.?(?:secrets|credentials)\/(?!.*(?:\.git(?:keep|ignore)|\.keep|readme|package\.json)$)./;
var STORES = new RegExp(
  `/(?:${[
    String.raw`\.ssh(?:$|/(?!(?:known_hosts.*|config(?:\.d.*)?|authorized_keys2?|allowed_signers)$).+)`,
    String.raw`\.gnupg(?:$|/(?!.*\.conf$).+)`,
    String.raw`\.aws(?:|/credentials.*|/(?:sso|cli|login)(?:/.*)?)`,
    String.raw`(?:\.config|roaming)/gcloud(?:$|/(?!configurations|logs|active_config).+)`,
    String.raw`\.azure(?:|/[^/]*(?:token|msal|principal|profile)[^/]*)`,
    String.raw`\.kube(?:|/[^/]*config[^/]*|/[^/]+\.ya?ml)`,
    String.raw`\.docker/config\.json`,
    String.raw`containers/auth\.json`,
    String.raw`(?:\.config/gh|github cli)/hosts\.ya?ml`,
    String.raw`(?:\.codex|opencode|\.?cursor|\.pi/agent)/auth\.json`,
    String.raw`\.(?:gemini|qwen)/oauth_creds\.json`,
    String.raw`github-copilot/(?:hosts|apps)\.json`,
    String.raw`\.(?:cargo|gem|terraform\.d)/credentials[^/]*`,
    "library/keychains(?:/.*)?",
    "proc/[^/]+/environ",
    "etc/g?shadow"
  ].join("|")})$`
);
var suffixesOf = (name) => name.split(".").slice(1);
var isEncrypted = (name) => suffixesOf(name).some(ENCRYPTED.has);
function isHarmless(name) {
  const endsInTemplateWord = (part) => TEMPLATE_WORDS.has(part.slice(Math.max(part.lastIndexOf("-"), part.lastIndexOf("_")) + 1));
  return SOURCE_OR_PROSE.has(suffixesOf(name).at(-1) ?? "") || name.split(".").some(endsInTemplateWord);
}
function isEnvFileName(written) {
  const name = written.toLowerCase();
  const isPrefixed = [".env.", ".env_", ".env-", ".env~", ".dev.vars"].some((prefix) => name.startsWith(prefix));
  const isSuffixed = name === ".env" || name.endsWith(".env") && !isAmong("process meta deno bun os", name.split(/\W/).at(-2) ?? "");
  return (isPrefixed || isSuffixed) && !isHarmless(name) && !isEncrypted(name);
}
var holdsVariables = (name) => name === ".envrc" || isEnvFileName(name);
function classifyName(path) {
  const written = `/${path.toLowerCase().replaceAll("\\", "/")}`;
  if (!HINTS.some((hint) => written.includes(hint)) || written.includes("/node_modules/") || written.includes("/site-packages/"))
    return void 0;
  const lower = written.replace(/(?:::\$data|[. ]{1,8})$/, "");
  const name = lower.slice(lower.lastIndexOf("/") + 1);
  if (isHarmless(name)) return void 0;
  if (STORES.test(lower)) return { kind: KEY.test(name) ? "key" : "credentials" };
  if (isEncrypted(name)) return void 0;
  if (isEnvFileName(name)) return { kind: "env" };
  if (KEY.test(name)) return { kind: "key", depends: PUBLIC_KEY.test(name) && /\.(?:pem|key)$/.test(name) };
  if (CREDENTIALS.test(name) || DATA_FOLDER.test(lower)) return { kind: "credentials" };
  if (SECRET_SETTINGS.test(name)) return { kind: "credentials", depends: /\/(?:templates|\.github)\//.test(lower) };
  return MAY_HOLD_ONE.test(lower) ? { kind: "credentials", depends: true } : void 0;
}

// src/support/errors.ts
function attempt(task) {
  try {
    return task();
  } catch {
    return void 0;
  }
}

// src/secrets/encodings.ts
var SHORTEST_FRAGMENT = 10;
var percentEncoded = (value) => attempt(() => encodeURIComponent(value)) ?? "";
function base64Forms(bytes) {
  const fragments = ["", "\0", "\0\0"].map(
    (lead) => btoa(lead + bytes).slice(Math.ceil(lead.length * 8 / 6), Math.floor((lead.length + bytes.length) * 8 / 6))
  );
  const forms = [
    btoa(bytes).replaceAll("=", ""),
    ...fragments.filter((fragment) => fragment.length >= SHORTEST_FRAGMENT)
  ];
  return forms.flatMap((form) => [form, form.replaceAll("+", "-").replaceAll("/", "_")]);
}
function escapedForms(value, url) {
  const json = JSON.stringify(value).slice(1, -1);
  const strictUrl = url.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return [
    ...value.split("\n").filter((line) => line.length >= 20 && !line.startsWith("-----")),
    json,
    json.replaceAll("/", "\\/"),
    json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    url,
    strictUrl,
    strictUrl.replaceAll("%20", "+")
  ];
}
function formsOf(value) {
  if (!/[^\w.-]/.test(value)) return [value, ...base64Forms(value)];
  const url = percentEncoded(value);
  const bytes = url.replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return [value, ...escapedForms(value, url), ...base64Forms(bytes)].filter((form) => form !== "");
}

// src/secrets/values.ts
var PLACEHOLDER_WORDS = nameSet(
  "your example placeholder change changeme changeit replace replaceme dummy todo redacted insert here"
);
var EVERYDAY_WORDS = `
  my top super not a dev test testing local localhost default fake some the admin root user db app api jwt auth access secret
  password passwd pass pwd key token value guest foo bar baz development production staging undefined postgres postgresql
  mysql mariadb mongodb redis rabbitmq minio elastic wordpress homestead keycloak database`;
var partsOf = (value) => value.split(/[\W_]/);
function isGenerated(part, length = 10) {
  if (part.length < length) return false;
  const lower = part.toLowerCase();
  const capitals = [...part].filter((character, index2) => character !== lower[index2]).length;
  const hasLetter = capitals > 0 || lower !== part.toUpperCase();
  return hasLetter && (/\d\D|\d{4}/.test(part) || capitals > part.length / 4 && capitals < part.length);
}
var hasGeneratedPart = (value, length) => partsOf(value).some((part) => isGenerated(part, length));
function isEveryday(text, most = 4) {
  if (text === "" || most === 0) return text === "";
  for (let length = 1; length <= Math.min(text.length, 11); length++) {
    if (isAmong(EVERYDAY_WORDS, text.slice(0, length)) && isEveryday(text.slice(length), most - 1)) return true;
  }
  return false;
}
function isPlaceholder(value) {
  const lower = value.toLowerCase();
  const isReference = "<[{$%".includes(value.charAt(0)) && /^(?:<.*>|\[.*\]|\$?\{.*\}|\$\(.*\)|\$[A-Z_]+|%\w+%)$/.test(value);
  if (isReference || ["xxxxx", "***", "...", "\u2026", "op://"].some((mark) => lower.includes(mark))) return true;
  if (hasGeneratedPart(value, 8) && !/^[a-z]+123\d*$/.test(lower)) return false;
  const words = partsOf(lower);
  const stem = words.join("").replace(/1(?:23\d*)?$/, "");
  return value.replaceAll(value.charAt(0), "") === "" || words.some(PLACEHOLDER_WORDS.has) || stem !== "" && isEveryday(stem);
}
function isOrdinaryValue(value) {
  if (value.length < 6 || value.length < 8 && !/\d/.test(value)) return true;
  const isPlain = value.length <= 15 && /^(?:[a-z]{1,8}|[A-Z]{1,8}|\d{1,7}[a-z]?[a-z]?|\d+[.:][\d.:]+)$/.test(value);
  const isPath = "~./".includes(value.charAt(0)) && /^[~.]*(?:\/[\w.@ -]+)+\/?$/.test(value) && (value.includes(".") || !hasGeneratedPart(value, 12));
  return isPlain || isPath || isPlaceholder(value);
}
var isSetting = (value) => value.length < 12 || /\.(?:json|ya?ml|pem|key|p12|txt|png)$/.test(value) || !(/\d\d\d|[!#$%&*?]/.test(value) || hasGeneratedPart(value, 8));

// src/secrets/vendors.ts
var ALNUM = "[A-Za-z0-9]";
var URLSAFE = "[\\w-]";
var HEX = "[a-f0-9]";
var TOKEN_SHAPES = [
  ["1password-token", "ops_eyJ", "[\\w+/=-]{200,2000}"],
  ["age-key", "AGE-SECRET-KEY-1", "[A-Z0-9]{58}"],
  ["airtable-token", "pat", `${ALNUM}{14}\\.${HEX}{64}`],
  ["alibaba-key", "LTAI", `${ALNUM}{20}`],
  ["anthropic-key", "sk-ant-", `[a-z]{2,6}\\d\\d-${URLSAFE}{32,200}`],
  ["atlassian-token", "ATATT3", "[\\w=-]{100,400}"],
  ["aws-access-key", "AKIA ASIA", "[A-Z0-9]{16}"],
  ["azure-storage-key", "AccountKey=", "[A-Za-z0-9+/]{86}=="],
  ["brevo-key", "xkeysib-", `${HEX}{64}-${ALNUM}{16}`],
  ["buildkite-token", "bkua_", `${HEX}{40}`],
  ["databricks-token", "dapi", `${HEX}{32}(?:-\\d)?`],
  ["digitalocean-token", "dop_v1_ doo_v1_ dor_v1_", `${HEX}{64}`],
  ["discord-webhook", "discord.com/api/webhooks/", `\\d{17,20}/${URLSAFE}{60,80}`],
  ["docker-token", "dckr_pat_ dckr_oat_", `${URLSAFE}{27,40}`],
  ["doppler-token", "dp.pt. dp.st. dp.sa. dp.ct.", `(?:${URLSAFE}{2,35}\\.)?${ALNUM}{40,44}`],
  ["figma-token", "figd_", `${URLSAFE}{40,60}`],
  ["fly-token", "fm2_ fo1_", "[\\w+/=-]{43,2000}"],
  ["github-token", "ghp_ gho_ ghu_ ghr_", `${ALNUM}{36,251}`],
  ["github-token", "ghs_", `(?:\\d{1,12}_${URLSAFE}{8,1000}\\.${URLSAFE}{8,2000}\\.)?${URLSAFE}{36,1400}`],
  ["github-token", "github_pat_", "\\w{60,244}"],
  ["gitlab-token", "glpat- gldt- glrt- glptt- glagent-", `${URLSAFE}{20,300}(?:\\.\\w\\w\\.\\w{9})?`],
  ["google-api-key", "AIza", `${URLSAFE}{35}`],
  ["google-oauth-secret", "GOCSPX-", `${URLSAFE}{28}`],
  ["google-oauth-token", "ya29.", "[\\w.-]{50,2000}"],
  ["grafana-token", "glsa_ glc_", "[\\w+/=]{32,400}"],
  ["groq-key", "gsk_", `${ALNUM}{48,56}`],
  ["heroku-token", "HRKU-", `${URLSAFE}{36,70}`],
  ["huggingface-token", "hf_", `${ALNUM}{34,40}`],
  ["jwt", "eyJ", `${URLSAFE}{8,1000}\\.eyJ${URLSAFE}{8,8000}\\.${URLSAFE}{16,1400}`],
  ["langsmith-key", "lsv2_pt_ lsv2_sk_", `${HEX}{32}_${HEX}{10}`],
  ["linear-key", "lin_api_", `${ALNUM}{40}`],
  ["mailgun-key", "key-", `${HEX}{32}`],
  ["netlify-token", "nfp_", `${ALNUM}{36,40}`],
  ["new-relic-key", "NRAK-", "[A-Z0-9]{27}"],
  ["notion-token", "ntn_", `${ALNUM}{40,50}`],
  ["npm-token", "npm_", `${ALNUM}{36}`],
  ["openai-key", "sk-proj- sk-svcacct- sk-admin-", `${URLSAFE}{40,250}`],
  ["openai-key", "sk-", `${ALNUM}{32,64}`],
  ["openrouter-key", "sk-or-v1-", `${HEX}{64}`],
  ["perplexity-key", "pplx-", `${ALNUM}{48}`],
  ["planetscale-token", "pscale_tkn_ pscale_pw_ pscale_oauth_", `${URLSAFE}{32,64}`],
  ["postman-key", "PMAK-", `${HEX}{24}-${HEX}{34}`],
  ["pulumi-token", "pul-", `${HEX}{40}`],
  ["pypi-token", "pypi-AgE", `${URLSAFE}{50,1000}`],
  ["replicate-token", "r8_", `${ALNUM}{37}`],
  ["rubygems-key", "rubygems_", `${HEX}{48}`],
  ["sendgrid-key", "SG.", `${URLSAFE}{22}\\.${URLSAFE}{43}`],
  ["sentry-token", "sntrys_ sntryu_", "[\\w+/=]{60,400}"],
  ["shopify-token", "shpat_ shpca_ shppa_ shpss_", "[a-fA-F0-9]{32}"],
  ["slack-token", "xoxb- xoxp- xoxa- xoxr- xoxs- xoxe- xapp-", "\\d[A-Za-z0-9-]{20,200}"],
  ["slack-webhook", "hooks.slack.com/services/", `T\\w{6,12}/B\\w{6,12}/${ALNUM}{20,30}`],
  ["square-token", "sq0atp- sq0csp-", `${URLSAFE}{22,43}`],
  ["stripe-key", "sk_live_ rk_live_ sk_test_ rk_test_", `${ALNUM}{20,247}`],
  ["stripe-webhook-secret", "whsec_", "[A-Za-z0-9+/]{32,64}"],
  ["supabase-token", "sbp_", `${HEX}{40}`],
  ["supabase-key", "sb_secret_", `${URLSAFE}{30,60}`],
  ["tailscale-key", "tskey-", `[a-z]{3,10}-${ALNUM}{8,24}-${ALNUM}{20,64}`],
  ["twilio-key", "SK", `${HEX}{32}`],
  ["vault-token", "hvs. hvb.", `${URLSAFE}{24,400}`],
  ["vercel-token", "vcp_ vci_ vca_ vcr_ vck_", `${URLSAFE}{40,80}`],
  ["xai-key", "xai-", `${ALNUM}{70,90}`]
];

// src/secrets/shapes.ts
var SHORT_TEXT = 2e3;
var DOCUMENTED = /EXAMPLE|1234567890|abcdefghij|(.)\1{7}|4eC39HqLyjWDarjtT1zdp7dc$|adQssw5c$|KMUFsIDTnFmyG3nM/i;
function sticky(pattern) {
  let expression;
  return (text, from) => {
    expression ??= new RegExp(pattern, "y");
    expression.lastIndex = from;
    return expression.exec(text);
  };
}
var looksRandom = (text) => /\d/.test(text) || !/[a-z]/.test(text) || (text.match(/[A-Z]/g) ?? []).length > text.length / 4;
function token(label, rest) {
  const matchRest = sticky(`${rest}(?![A-Za-z0-9])`);
  return (text, start, from) => {
    const body = matchRest(text, from)?.[0];
    if (!body || !looksRandom(body)) return void 0;
    const isMadeUp = label === "jwt" ? DOCUMENTED.test(body.slice(body.lastIndexOf("."))) : DOCUMENTED.test(body);
    return isMadeUp ? void 0 : { start, end: from + body.length, label };
  };
}
function credential(label, pattern, isHarmless2) {
  const matchRest = sticky(pattern);
  return (text, _start, from) => {
    const [all, secret] = matchRest(text, from) ?? [];
    if (!all || !secret || isHarmless2(secret) || DOCUMENTED.test(secret)) return void 0;
    return { start: from + all.length - secret.length, end: from + all.length, label };
  };
}
var keyHeader = sticky("[A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----");
var keyLine = sticky(
  String.raw`(?:\\[rn]|[\s"',+>#*]|(?:Proc-Type|DEK-Info|Version|Comment):[^\n\\]{1,100}|[\w./-]{0,200}[:-]\d{1,7}[:-]|\d{1,7}[\t:\u2192-]){0,40}?([A-Za-z0-9+/=]{16,8000}|[A-Za-z0-9+/=]{1,15}(?=(?:\\[rn]|\s){1,4}(?:-----END|=))|-----END [A-Z0-9 ]{0,30}-----)`
);
var privateKey = (text, start, from) => {
  const header = keyHeader(text, from)?.[0];
  if (!header) return void 0;
  let end = from + header.length;
  let material = 0;
  for (let line = keyLine(text, end); line?.[1]; line = keyLine(text, end)) {
    end += line[0].length;
    if (line[1].startsWith("-")) break;
    material += line[1].length;
  }
  return material >= 40 ? { start, end, label: "private-key" } : void 0;
};
var isSamplePassword = (password) => isOrdinaryValue(password) || /^[a-z_-]+$/.test(password) || /[${}<>]|^%[sdv(]|passw/i.test(password);
var isSampleHeader = (value) => isPlaceholder(value) || !/\d/.test(value) || !/[A-Za-z]/.test(value) || /^(?:QWxhZGRpbjpv|dXNlcjpwYXNz)/.test(value);
var HEADER_END = String.raw`\\?["']?\s{0,2}[:=]\s{0,2}\\?["']?`;
var CREDENTIALS2 = [
  [["-----BEGIN "], privateKey],
  [
    ["://"],
    credential("url-password", String.raw`[^\s:/@"'<>\\]{0,100}:([^\s/@"'<>\\]{1,200})(?=@[\w[])`, isSamplePassword)
  ],
  [
    ["Authorization", "authorization", "AUTHORIZATION"],
    credential("authorization", `${HEADER_END}(?:[Bb]earer|[Bb]asic|[Tt]oken) ([\\w.~+/=-]{16,4000})`, isSampleHeader)
  ],
  [
    ["X-Api-Key", "X-API-Key", "X-API-KEY", "x-api-key", "X-Auth-Token", "x-auth-token", "PRIVATE-TOKEN"],
    credential("api-key", `${HEADER_END}([\\w+/=-]{20,500})`, isSampleHeader)
  ],
  [
    ["aws_secret_access_key", "AWS_SECRET_ACCESS_KEY", "SecretAccessKey"],
    credential("aws-secret-key", `${HEADER_END}([A-Za-z0-9+/]{40})(?![A-Za-z0-9+/])`, isPlaceholder)
  ]
];
function buildIndex() {
  const matchers = /* @__PURE__ */ new Map();
  for (const [prefixes, matcher] of CREDENTIALS2) for (const prefix of prefixes) matchers.set(prefix, matcher);
  for (const [kind, prefixes, rest] of TOKEN_SHAPES) {
    const matcher = token(kind, rest);
    for (const prefix of prefixes.split(" ")) matchers.set(prefix, matcher);
  }
  const longestFirst = [...matchers.keys()].sort((a, b) => b.length - a.length);
  return { trigger: new RegExp(longestFirst.join("|").replaceAll(".", "\\."), "g"), matchers };
}
var index;
function startsWord(text, start) {
  const before = text.slice(Math.max(0, start - 4), start);
  return !/[A-Za-z0-9+]$/.test(before) || /(?:\\[nrt]|%[0-9A-F]{2}|[[;]\d{1,2}m|^\+|\n\+)$/.test(before);
}
function mayHoldShape(text) {
  const has = (prefix) => text.includes(prefix);
  return text.length > SHORT_TEXT || CREDENTIALS2.some(([prefixes]) => prefixes.some(has)) || TOKEN_SHAPES.some(([, prefixes]) => prefixes.split(" ").some(has));
}
function findShapes(text) {
  if (!index && !mayHoldShape(text)) return [];
  index ??= buildIndex();
  const { trigger, matchers } = index;
  const matches = [];
  trigger.lastIndex = 0;
  for (let hit = trigger.exec(text); hit; hit = trigger.exec(text)) {
    if (/^\w/.test(hit[0]) && !startsWord(text, hit.index)) continue;
    const match = matchers.get(hit[0])?.(text, hit.index, trigger.lastIndex);
    if (!match) continue;
    matches.push(match);
    trigger.lastIndex = match.end;
  }
  return matches;
}

// src/secrets/scanner.ts
var ALLOW_MARK = "bollard:allow";
var PLACEHOLDER_START = "[bollard-masked:";
var placeholderFor = (label) => `${PLACEHOLDER_START}${label}]`;
var Scanner = class {
  /** Each form of each known value, with the name of its variable. */
  needles = /* @__PURE__ */ new Map();
  constructor(known = []) {
    for (const { name, value } of known) {
      if (this.needles.has(value)) continue;
      for (const form of formsOf(value)) if (!this.needles.has(form)) this.needles.set(form, name);
    }
  }
  /** In order and without overlaps. Where a known value and a shape coincide, the variable's name is the label. */
  find(text) {
    const found = [];
    for (const [needle, label] of this.needles) {
      for (let start = text.indexOf(needle); start !== -1; start = text.indexOf(needle, start + needle.length)) {
        found.push({ start, end: start + needle.length, label });
      }
    }
    const merged = [];
    for (const match of found.concat(findShapes(text)).sort((a, b) => a.start - b.start)) {
      const last = merged.at(-1);
      if (last && match.start < last.end) merged[merged.length - 1] = { ...last, end: Math.max(last.end, match.end) };
      else merged.push(match);
    }
    return merged;
  }
  /** The matches that no `bollard:allow` on their first line excuses. */
  findUnmarked(text) {
    const matches = this.find(text);
    if (matches.length === 0) return [];
    const unmarked = [];
    let offset = 0;
    let next = 0;
    for (const [index2, line] of text.split("\n").entries()) {
      offset += line.length + 1;
      let isMarked;
      for (let match = matches[next]; match && match.start < offset; match = matches[++next]) {
        isMarked ??= line.includes(ALLOW_MARK);
        if (!isMarked) unmarked.push({ ...match, line: index2 + 1 });
      }
    }
    return unmarked;
  }
  /** `labels` collects what was masked. */
  mask(text, labels) {
    let masked2 = "";
    let position = 0;
    for (const { start, end, label } of this.find(text)) {
      const lineBreaks = text.slice(start, end).replace(/[^\n]+/g, "");
      masked2 += text.slice(position, start) + placeholderFor(label) + lineBreaks;
      position = end;
      labels?.add(label);
    }
    return masked2 + text.slice(position);
  }
  /** Masks every string in a JSON value and keeps its shape. Images and other binary data are left whole. */
  maskDeep(value, labels) {
    if (typeof value === "string") return this.mask(value, labels);
    if (Array.isArray(value)) return value.map((item) => this.maskDeep(item, labels));
    if (typeof value !== "object" || value === null) return value;
    const isMedia = "type" in value && ["image", "audio", "base64", "pdf"].includes(String(value.type));
    if (isMedia || "isImage" in value && value.isImage === true) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.maskDeep(item, labels)]));
  }
};

// src/support/wildcard.ts
var POSIX_CLASSES = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  space: "\\s",
  upper: "A-Z",
  xdigit: "0-9a-fA-F"
};
var escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
var translatePosixClasses = (pattern) => pattern.replace(/\[:(\w+):\]/g, (_, name) => POSIX_CLASSES[name] ?? "\\S");
function translate(token2) {
  if (token2 === "?") return ".";
  if (token2.length === 1 || token2.startsWith("\\")) return escapeRegExp(token2.slice(-1));
  const members = translatePosixClasses(token2.slice(1, -1)).replace(/^!/, "^");
  return `[${members.replaceAll("]", "\\]")}]`;
}
function wildcard(pattern, ignoreCase = false) {
  if (!/[*?[\\]/.test(pattern) && !ignoreCase) return (text) => text === pattern;
  const runs = [""];
  for (const token2 of pattern.match(/\\.|\[[!^]?\]?(?:\[:\w+:\]|[^\]]){0,200}\]|./gs) ?? []) {
    if (token2 === "*") runs.push("");
    else runs[runs.length - 1] += translate(token2);
  }
  const parts = runs.map((run, index2) => {
    if (index2 === 0) return run;
    return index2 === runs.length - 1 ? `.*${run}` : `(?=(?<r${index2}>.*?${run}))\\k<r${index2}>`;
  });
  try {
    const expression = new RegExp(`^${parts.join("")}$`, ignoreCase ? "si" : "s");
    return (text) => expression.test(text);
  } catch {
    return (text) => text === pattern;
  }
}
var matchesAny = (patterns, text) => patterns.some((pattern) => wildcard(pattern)(text));

// src/secrets/decode.ts
function decodeBytes(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding === "utf8") return new TextDecoder().decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from(
    { length: bytes.length >> 1 },
    (_, index2) => String.fromCharCode(view.getUint16(index2 * 2, encoding === "utf16le"))
  ).join("");
}

// src/secrets/dotenv.ts
var ASSIGNMENT = /^[ \t]*(?:export[ \t]+)?([A-Za-z_][\w.-]*)[ \t]*(?:=|:[ \t])[ \t]*/;
var ESCAPES = { n: "\n", r: "\r", t: "	", '"': '"', "\\": "\\", $: "$" };
function closingQuote(text, quote, from) {
  for (let index2 = from; index2 < text.length; index2++) {
    if (text[index2] === quote) return index2;
    if (text[index2] === "\\" && quote === '"') index2++;
  }
  return -1;
}
var retiredEntries = (content) => content.includes("#") ? parseDotenv(
  content.split("\n").map((line) => line.startsWith("#") ? line.slice(1) : "").join("\n")
) : [];
function parseDotenv(content) {
  const text = content.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const endOfLine = (from) => text.includes("\n", from) ? text.indexOf("\n", from) : text.length;
  const entries = [];
  const neverClosed = /* @__PURE__ */ new Set();
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOfLine(start);
    const [head, name] = ASSIGNMENT.exec(text.slice(start, end)) ?? [];
    if (head && name) {
      const from = start + head.length;
      const quote = /["'`]/.exec(text.charAt(from))?.[0];
      const close = quote && !neverClosed.has(quote) ? closingQuote(text, quote, from + 1) : -1;
      const block = text.startsWith("-----BEGIN ", from) ? /^.*?\n-----END [^\n]*/s.exec(text.slice(from, from + 2e4))?.[0] : void 0;
      if (block) {
        entries.push({ name, value: block, line, multiline: true });
        line += block.split("\n").length - 1;
        end = from + block.length;
      } else if (close === -1) {
        if (quote) neverClosed.add(quote);
        const value = text.slice(from - 1, end).replace(/\s#.*/, "").slice(1).trim();
        entries.push({ name, value, line, multiline: false });
      } else {
        const raw = text.slice(from + 1, close);
        const value = quote === '"' ? raw.replace(/\\(.)/g, (all, next) => ESCAPES[next] ?? all) : raw;
        entries.push({ name, value, line, multiline: close > end });
        line += raw.split("\n").length - 1;
        end = endOfLine(close);
      }
    }
    start = end + 1;
  }
  return entries;
}

// src/secrets/names.ts
var SURE_ENDINGS = nameSet(
  "PASS PW PWD PAT PASSPHRASE MNEMONIC APIKEY ACCESSKEY PRIVATEKEY AUTHKEY MASTERKEY SALT PEPPER"
);
var SURE_KEYS = nameSet("API SECRET PRIVATE ACCESS ENCRYPTION SIGNING MASTER AUTH LICENSE APP");
var LIKELY_WORDS = nameSet("KEY PASS AUTH DSN SK JWT BEARER WEBHOOK CREDENTIAL CREDENTIALS CREDS");
var WEAK_WORDS = nameSet("KEYS TOKENS COOKIE SEED");
var PUBLIC_WORDS = nameSet("PUBLIC PUBLISHABLE GPG CACHE");
var OTHER_KEYS = nameSet("SORT PRIMARY PARTITION FOREIGN ROUTING CONFIG ISSUE PROJECT");
var DESCRIPTIONS = nameSet(`
  FILE PATH DIR SOCK ID NAME USER USERNAME EMAIL TYPE TTL EXPIRY EXPIRES IN EXPIRATION TIMEOUT LENGTH LIMIT COUNT PREFIX HOST
  PORT DOMAIN ENDPOINT REGION ENABLED MODE METHOD PROVIDER ALGORITHM ISSUER AUDIENCE VERSION ARN DESCRIPTOR MODEL`);
function wordsOf(name) {
  const upper = name === name.toUpperCase() ? name : name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase();
  const words = upper.replaceAll(".", "_").replaceAll("-", "_").split("_");
  return words.map((word) => word.charAt(word.length - 1) <= "9" ? word.replace(/\d+$/, "") : word).filter(Boolean);
}
var isSureWord = (word) => word.endsWith("TOKEN") || word.includes("SECRET") || word.includes("PASSW");
function secrecyOf(name) {
  const words = wordsOf(name);
  const [last = "", before = ""] = words.toReversed();
  if (name === "PWD" || words.some(PUBLIC_WORDS.has) && !isSureWord(last) || words[1] === "PUBLIC" && isAmong("NEXT EXPO NUXT", words[0] ?? ""))
    return void 0;
  if (words.length > 1 && DESCRIPTIONS.has(last)) return last === "ID" && before === "SECRET" ? "perhaps" : void 0;
  if (isSureWord(last) || SURE_ENDINGS.has(last) || last === "KEY" && SURE_KEYS.has(before)) return "surely";
  const isDoubtful = last === "HEADER" || last === "KEY" && OTHER_KEYS.has(before);
  if (words.some((word) => isSureWord(word) || LIKELY_WORDS.has(word))) return isDoubtful ? "perhaps" : "likely";
  return last.endsWith("KEY") || words.some(WEAK_WORDS.has) ? "perhaps" : void 0;
}

// src/secrets/variables.ts
function inUserPart(value) {
  const [, user = "", password] = value.includes("://") && value.includes("@") && /:\/\/([^\s:/@]*)(?::([^\s/]+))?@/.exec(value) || [];
  if (password === void 0) return isGenerated(user, 16) ? [user] : [];
  return password === user ? [] : [password, attempt(() => decodeURIComponent(password)) ?? password];
}
function inParameters(value) {
  const parameters = value.includes("=") && value.length < 2e3 ? value.split(/[?&; ]/) : [];
  return (parameters.length > 1 ? parameters : []).flatMap((parameter) => {
    const key = parameter.split("=", 1)[0] ?? "";
    const found = parameter.slice(key.length + 1);
    return isSecretValue(key === "sig" ? "token" : key, found) ? found : [];
  });
}
function isSecretValue(name, value) {
  const secrecy = secrecyOf(name);
  if (!secrecy || isOrdinaryValue(value)) return false;
  return secrecy === "surely" || (secrecy === "likely" ? !isSetting(value) : hasGeneratedPart(value, 16));
}
function secretsIn(name, value) {
  const isAddress = value.slice(0, 24).includes("://");
  const isWhole = (!isAddress || name.includes("WEBHOOK") || name.includes("DSN")) && isSecretValue(name, value);
  const pieces = isWhole && !isAddress ? value.split(/[ ,:@#]/).filter((piece) => !piece.includes(".") && isGenerated(piece)) : [];
  const inside = [...inUserPart(value).filter((password) => !isOrdinaryValue(password)), ...inParameters(value)];
  return [.../* @__PURE__ */ new Set([...isWhole ? [value] : [], ...pieces, ...inside])].map((part) => ({ name, value: part }));
}
function secretsAmong(variables) {
  const labels = variables.filter(
    ({ name }) => ["_USER", "_USERNAME", "_NAME", "_DB", "_DATABASE"].some((ending) => name.endsWith(ending))
  );
  return variables.flatMap(({ name, value }) => secretsIn(name, value)).filter(({ value }) => hasGeneratedPart(value) || !labels.some((label) => label.value === value));
}

// src/secrets/watch.ts
var SecretWatch = class {
  /** Values stay known once seen: a note about a changed file shows its old lines too. */
  known = /* @__PURE__ */ new Map();
  versions = /* @__PURE__ */ new Map();
  built;
  learn(variables, file) {
    for (const secret of secretsAmong(variables)) this.known.set(`${file} ${secret.value}`, { ...secret, file });
  }
  async scanner({ folders, allowed, ignore }, files) {
    await Promise.allSettled(folders.map((folder) => this.refresh(folder, files)));
    const key = JSON.stringify([this.known.size, allowed, ignore]);
    if (this.built?.key !== key) {
      const secrets = [...this.known.values()].filter(
        ({ name, file }) => !matchesAny(ignore, name) && !allowed.includes(file ?? "")
      );
      this.built = { key, scanner: new Scanner(secrets) };
    }
    return this.built.scanner;
  }
  async refresh(folder, files) {
    const entries = (await files.list(folder)).filter(({ name }) => holdsVariables(name));
    await Promise.allSettled(
      entries.map(async ({ name, size, mtimeMs, isLink }) => {
        const [path, version] = [`${folder}/${name}`, `${size} ${mtimeMs}`];
        if (this.versions.get(path) === version && !isLink) return;
        const text = decodeBytes(await files.read(path));
        this.learn([...parseDotenv(text), ...retiredEntries(text)], path);
        this.versions.set(path, version);
      })
    );
  }
};

// src/hooks/module.ts
var MOST_BYTES = 1024 * 1024;
var watch = new SecretWatch();
var environmentRead;
async function readEnvironment($) {
  const { stdout } = await $.process.run(["node", "-p", "JSON.stringify(process.env)"], { timeoutMs: 5e3 });
  watch.learn(Object.entries(JSON.parse(stdout)).map(([name, value]) => ({ name, value: String(value) })));
}
async function readSettings($) {
  const defaults = { mask: true, guardsPrompts: true, ignore: [], folders: [await $.session.root()], allowed: [] };
  try {
    const home = await $.env.get("HOME") ?? await $.env.get("USERPROFILE");
    const claudeFolder = await $.env.get("CLAUDE_CONFIG_DIR") || `${home}/.claude`;
    return {
      ...defaults,
      ...JSON.parse(await $.fs.read(`${claudeFolder}/bollard/sessions/${await $.session.id()}.module.json`))
    };
  } catch {
    return defaults;
  }
}
async function masked($, content, isPrompt) {
  const settings = await readSettings($);
  if (!settings.mask || isPrompt && !settings.guardsPrompts) return content;
  environmentRead ??= readEnvironment($).catch(() => {
  });
  await environmentRead;
  const scanner = await watch.scanner(settings, {
    list: (folder) => $.fs.list(folder),
    read: async (path) => Uint8Array.from(
      atob((await $.fs.read(path, { as: "bytes", length: MOST_BYTES })).base64),
      (byte) => byte.charCodeAt(0)
    )
  });
  return scanner.maskDeep(content);
}
async function isOffLimits($, path) {
  try {
    const { exitCode } = await $.process.run(["node", `${$.plugin.root}/dist/cli.cjs`, "explain", "--read", path], {
      timeoutMs: 8e3
    });
    if (exitCode === 0 || exitCode === 2) return exitCode === 2;
  } catch {
  }
  const byName = classifyName(path);
  return byName !== void 0 && !byName.depends;
}
function register(on) {
  on(
    "prompt.mention",
    async ($, event, next) => await isOffLimits($, event.path) ? { deny: "Bollard protects this file" } : next(event)
  );
  on("session.append", async ($, event, next) => {
    const { door, message } = event;
    const typed = door === "prompt" || message.name === "queued_command" ? JSON.stringify(message.content) : "";
    const isFromUser = typed !== "" && !typed.includes(TASK_NOTE);
    if (message.type === "assistant" || isFromUser && typed.includes(ALLOW_MARK)) return next(event);
    return next({ ...event, message: { ...message, content: await masked($, message.content, isFromUser) } });
  });
}
export {
  register
};
