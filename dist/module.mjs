// src/host/module-api.ts
var TASK_NOTE = "<task-notification>";
var ANSWER_FIELD = "bollard_answer";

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
  ...[
    "firebase",
    "token",
    "netrc",
    "kube",
    ".tf",
    "/.",
    "gcloud",
    "auth",
    "hosts",
    "copilot",
    "environ",
    "shadow",
    "glab",
    "k3s",
    "rke2"
  ]
];
var KEY = /.\.(?:pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx)(?:\.(?:bak|old|orig))?$|^id_(?:(?:rsa|dsa|ecdsa|ed25519).*|[\w-]+)$/;
var PUBLIC_KEY = /(?:^|[._-])(?:pub|public|pubkey|publickey|cert|certificate|crt|csr|ca|cacert|chain|fullchain)(?:[._-]|$)/;
var CREDENTIALS = /^(?:\.?credentials|.*[._-]credentials|client_secret.*|.*service[_-]?account.*|.*firebase-adminsdk.*|(?:.*_)?token|\.?secrets(?:\..+)?)\.json$|^[._]netrc$|^\.(?:pgpass|git-credentials|vault-token|s3cfg|htpasswd)$|^kubeconfig$|\.tfstate(?:\..+)?$/;
var NAMESAKES = /token\.json$|\/(?:locales?|i18n|l10n|lang|translations?)\/.*\.(?:json|ya?ml)$/;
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
    String.raw`etc/kubernetes/(?:admin|super-admin|kubelet|bootstrap-kubelet|controller-manager|scheduler)\.conf`,
    String.raw`etc/rancher/(?:k3s/k3s|rke2/rke2)\.yaml`,
    String.raw`glab-cli/config\.ya?ml`,
    String.raw`\.supabase/access-token`,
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
  if (isHarmless(name) || /\/serviceaccount\/(?:namespace|ca\.crt)$/.test(lower)) return void 0;
  if (STORES.test(lower)) return { kind: KEY.test(name) ? "key" : "credentials" };
  if (isEncrypted(name)) return void 0;
  if (isEnvFileName(name)) return { kind: "env" };
  if (KEY.test(name)) return { kind: "key", depends: PUBLIC_KEY.test(name) && /\.(?:pem|key)$/.test(name) };
  if (CREDENTIALS.test(name) || DATA_FOLDER.test(lower))
    return { kind: "credentials", hasNamesakes: NAMESAKES.test(lower) && !DATA_FOLDER.test(lower) };
  if (SECRET_SETTINGS.test(name)) return { kind: "credentials", depends: /\/(?:templates|\.github)\//.test(lower) };
  return MAY_HOLD_ONE.test(lower) ? { kind: "credentials", depends: true } : void 0;
}

// src/support/memo.ts
function once(compute) {
  let result;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

// src/secrets/hints.ts
var PASSWORD_HINTS = String.raw`pass(?!e[ds]|ing)|pw|secret|api.?key|stringdata|mnemonic|community\b|basicauth|phrase|psk|(?:\b|_)pin\b`;
var TOKEN_HINTS = String.raw`token|key|auth(?!or(?!i[sz]ation))|cred(?!it)|cookie|sess|sid\b|sig(?:nature)?=|bearer|jwt|dsn|webhook|salt|pepper|[_.]pat\b|_code\b`;
var POSITION_HINTS = String.raw`mysql|maria|mongo|redis-|sql(?:cmd|plus|ldr)|bcp |isql |ipmitool|(?:ex|im)pdp |xfreerdp|signtool|-keychain|auth |-cred|key content|option key|ldap|lftp|snmp|mosquitto_|/user:|login|curl|smb|zip |7z|pdo\(|sudo -S|identified |securestring|getconnection|@tcp|:thin:|:(?:5432|\*):|://[^\s/]{1,230}@|_user `;
var NAME_HINTS = `${PASSWORD_HINTS}|${TOKEN_HINTS}`;
var TOKEN_LIKE = /(?<![\w+/-])(?=[\w+/!@#-]{8})[\w+/-]{0,80}?(?:\d[A-Za-z]|[A-Za-z][_!@#-]?\d|[A-Z][a-z][A-Z]|[a-z][A-Z]{2})/;
var patterns = once(() => ({
  strong: new RegExp(`${PASSWORD_HINTS}|${POSITION_HINTS}`, "i"),
  weak: new RegExp(TOKEN_HINTS, "i")
}));
var mayBeToken = (text) => TOKEN_LIKE.test(text);
var mayHoldContext = (text) => patterns().strong.test(text) || patterns().weak.test(text) && mayBeToken(text);

// src/secrets/sticky.ts
function sticky(pattern, flags = "") {
  let expression;
  return (text, from) => {
    expression ??= new RegExp(pattern, `y${flags}`);
    expression.lastIndex = from;
    return expression.exec(text);
  };
}

// src/secrets/context/literals.ts
var LONGEST = 200;
var opening = sticky(
  String.raw`(?:[bruNL@$]|u8|b?r#{1,3}|<<|~[cs])?(?:"(?=\\"\w))?("""|'''|\\{0,3}["']|\x60|&quot;)`
);
var scheme = sticky(
  String.raw`(?:bearer|basic|token|bot|api-?key|key|ssws|oauth|splunk) {1,4}(?=[\w+/])|pass:|\{noop\}`,
  "i"
);
var bareRun = sticky(String.raw`[^\s"'\x60\u2500-\u257f]{1,${LONGEST}}`);
var passphrase = sticky(String.raw`[a-z]{3,12}(?: [a-z]{3,12}){2,23}(?=[ \t]{0,9}(?:[\r\n#]|$))`);
var restOfRun = sticky(String.raw`[\w+/=.~%-]+`);
var BARE_END = /[&;,][\w.-]{1,40}=|;[A-Z][a-z]{1,20}(?: \w{1,20}){1,3}=|<\/|\]\]>|\\[nr]|\\{1,3}$|&(?:amp|quot);|%26/;
function quoted(text, start, quote) {
  const window = text.slice(start, start + LONGEST);
  for (let index2 = 0; index2 < window.length && window[index2] !== "\n"; index2++) {
    if (window.startsWith(quote, index2)) {
      const end = start + index2;
      return { start, end, text: window.slice(0, index2), isQuoted: true, next: end + quote.length };
    }
    if (window[index2] === "\\") index2++;
  }
  return void 0;
}
function withoutPunctuation(run) {
  let end = run.length;
  const isOutside = (mark) => ",;.:|".includes(mark) || ")]}>".includes(mark) && !run.includes("([{<".charAt(")]}>".indexOf(mark)));
  while (end > 0 && isOutside(run.charAt(end - 1))) end--;
  return run.slice(0, end);
}
function bare(text, start) {
  const run = (passphrase(text, start) ?? bareRun(text, start))?.[0];
  if (!run) return void 0;
  const value = withoutPunctuation(run.slice(0, BARE_END.exec(run)?.index));
  const end = start + value.length;
  return { start, end, text: value, isQuoted: false, next: end };
}
var bracketed = sticky(String.raw`(\[\[|%[qQ]\()([^\s\])]{1,${LONGEST}})(?:\]\]|\))`);
function literalAt(text, position) {
  const [whole, bracket = "", inner] = bracketed(text, position) ?? [];
  if (whole && inner) {
    const start2 = position + bracket.length;
    return { start: start2, end: start2 + inner.length, text: inner, isQuoted: true, next: position + whole.length };
  }
  const [lead = "", quote] = opening(text, position) ?? [];
  const inside = position + lead.length;
  const start = inside + (scheme(text, inside)?.[0].length ?? 0);
  const string = quote ? quoted(text, start, quote) : void 0;
  if (quote === "`" && text[position - 1] === "=" && string?.text.includes(" ")) return void 0;
  return string ?? bare(text, start);
}
var fullEnd = (text, { start, end }) => end - start < LONGEST - 4 ? end : end + (restOfRun(text, end)?.[0].length ?? 0);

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

// src/secrets/context/roles.ts
var PASSWORD = /(?:PASSW(?:OR)?DS?|PASSWORT|PASSPHRASE|PASSCODE|PWD|MNEMONIC|AUTHTOK)$|^(?:PW|PSK|PIN|(?:BIND|ROOT)PW|MASTERAUTH)$/;
var PASS = /^(?:|REQUIRE|STORE|KEY|SSH|DB|USER|ADMIN|ROOT|SMTP|MAIL|FTP|PG|MYSQL|PROXY|SRCSTORE|DESTSTORE)PASS$/;
var NO_PASS = /^(?:BY|COM|ENCOM|OVER|UNDER|SUR|TRES|LOW|HIGH|BAND|ALL|MULTI|SUB|RENDER|PRE|ASK|GET|GO|LAST|KEE|EN|NO)PASS$/;
var NOT_SECRET = nameSet(`
  NEXT PREV PREVIOUS PAGE PAGINATION CONTINUATION CURSOR SYNC DELTA RESUME MARKER STARTING FORWARD BACKWARD SEQUENCE CHANGE LOCK
  IDEMPOTENCY IDEMPOTENCE REQUEST CANCEL CANCELLATION DEDUP DEDUPE DEDUPLICATION CSRF XSRF PUBLIC PUB PUBLISHABLE SITE CACHE
  GPG PGP HOST SORT PARTITION FOREIGN OBJECT ROW ISSUE PROJECT KMS WEBSOCKET RESTORE UNIQUE LOOKUP`);
var NOT_THE_PASSWORD = nameSet(
  "HASHED HASH WRONG INVALID BAD FAKE DUMMY MOCK EXAMPLE SAMPLE FORGOT SHOW HIDE HAS IS FIRST LAST RENDER"
);
var SECRET_OBJECTS = nameSet("EXISTING PULL TLS");
var TRAILERS = nameSet(`
  PROD PRODUCTION STAGING STAGE DEV TEST LIVE LOCAL OLD NEW VALUE STRING STR TEXT PLAIN PLAINTEXT RAW BASE B HEX DATA V
  CONFIRMATION PRIMARY SECONDARY BACKUP IN OUT MATERIAL`);
var CREDENTIAL_TOKENS = nameSet("API AUTH ACCESS REFRESH BEARER BOT ADMIN SECRET PRIVATE DEPLOY OAUTH SERVICE");
var VAGUE = nameSet(`
  KEY KEYS AUTH OAUTH SESSION SESSIONID JSESSIONID PHPSESSID SESS SIG SIGNATURE COOKIE DSN WEBHOOK SALT PEPPER`);
var TOKENS = nameSet(
  "TOKENS SECRETS APIKEYS PAT JWT BEARER AUTHORIZATION AUTHTOKEN CRED CREDS CREDENTIAL CREDENTIALS"
);
var ABOUT = nameSet(`
  HASH DIGEST SHA MD CHECKSUM FINGERPRINT THUMBPRINT REF REFERENCE LABEL HINT FIELD PATTERN REGEX POLICY ERROR MESSAGE URL URI
  ADDRESS UUID GUID IDS ETAG COMMIT REV REVISION ALIAS ACCESSOR`);
function roleOfSecret(name, before) {
  if (SECRET_OBJECTS.has(before)) return void 0;
  const isChosen = name === name.toUpperCase() || isAmong("JWT SESSION CLIENT APP COOKIE SHARED SIGNING", before);
  return isChosen ? "password" : "key";
}
function roleOfKey(name, words) {
  const whole = words.slice(-2).join("_");
  if (whole === "SECRET_KEY" || whole.endsWith("SECRETKEY")) return "password";
  if (secrecyOf(whole) === "surely") return "key";
  return words.length > 1 && name === name.toUpperCase() ? "token" : "vague";
}
function roleOf(name) {
  const words = wordsOf(name);
  while (words.length > 1 && TRAILERS.has(words.at(-1) ?? "")) words.pop();
  if (name === "stringData") return "password";
  if (name.endsWith("S3Key")) return void 0;
  const [last = "", before = ""] = words.toReversed();
  if (isAmong("OLDPWD addPass", name) || NOT_THE_PASSWORD.has(before)) return void 0;
  if (/^(?:r[ow]community6?|basicauth|keyMaterial)$/i.test(name)) return "password";
  if (/^pass$/i.test(name) && name !== "PASS") return "key";
  if (PASSWORD.test(last) || PASS.test(last)) return "password";
  if (last.endsWith("PASS") && !NO_PASS.test(last)) return "key";
  if (last === "PHRASE") return isAmong("PASS SEED RECOVERY SECRET", before) ? "password" : void 0;
  if (last.endsWith("SECRET")) return roleOfSecret(name, before);
  if (/^[A-Z_]*(?:SYNC|DELTA|CACHE|PROJECT|HOST)_TOKEN$/.test(name) && !words.includes("PUBLIC")) return "token";
  if (NOT_SECRET.has(before) || words.includes("PUBLIC") || words[0] === "NEXT") return void 0;
  if (/^(?:NEXT|PAGE|CSRF|XSRF|PUB|SITE|CACHE|HOST|GPG)\w*(?:TOKEN|KEY)$/.test(last)) return void 0;
  if (last === "TOKEN" && isAmong("CLIENT UPDATE", before)) return "vague";
  if (last.endsWith("TOKEN")) return CREDENTIAL_TOKENS.has(before) ? "key" : "token";
  if (last.endsWith("KEY")) return roleOfKey(name, words);
  if (TOKENS.has(last) || last === "KEYS" && isAmong("API ACCESS SECRET", before)) return "token";
  if (last === "CODE") return isAmong("ACCESS AUTH RECOVERY BACKUP SECRET LICENSE", before) ? "token" : void 0;
  if (words.includes("WEBHOOK") && isAmong("URL URI", last)) return "vague";
  if (last === "ID") return before === "SECRET" ? "vague" : void 0;
  if (last === "SID") return name.endsWith("sid") && before !== "ACCOUNT" ? "vague" : void 0;
  if (VAGUE.has(last)) return "vague";
  if (ABOUT.has(last)) return void 0;
  return secrecyOf(name) === "likely" && /passw|secret|token|api.?key/i.test(name) ? "vague" : void 0;
}

// src/secrets/values.ts
var PLACEHOLDER_WORDS = nameSet(
  "your example placeholder change changeme changeit replace replaceme dummy todo redacted insert here"
);
var EVERYDAY_WORDS = `
  my top super not a dev test testing local localhost default fake some the admin root user db app api jwt auth access secret
  password passwd pass pwd key token value guest foo bar baz development production staging undefined postgres postgresql
  mysql mariadb mongodb redis rabbitmq minio elastic wordpress homestead keycloak database`;
var DOCUMENTED = /EXAMPLE|1234567890|abcdefghij|(.)\1{7}|4eC39HqLyjWDarjtT1zdp7dc$|adQssw5c$|KMUFsIDTnFmyG3nM/i;
var isDocumented = (value) => DOCUMENTED.test(value);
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
  const isReference = "<[{$%".includes(value.charAt(0)) && /^(?:<.*>|\[(?! ?").*\]|\$?\{(?! ?\\?").*\}|\$\(.*\)|\$[A-Z_]+|%\w+%)$/.test(value);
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

// src/secrets/context/looks.ts
var REFERENCE = /\$[{(]|^\$__\w+\{|\{\{|<%|#\{|%[({]|^%[\w.:()-]{3,80}%$|\{[\w.[\]]{0,60}\}|^%[sdvr]|^\$[A-Za-z_]\w*(?:$|[./:[-])|^@\w+@$|^__\w+__$|^[*&!@:#][a-z_][a-z_./-]*$|<[a-z_-]{3,30}>|^<|^\[/;
var NO_SECRET = /^(?:\$(?:2[abxy]|argon2\w{1,2}|apr1|scrypt|pbkdf2[\w-]{0,9}|[156y])\$|(?:sha\d{1,3}|md5|pbkdf2\w{0,9}|scrypt|scram-sha-\d+)[-:$]|\{\w{3,9}\}|enc[[(]|encrypted:|vault:|arn:|urn:|projects\/|ref\+|@microsoft\.|env:|file:|pk[_.]|phc_|ssh-|AAAA[BC]3Nza|age1|0x[\da-f]{1,40}$)/i;
var PATH = /^(?:~|\.{1,2}|[A-Za-z]:)[\\/]|^\/[\w.-]{0,19}(?:\/|$)|^[\w./\\@-]+\.(?:[a-z]{2,4}|p12|p8|properties|keystore)$/;
var NUMBER_OR_TIME = /^(?:[v^~<>=]{0,2}\d+(?:\.[\dx*]+)+(?:[-+].*)?|\d{4}-\d\d-\d\d.*|-?\d+(?:\.\d+)?(?:e-?\d+|[a-z]{1,7})|#[\da-f]{3,8})$/i;
var PATTERN_OR_CODE = /^[\])}\\]|\\[dwsbxu]|\[\^|\(\?|[a-z]-[a-z]\]|0-9|\.[*+]|=>|->|::|\(\)|&&|\|\||^[-(/{=+]{1,2}[a-z_$]{2}[\w.$-]*(?:$|[ (=,)])/;
var RULES = /^[a-z_]{3,20}(?:[:=][\w.]{1,20})?(?:[|,][a-z_]{2,20}(?:[:=][\w.]{1,20})?){1,9}$/;
var UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;
var STANDARD = /^[*&]?(?:base|utf|sha|hmac|aes|rsa|pbkdf|argon|oauth|latin|iso|u?int|float|x|ed|pkcs|rfc|[hre]s)[_-]?\d{1,5}[\w-]{0,6}$/i;
var SAMPLE_WORDS = nameSet("test testing fake mock mocked sample demo invalid wrong bad foo bar baz xxx abc xyz");
var VOCABULARY = nameSet(`
  key keys pass pwd auth api user username name id hash value field input text type str string bytes number boolean object any
  null none nil true false undefined unknown optional empty blank hidden default random auto prompt plain plaintext literal env
  environment variable config option options argument param parameter data file path new old current confirm reset change login
  error success failure mandatory keychain keyring vault bcrypt scrypt sensitive private public include omit same origin write read
  lock eye icon outline
  the and for not with that this from are was has have must should can cannot will may you use used set enter too least when only`);
var SEGMENT = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
var segmentsOf = (value) => value.match(SEGMENT) ?? [];
function isRandomRun(run) {
  if (run.length < 8 || !/[A-Za-z]/.test(run)) return false;
  if (/^(?:[\da-f]{12,}|[\dA-F]{12,})$/.test(run)) return /\d/.test(run);
  const segments = segmentsOf(run);
  const inWords = segments.filter(
    (each) => each.length > 2 && /^.?[a-z]*[aeiouy]/.test(each) && !/[^aeiouy]{5}/.test(each)
  );
  if (inWords.join("").length > run.length * 0.7) return false;
  const innerDigits = run.match(/\d[A-Za-z]/g)?.length ?? 0;
  return innerDigits > 1 || segments.length > 4 && run.length / segments.length < 3.1;
}
var isUuid = (value) => value.length === 36 && UUID.test(value);
function isRandom(value) {
  if (/\s/.test(value)) return false;
  const isBase64 = /^[\w+/-]{20,}={0,2}$/.test(value) && /[a-z][A-Z]/.test(value) && /\d/.test(value);
  return UUID.test(value) || value.split(/[\W_]/).some(isRandomRun) || isBase64 && isRandomRun(value.replace(/[\W_]/g, ""));
}
function isChosenWords(value, words) {
  if (/passw|passphrase|secret|token|credential|authenti/i.test(value) || words.some(VOCABULARY.has)) return false;
  if (value.includes(" ")) return words.length > 2 && /^[a-z]{3,}(?: [a-z]{3,})+$/.test(value);
  if (words.length > 1) return value.length >= 10 && value !== value.toUpperCase();
  return /^[a-z]{8,}$/.test(value) && !/(?:ed|ing|ion|ble|ive|al|ent|ect|ous|ly|less)$/.test(value);
}
var isCall = (value) => {
  if (/^(?:this|self)\.#?[A-Za-z_]|^&[A-Za-z.]{3,40}\{/.test(value)) return true;
  const callee = /^[A-Za-z_$][\w$.?!]*(?=[([<])/.exec(value)?.[0];
  return callee !== void 0 && !isRandom(callee) && !/^[^()[\]<>]*[([<][^)\]>]*[\d!#%^*]$/.test(value);
};
var isNoise = (value) => value.length >= 12 && /\d/.test(value) && /[a-z][A-Z]|[A-Z]\d/.test(value) && !/\s|[a-z]{5}|[A-Z_]{6}|\$\{|\{\{|\\[dwsxu]|0-9|[a-z]\.[a-z]/.test(value);
var LONGEST_PASSWORD = 80;
var isLongToken = (value) => /^[\w+/.~%:|!*-]+={0,2}$/.test(value) && /[A-Za-z\d]{16}/.test(value);
function lookOf(value) {
  if (value.length > LONGEST_PASSWORD && !isLongToken(value) && !/^[a-z ]+$/.test(value)) return void 0;
  if (/^\d+$/.test(value)) return /^(?:0?123|(\d)\1+$)/.test(value) ? void 0 : "digits";
  if (value.length < 6 || NO_SECRET.test(value) || value.includes("://") || value.includes("bollard-masked"))
    return void 0;
  const isSyntax = REFERENCE.test(value) || PATH.test(value) || PATTERN_OR_CODE.test(value) || isCall(value);
  if (isSyntax && !isNoise(value) || NUMBER_OR_TIME.test(value) || isDocumented(value)) return void 0;
  if (STANDARD.test(value) && value.length < 14 || RULES.test(value)) return void 0;
  if (/xxxx|\*\*\*|\.\.\.|\u2026|\u2022/i.test(value)) return void 0;
  if (isRandom(value)) return "random";
  const words = segmentsOf(value).map((word) => word.toLowerCase());
  if (isPlaceholder(value) || isPlaceholder(words.join("-")) || words.some(SAMPLE_WORDS.has)) return void 0;
  if (!/[A-Za-z]{2}/.test(value) && !isNoise(value)) return void 0;
  if (/^[A-Za-z _.-]+$/.test(value)) return isChosenWords(value, words) ? "words" : void 0;
  if (/\s/.test(value)) return isSpacedPassword(value, words) ? "mixed" : void 0;
  return /\d|[@#$%^&*+=~!]./.test(value) || /[a-z][A-Z].*[!$#@]$/.test(value) ? "mixed" : void 0;
}
function isSpacedPassword(value, words) {
  return /^[A-Za-z][\w !#$%&*@-]*\d[!#$%&*?@]?$/.test(value) && value.split(" ").length <= 5 && !/passw|secret|token/i.test(value) && !words.some((word) => VOCABULARY.has(word) || /^[a-z]{1,2}$/.test(word));
}

// src/secrets/context/weigh.ts
var IDENTIFIER = /^[&*!@]{0,2}[A-Za-z_$][\w$]*(?:[?!]?\.[A-Za-z_$][\w$]*)*[?!]?$/;
var CODE = /[;{(][ \t]?$|\)[:,]?$|\b(?:def|return|const|let|func|function|import|class)\s|\b(?:self|this)\./m;
var NEARBY = 160;
function isVariable(text, { start, end, text: value }) {
  if (!IDENTIFIER.test(value)) return /[([{,]/.test(value) && CODE.test(text.slice(start, end + NEARBY));
  if (/^[a-z_][a-z]*(?:[A-Z_.][A-Za-z]*)+\d?$|^[A-Z]\w*[._][A-Za-z_.]+$/.test(value)) return true;
  if (/\d{3}|\d\d!?$/.test(value) && !/(?:32|64|128|256|384|512|509)\D*$/.test(value)) return false;
  return /[,)]/.test(text.charAt(end)) || CODE.test(text.slice(Math.max(0, start - NEARBY), end + NEARBY));
}
var isCodeName = (value) => IDENTIFIER.test(value) && /(?:Key|Token|Digest|Hash)s?$|^[a-z_]{3,}\d{0,5}\.[A-Za-z_][\w$]{0,15}(?:\.|$)/.test(value);
function isOpaque(value) {
  const isFingerprint = /^(?:[\dA-F]{16}|[\dA-F]{40})$/.test(value);
  const hasWords = /^[a-z]{3,}-[A-Za-z]{3,}-|[a-z]{5}-[a-z]{5}|^[a-z]{3,}[/:]|^[A-Za-z][a-z]{2,}-[a-z\d-]+$/.test(
    value
  );
  return value.length >= 20 && /^[\w+/=.%:~-]+$/.test(value) && !isFingerprint && !hasWords && !isUuid(value);
}
function isRandomEnough(role, tie, value) {
  if (role === "vague" || tie === "far") return isOpaque(value);
  if (role === "password") return true;
  return value.length >= (role === "token" || tie === "near" ? 12 : 8) && !/^[\dA-F]{16}$/.test(value);
}
var hasChosenPart = (value) => /[a-z]\d+[a-z]|\d{4}|\d\d[!$]?$|[!@#$%^&*]/i.test(value);
function isSecretLiteral(text, literal, role, tie) {
  const { text: value, isQuoted } = literal;
  if (value.length < (role === "vague" ? 20 : 4)) return false;
  const mayBeCode = !isQuoted && tie !== "literal";
  if ((mayBeCode || tie === "near") && isCodeName(value)) return false;
  if (tie === "near" && /^[a-z_-]+=[^=]/.test(value)) return false;
  const look = lookOf(value);
  if (look === void 0) return false;
  if (look === "random") return isRandomEnough(role, tie, value);
  if (role === "vague" || tie === "far") return false;
  if (mayBeCode && isVariable(text, literal)) return false;
  if (look === "digits") return role === "password" && tie !== "near" && value.length >= 6;
  if (look === "words") {
    const startsSentence = !isQuoted && tie === "assigned" && /^ [^\s#]/.test(text.slice(literal.end, literal.end + 2));
    return role === "password" && tie !== "near" && !startsSentence;
  }
  if (role === "password") return tie !== "near" || hasChosenPart(value) && /\d/.test(value);
  const isTied = role === "key" ? tie !== "near" : tie === "literal";
  return isTied && value.length >= 10 && hasChosenPart(value);
}

// src/secrets/context/groups.ts
var LONGEST_HEADER = 400;
var LONGEST_ROW = 4e3;
function secretAt(text, position, label, role, tie) {
  const literal = literalAt(text, position);
  const isSecret = literal && isSecretLiteral(text, literal, role, tie);
  return isSecret ? [{ start: literal.start, end: fullEnd(text, literal), label }] : [];
}
function lineAt(text, start) {
  const window = text.slice(start, start + LONGEST_ROW);
  const end = window.indexOf("\n");
  return end === -1 ? window : window.slice(0, end);
}
var TABBED = /([^\t]*)(?:\t|$)/g;
var COMMA_SEPARATED = /( ?"[^"]{0,400}"| ?'[^']{0,400}'|[^,]*)(?:,|$)/g;
var WALLS = [
  [/[|\u2502\u2503]/, /([^|\u2502\u2503]*)(?:[|\u2502\u2503]|$)/g],
  [/\S\t\S/, TABBED],
  [/,/, COMMA_SEPARATED],
  [/;/, /("[^"]{0,400}"|[^;]*)(?:;|$)/g],
  [/\S {2}/, /(\S+(?: \S+)*)/g]
];
var HEADING = /^["'`*]{0,2}(?:[A-Za-z_#][\w ./()-]{0,40})?["'`*]{0,2}$/;
var isRule = (line) => /^[\s|+:=\u2500-\u257f-]+$/.test(line) && line.trim() !== "";
var cellsOf = (line, offset, cell) => [...line.matchAll(cell)].map(({ index: index2, 1: content = "" }) => ({
  start: offset + index2 + content.length - content.trimStart().length,
  text: content.trim()
}));
function secretCells(text, headings) {
  const columns = headings.map((heading) => {
    const label = heading.text.replace(/["'`*]/g, "").replace(/\W/g, "_");
    return { label, role: roleOf(label) };
  });
  return (row) => columns.flatMap(({ label, role }, index2) => {
    const cell = row[index2];
    if (!role || !cell?.text) return [];
    return secretAt(text.slice(cell.start, cell.start + cell.text.length), 0, label, role, "near").map((match) => ({
      label,
      start: cell.start + match.start,
      end: cell.start + match.end
    }));
  });
}
function rowsFrom(text, start, headings, cell) {
  const inRow = secretCells(text, headings);
  const matches = [];
  let end = start;
  for (let line = lineAt(text, end); line.trim() !== ""; line = lineAt(text, end)) {
    const row = isRule(line) ? [] : cellsOf(line, end, cell);
    if (row.length > 0 && (row.length < 2 || Math.abs(row.length - headings.length) > 1)) break;
    matches.push(...inRow(row));
    end += line.length + 1;
  }
  return { matches, end };
}
function tableAt(text, start) {
  const header = lineAt(text, start);
  const cell = header.length < LONGEST_HEADER ? WALLS.find(([wall]) => wall.test(header))?.[1] : void 0;
  if (!cell) return void 0;
  const headings = cellsOf(header, start, cell);
  const isHeader = headings.every((each, index2) => HEADING.test(each.text) || index2 === 0 && /^\d+$/.test(each.text));
  if (!isHeader || headings.filter((each) => each.text !== "").length < 2) return void 0;
  if (/,\s*$/.test(header) || headings.some((each) => each.text.split(" ").length > 4)) return void 0;
  return rowsFrom(text, start + header.length + 1, headings, cell);
}
var columnList = sticky(String.raw`([\w"\x60, ]{1,300})\)\s{0,20}(?:values\s{0,20}|(from stdin;\r?\n))`, "i");
var tuple = sticky(String.raw`(,?\s{0,20}\()((?:'[^'\n]{0,400}'|\(\)|[^()'\n]){1,400})\)`);
function insertAt(text, start) {
  const [list, columns, isCopy] = columnList(text, start) ?? [];
  if (!list || !columns) return void 0;
  const headings = cellsOf(columns, start, COMMA_SEPARATED);
  if (isCopy) return rowsFrom(text, start + list.length, headings, TABBED);
  const inRow = secretCells(text, headings);
  const matches = [];
  let end = start + list.length;
  for (let row = tuple(text, end); row; row = tuple(text, end)) {
    const [all, lead = "", values = ""] = row;
    matches.push(...inRow(cellsOf(values, end + lead.length, COMMA_SEPARATED)));
    end += all.length;
  }
  return { matches, end };
}
var PLAIN_COOKIE = /^(?:_g|_fb|_hj|_pk|__cf|__utm|ajs_|AWSALB|path$|domain$|expires$)|consent|csrf|xsrf/i;
function cookiesAt(text, start) {
  const line = lineAt(text, start);
  const matches = [...line.matchAll(/[ ;"']([\w.-]{1,80})=/g)].flatMap(
    ({ index: index2, 0: all, 1: name = "" }) => PLAIN_COOKIE.test(name) ? [] : secretAt(text, start + index2 + all.length, name, "token", "near")
  );
  return { matches, end: start + line.length };
}
var opensBlock = sticky(String.raw`["']?(?:\]|:|[ \t]?[:=]?[ \t]?\{)[ \t]{0,9}\r?\n`);
var entry = sticky(String.raw`([ \t]{0,80})["']?([\w.@/-]{1,80})["']?[ \t]{0,40}[:=][ \t]{0,9}`);
var IDENTIFIES = /(?:id|name|hash|sha\d*|digest|version|ref|arn|user|login|fingerprint|public\w*|file|path)$/i;
function blockAt(text, name, role) {
  const opening2 = opensBlock(text, name.end)?.[0];
  if (!opening2) return void 0;
  const matches = [];
  let end = name.end + opening2.length;
  const depth = entry(text, end)?.[1];
  const isNested = opening2.includes("]") || depth !== "";
  const tie = role === "password" ? "near" : "far";
  for (let found = entry(text, end); isNested && found && found[1] === depth; found = entry(text, end)) {
    const [lead, , key = ""] = found;
    if (!IDENTIFIES.test(key)) matches.push(...secretAt(text, end + lead.length, name.text, role, tie));
    end += lineAt(text, end).length + 1;
  }
  return { matches, end };
}
function groupAt(text, name, role) {
  if (/cookie$/i.test(name.text)) return cookiesAt(text, name.end);
  const isPlural = /(?:secret|token|key|password|credential)s$|oauth$|^stringData$/i.test(name.text);
  const block = isPlural ? blockAt(text, name, role) : void 0;
  if (block || !/^["'`*]{0,2}(?:[\s|,;)\u2502\u2503]|$)/.test(text.slice(name.end, name.end + 3))) return block;
  const from = Math.max(0, name.start - LONGEST_HEADER);
  const before = text.slice(from, name.start);
  const [line, bracket] = [before.lastIndexOf("\n"), before.lastIndexOf("(")];
  const insert = bracket > line ? insertAt(text, from + bracket + 1) : void 0;
  return insert ?? (line !== -1 || from === 0 ? tableAt(text, from + line + 1) : void 0);
}

// src/secrets/context/positions.ts
var ARGUMENTS = String.raw`(?:[^\n|;&]|(?<=\\)\n){0,240}?`;
var STRING = String.raw`(?:"[^"\n]{0,120}"|'[^'\n]{0,120}'|[\w.]{1,40})`;
var LEADS = [
  ["mysql mariadb 7z 7za", String.raw`${ARGUMENTS} -p(?=\S)`],
  ["sshpass", " -p ?"],
  ["mongo mongosh mongodump mongorestore mongoexport mongoimport", `${ARGUMENTS} -p `],
  ["login", `(?= )${ARGUMENTS} -p `],
  ["redis-cli", `${ARGUMENTS} -a `],
  ["sqlcmd bcp isql ipmitool zip unzip mosquitto_pub mosquitto_sub", `${ARGUMENTS} -P ?`],
  ["ldapsearch ldapadd ldapmodify ldapwhoami", `${ARGUMENTS} -w `],
  ["curl", String.raw`${ARGUMENTS} (?:-[a-zA-Z]{0,4}u|--user|--proxy-user)[ =]?["']?[^\s:"']{0,80}:`],
  ["curl", String.raw`${ARGUMENTS} (?:-u|--user) ["']?(?=[\w-]{20,200}:(?:[Xx"'\s]|api_token))`, "far"],
  ["lftp", String.raw`${ARGUMENTS} -u ["']?[^\s,]{1,80},`],
  ["snmpwalk snmpget", `${ARGUMENTS} -[cAX] `],
  ["/user:", String.raw`\S{1,80} (?!/)`, "near"],
  ["AUTH", `"? (?:"?default"? )?`, "near"],
  ["LOGIN", String.raw` [\w.@-]{1,80} `, "near"],
  ["xfreerdp", `${ARGUMENTS} /p:`],
  ["signtool", `${ARGUMENTS} /p `],
  ["-keychain", " -p "],
  ["vault", " login ", "far"],
  ["jwt.sign jwt.verify jwt.encode jwt.decode", String.raw`\((?:\{[^\n}]{0,120}\}|[\w.]{1,40}), ?(?=["'])`, "near"],
  ["smbclient", String.raw`${ARGUMENTS} -U ?["']?[^\s%]{1,80}%`],
  ["htpasswd", String.raw` -\w{0,4}b\w{0,4} (?:\S{0,99}[./]\S{1,99} )?\S{1,80} `],
  ["add_user change_password", String.raw` \S{1,80} `],
  ["sqlplus expdp impdp sqlldr :thin:", String.raw`(?: -\w{1,9})? ?\w{1,40}/(?=[^\s@]{1,80}[@\s])`],
  ["IDENTIFIED identified", String.raw`(?: (?:WITH|with) \w{1,40})? (?:BY |by (?='))`],
  ["-passin -passout -passwd", " (?=pass:)"],
  // Wi-Fi, as netsh prints it and as OpenWrt keeps it.
  ["Content", "(?<=Key Content) {1,30}: "],
  ["option", " key (?=')", "near"],
  ["ConvertTo-SecureString", String.raw`(?: -\w{1,20}){0,3} (?=["'])`],
  [
    "login Auth auth auth= Credential Credentials authenticate",
    String.raw`(?: ?[=:] ?)?[([]${STRING}, ?(?=["'][^\n]{1,100}["'][)\]])`,
    "near"
  ],
  ["getConnection mysqli_connect mysql_connect mysqli PDO", String.raw`\(\$?${STRING}, ?\$?${STRING}, ?(?=["'])`]
];
var BEHIND = [
  ["--password-stdin --with-token sudo", String.raw`echo (?:-n )?["']?([^\s"']{4,120})["']? ?\| ?(?:[^\n|]{0,160} )?$`],
  // The same in a trace, where each command of the pipe has its own line.
  ["--password-stdin --with-token", String.raw`\+ echo (?:-n )?'?([^\s"']{4,120})'?\n\++ [^\n]{0,160} $`],
  ["forHTTPHeaderField", String.raw`Value\("(?:Bearer )?([^\s"]{16,120})", $`],
  ["chpasswd", String.raw`echo ["']?[\w-]{1,40}:([^\s"']{4,120})["']?(?: ?\| ?|\n\++ )(?:sudo )?$`],
  ["@tcp(", String.raw`\w:([^\s:"']{4,120})$`]
];
var CONFIRMING = {
  sudo: /^ -S/,
  forHTTPHeaderField: /^: "[\w-]*(?:key|token|authorization)"/i
};
var AHEAD = [
  ["://", String.raw`[^\s:/@"'<>\\]{0,100}:([^\s/"'<>\\]{4,120})(?=@[\w[])`, "password"],
  ["://", String.raw`([\w-]{20,200})(?=(?::[\w-]{0,20})?@\w)`, "token"],
  // `user:password` as one value
  [
    "auth AUTH Auth credentials credential CREDENTIALS creds login",
    String.raw`(?:["']? ?[:=] ?| (?=\S{1,41}:))["']?[\w.@-]{1,40}[:/]([^\s"'/,]{6,120})(?![^\s"',])`,
    "password"
  ],
  // A line of .pgpass
  [
    ":5432: :*:",
    String.raw`(?<=(?:^|\s)[\w.*-]{1,100}:(?:5432|\*):)[\w*-]{1,63}:[\w*.-]{1,63}:(\S{4,120})`,
    "password"
  ]
];
function checked(text, literal, role, tie) {
  if (!literal || !isSecretLiteral(text, literal, role, tie)) return void 0;
  return { start: literal.start, end: fullEnd(text, literal), label: role };
}
var endingAt = (end, text) => ({
  start: end - text.length,
  end,
  text,
  isQuoted: true,
  next: end
});
function leadReader(pattern, tie = "literal") {
  const lead = sticky(pattern);
  return (text, _start, end) => {
    const match = lead(text, end)?.[0];
    const literal = match === void 0 ? void 0 : literalAt(text, end + match.length);
    const stop = match?.endsWith("/") ? "@" : tie === "far" ? ":" : void 0;
    const value = literal && stop ? literal.text.split(stop, 1)[0] : void 0;
    return checked(text, literal && value ? endingAt(literal.start + value.length, value) : literal, "password", tie);
  };
}
function behindReader(pattern) {
  const expression = new RegExp(pattern, "d");
  return (text, start, end) => {
    if (CONFIRMING[text.slice(start, end)]?.test(text.slice(end, end + 60)) === false) return void 0;
    const from = Math.max(0, start - 300);
    const match = expression.exec(text.slice(from, start));
    const literal = match?.[1] ? endingAt(from + (match.indices?.[1]?.[1] ?? 0), match[1]) : void 0;
    return checked(text, literal, "password", "literal");
  };
}
function aheadReader(pattern, role) {
  const ahead2 = sticky(pattern);
  return (text, _start, end) => {
    const [all = "", value] = ahead2(text, end) ?? [];
    return value ? checked(text, endingAt(end + all.length, value), role, "near") : void 0;
  };
}
function buildIndex() {
  const readers = /* @__PURE__ */ new Map();
  const add = (words, reader) => {
    for (const word of words.split(" ")) readers.set(word, [...readers.get(word) ?? [], reader]);
  };
  for (const [words, lead, tie] of LEADS) add(words, leadReader(lead, tie));
  for (const [words, pattern] of BEHIND) add(words, behindReader(pattern));
  for (const [words, pattern, role] of AHEAD) add(words, aheadReader(pattern, role));
  const longestFirst = [...readers.keys()].sort((a, b) => b.length - a.length);
  return { trigger: new RegExp(longestFirst.join("|").replace(/[(*.]/g, "\\$&"), "g"), readers };
}
var index;
function findByPosition(text) {
  index ??= buildIndex();
  const { trigger, readers } = index;
  const matches = [];
  trigger.lastIndex = 0;
  for (let hit = trigger.exec(text); hit; hit = trigger.exec(text)) {
    const isInsideWord = /^[a-z\d]{2}/.test(text.charAt(hit.index - 1) + hit[0]) && hit.index > 0;
    for (const read of isInsideWord ? [] : readers.get(hit[0]) ?? []) {
      const match = read(text, hit.index, hit.index + hit[0].length);
      if (!match) continue;
      matches.push(match);
      trigger.lastIndex = Math.max(trigger.lastIndex, match.end);
    }
  }
  return matches;
}

// src/secrets/context/ties.ts
var QUOTE = String.raw`(?:\\{0,3}["'\x60]|&quot;)`;
var CLOSE = String.raw`${QUOTE}?(?:\[\w{0,20}(?:=[\w*.]{1,30})?\]|\]|%5D|\}|\*\*)?`;
var GAP = "[ \\t]{0,80}";
var BREAK = String.raw`(?:\r?\n|\\n){1,2}(?: {0,8}\d{1,7}[\t\u2192:-]|[\w./-]{1,100}-\d{1,7}-|\+)?${GAP}`;
var TYPE = String.raw`(?:\??: ?[\w&'.<>[\]|? ]{1,30}?(?= = )| (?:string|text|As String|[A-Z_]{4,20}|\{ get;[a-z; ]{1,16}\})(?= = ))`;
var DUMPED = String.raw`(?:${BREAK})?string\(\d{1,5}\) `;
var YAML_MARK = String.raw`(?:&[\w-]{1,40} (?=\S)|!!str ){1,2}`;
var WRAPPER = String.raw`(?:(?:new )?[\w.:[\]]{0,30}(?:Secret\w{0,9}|String|from|new|of|Some|code|byte|bytes|quote\w{0,5})\((?=b?["']))`;
var assignment = sticky(
  String.raw`${CLOSE}${TYPE}?${GAP}(=>|<<?-(?= )|[!=]==?|[:?]?=|:-(?=\S)|:(?!:)|%3D|\uff1a)(?:\*\*(?= ))?${GAP}(?:${YAML_MARK}|${DUMPED}|${WRAPPER})?`
);
var continuation = sticky(String.raw`(?:[|>][+-]?|[([\\]|<<[-~]?[A-Z]{1,20})?${BREAK}(?:- )?|\[ ?(?=${QUOTE})`);
var argument = sticky(
  String.raw`(?:${QUOTE}?[)\]]? ?(?:,|\|\|=?|\?\?|\?:|or )${GAP}(?:${BREAK})?(?:default ?[=:] ?)?|${QUOTE}?\)?(?:\.\w{1,15})?\(|${QUOTE}\) \{ | = \w{1,20} (?:\|\||or) )(?=(?:b|<<)?${QUOTE})`
);
var nextItem = sticky(String.raw`${QUOTE}?${BREAK}- |</string>\s{0,80}<string>| \\${BREAK}`);
var element = sticky(String.raw`(?:${QUOTE}?(?: [\w:-]{1,30}="[^"\n]{0,60}"){0,4})>\s{0,80}(?:<!\[CDATA\[)?`);
var formPart = sticky(String.raw`"\r?\n\r?\n`);
var sibling = sticky(String.raw`:?</[\w:]{1,20}>\s{0,80}<(?:string|value|td|dd)>`, "i");
var CAPTION = String.raw`(?: (?:for|of|to|is|was|provided|given|used|generated|created|issued|\d{1,2})\b[^\n:=,;.]{0,50}(?:\.\w{1,20}){0,3}(?<!id|ID|hash|commit|user|request)| \([^\n)]{1,40}\)| for [\w ]{1,40}\([^\n)]{1,80}\)| ?\.{2,40}):${GAP}(?:${BREAK})?`;
var SENTENCE = ` (?:is|was|(?:is |was |has been )?(?:set|reset|changed) to|to) ${GAP}`;
var WALL = String.raw`${GAP}(?:[|\u2502\u2503,]|->|\u2192)${GAP}|\n ?\d{1,4}\) |;s:\d{1,4}:`;
var SPACES = String.raw`[ \t]{1,80}(?:(?:REG_SZ|String|SecureString|[07]|--?(?:body|value|b))[ \t=]{1,40})?`;
var FRAMED = String.raw` \[(?=\S{8,80}\])`;
var beside = sticky(`${CLOSE}(?:${FRAMED}|${CAPTION}|${SENTENCE}|${WALL}|${SPACES})`);
var nextInList = sticky(`,${GAP}(?:${BREAK})?|${BREAK}- | -> `);
var VALUE_KEY = new RegExp(
  String.raw`(?:\b|(?<=[a-z_]))(?:[Vv]alue|VALUE|[Dd]efault)(?:${QUOTE}?${GAP}[:=]${GAP}|>| (?=["'])|(?<=--value) )`
);
var NEXT_PAIR = /[}]|\/>|\n[^\n\w]{0,80}- |(?:[Nn]ame|[Kk]ey)\\?["']?[ \t]{0,9}[:=>]|\n\r?\n/;
var NAME_KEY = /(?:name|key|variable|output|id|type)\\?["']?[ \t]{0,20}[:=> ][ \t]{0,20}\\?["']?[\w/:-]{0,60}$/i;
var REACH = 300;
var placeAfter = (from, match, tie) => match ? [{ position: from + match[0].length, tie }] : [];
function pairedValue(text, name, before) {
  const after = text.slice(name.end, name.end + REACH);
  const isHeading = /^\\?["']?[ \t]?[:=>]?[ \t]?(?:\{|\r?\n)/.test(after);
  const isNamed = NAME_KEY.test(before);
  if (!isHeading && !isNamed) return [];
  const fields = isNamed ? after.replace(/: \{[^{}]*\}/g, (inner) => " ".repeat(inner.length)) : after;
  const following = VALUE_KEY.exec(fields.slice(0, NEXT_PAIR.exec(fields.replace(/^<\/name>/, "       "))?.index));
  if (following) return placeAfter(name.end + following.index, following, "assigned");
  if (!isNamed) return [];
  const earlier = text.slice(Math.max(0, name.start - REACH), name.start);
  const opening2 = Math.max(...["{", "<", " - ", "\n- "].map((mark) => earlier.lastIndexOf(mark)));
  const preceding = opening2 === -1 ? null : VALUE_KEY.exec(earlier.slice(opening2));
  return preceding ? placeAfter(name.start - earlier.length + opening2 + preceding.index, preceding, "near") : [];
}
function assignedValue(text, name, before) {
  const match = assignment(text, name.end);
  if (!match) return [];
  const position = name.end + match[0].length;
  const below = continuation(text, position);
  if (below) {
    const tie = /^[|><]/.test(below[0]) ? "literal" : "near";
    return [{ position: position + below[0].length, tie, isList: /\[|- $/.test(below[0]) }];
  }
  if (match[0] === ":" && before.endsWith(":")) return [];
  if (match[0] === "= " || match[0] === ":" && !before.endsWith("${")) return [{ position, tie: "near" }];
  if (/^[!=]=/.test(match[1] ?? "")) return [{ position, tie: "near" }];
  const isShellOrQuery = name.text === name.text.toUpperCase() || /^-|\./.test(name.text) || /[?&;]$/.test(before);
  const isLiteral = match[0] === "=" && isShellOrQuery && !/^(?:self|this)\./.test(name.text);
  return [{ position, tie: isLiteral ? "literal" : "assigned" }];
}
function flagValue(text, { end }) {
  const match = argument(text, end) ?? nextItem(text, end);
  if (match) return placeAfter(end, match, "assigned");
  return text[end] === " " && !/[ -]/.test(text.charAt(end + 1)) ? [{ position: end + 1, tie: "assigned" }] : [];
}
var DIGEST_HEADING = /^(?:DIGEST|HASH|CHECKSUM|FINGERPRINT|SHA\d*|VERSION|ID)\b/i;
function isUnderDigestHeading(text, position) {
  const lines = text.slice(Math.max(0, position - 4e3), position).split("\n");
  const column = lines.pop()?.length ?? 0;
  return lines.some((line) => /^\W{0,3}NAME\b/i.test(line) && DIGEST_HEADING.test(line.slice(column, column + 12)));
}
function adjacentValue(text, name, before) {
  const { end } = name;
  if (/<(?:\w{1,20}:)?$|(?:name|key)=["']$/.test(before))
    return placeAfter(end, element(text, end) ?? formPart(text, end), "literal");
  if (text[end] === "<" || text[end] === ":") return placeAfter(end, sibling(text, end), "literal");
  const spaced = beside(text, end);
  if (spaced?.[0].endsWith("  ") && isUnderDigestHeading(text, end + spaced[0].length)) return [];
  const isStatement = spaced?.[0].trim() === "" && /["']/.test(text.charAt(end + spaced[0].length));
  const isSetting2 = isStatement && /(?:^|\n|WITH|ENV|set -\w{1,3})[ \t]*$/.test(before);
  return placeAfter(end, argument(text, end) ?? spaced, isSetting2 ? "assigned" : "near");
}
var restOfDirective = sticky(String.raw`((?: {1,20}[^\s(){};=,|]{1,80}){2,6})[ \t]{0,9}(?:\r?\n|$)`);
var DIRECTIVE_START = /(?:^|\n)(?: {0,8}\d{1,7}[\t\u2192])?[ \t]*(?:[\w.-]{1,30} ){0,3}$/;
function directiveValues(text, { end }, before) {
  const words = DIRECTIVE_START.test(before) ? restOfDirective(text, end)?.[1] ?? "" : "";
  return [...words.matchAll(/\S+/g)].filter(([word]) => /^(?=.*\d)(?=.*[A-Z])(?=.*[a-z])[^/\\:.]+$|^[a-z]{6,}\d{2,4}$/.test(word)).map(({ index: index2 }) => ({ position: end + index2, tie: "near" }));
}
var isFiltered = (text, { end }, before) => /\{\{[^{}\n]*$/.test(before) && /^ ?\|/.test(text.slice(end, end + 2));
var isBoundAttribute = (text, { end }, before) => /\s(?:[:@]|v-(?:on|bind|model):)$/.test(before) && /^="[\w.$]{1,60}"/.test(text.slice(end, end + 64));
function placesFor(text, name) {
  const before = text.slice(Math.max(0, name.start - 80), name.start);
  if (/(?:checksum|refs\/[\w/]{1,40})\/$/.test(before)) return [];
  if (isFiltered(text, name, before) || isBoundAttribute(text, name, before)) return [];
  if (name.text.startsWith("--no-")) return [];
  const assigned = assignedValue(text, name, before);
  const direct = assigned.length > 0 ? assigned : adjacentValue(text, name, before);
  const flagged = name.text.startsWith("-") ? flagValue(text, name) : [];
  return [...flagged, ...direct, ...pairedValue(text, name, before), ...directiveValues(text, name, before)];
}

// src/secrets/context/by-context.ts
var LONGEST_NAME = 80;
var REACH2 = 600;
var MOST_REPEATED = 40;
var hints = new RegExp(NAME_HINTS, "gi");
var restOfName = sticky(String.raw`[\w-]{0,${LONGEST_NAME}}(?:\.(?=[\w.-]{1,40} ?[=:])[\w-]{1,40}){0,3}`);
var isNamePart = (code) => code >= 97 && code <= 122 || code >= 65 && code <= 90 || code >= 48 && code <= 57 || code === 95 || code === 45 || code === 46;
function nameAround(text, position) {
  let start = position;
  while (position - start < LONGEST_NAME && isNamePart(text.charCodeAt(start - 1))) start--;
  if (text[start - 1] === "\\" && start < position && "nrt".includes(text.charAt(start))) start++;
  const end = position + (restOfName(text, position)?.[0].length ?? 0);
  return { start, end, text: text.slice(start, end) };
}
function spokenName(text, { start, text: word }) {
  const isAlone = text[start - 1] === " " && /^(?:key|token|secret|phrase)$/i.test(word);
  const before = isAlone ? /\b[A-Za-z]{2,15} $/.exec(text.slice(Math.max(0, start - 17), start))?.[0] : void 0;
  return before ? `${before.trim()}_${word}`.toLowerCase() : word;
}
var isWorkingFolder = (text, name) => name.text === "PWD" && /^\W{0,4}\//.test(text.slice(name.end, name.end + 5));
var labelOf = (name) => name.replace(/^(?:-D(?=[a-z])|[.-]+)|^(?:self|this|process\.env)\./, "").slice(-LONGEST_NAME);
function inWebhook({ start, text }, label) {
  const offset = text.lastIndexOf("/") + 1;
  const isSecret = text.includes("://") && text.length - offset >= 20 && lookOf(text.slice(offset)) === "random";
  return isSecret ? { start: start + offset, end: start + text.length, label } : void 0;
}
function valuesAt(text, { position, tie, isList }, role, label) {
  const matches = [];
  for (let literal = literalAt(text, position); literal; ) {
    const webhook = /webhook/i.test(label) ? inWebhook(literal, label) : void 0;
    if (webhook) return [webhook];
    const isPin = /(?:^|[_.-])pin$/i.test(label) && tie !== "near" && /^\d{4,5}$/.test(literal.text);
    if (!(isPin ? lookOf(literal.text) : isSecretLiteral(text, literal, role, tie))) break;
    matches.push({ start: literal.start, end: fullEnd(text, literal), label });
    const separator = nextInList(text, literal.next)?.[0];
    const goesOn = separator !== void 0 && (isList === true || separator === " -> ");
    literal = goesOn ? literalAt(text, literal.next + (separator?.length ?? 0)) : void 0;
  }
  return matches;
}
function valuesOf(text, name, role) {
  for (const place of placesFor(text, name)) {
    const isMention = role === "vague" && /^[a-z]+ $/i.test(text.slice(name.start, place.position));
    const matches = isMention ? [] : valuesAt(text, place, role, labelOf(name.text));
    if (matches.length > 0) return matches;
  }
  return [];
}
function tokenCheck(text) {
  let [checkedTo, hasToken] = [-1, false];
  return ({ start, end }) => {
    if (end <= checkedTo) return hasToken;
    checkedTo = end + REACH2 / 2;
    hasToken = mayBeToken(text.slice(Math.max(0, start - REACH2 / 2), checkedTo + REACH2));
    return hasToken;
  };
}
function findByName(text) {
  const roles = /* @__PURE__ */ new Map();
  const found = [];
  const isNearToken = tokenCheck(text);
  let groupEnd = 0;
  hints.lastIndex = 0;
  for (let hit = hints.exec(text); hit; hit = hints.exec(text)) {
    const name = nameAround(text, hit.index);
    hints.lastIndex = Math.max(name.end, hit.index + 1);
    const spoken = spokenName(text, name);
    if (!roles.has(spoken)) roles.set(spoken, roleOf(spoken));
    const role = roles.get(spoken);
    if (!role || text.endsWith("bollard-masked:", name.start) || isWorkingFolder(text, name)) continue;
    if ((role === "vague" || role === "token") && !isNearToken(name)) continue;
    const values = valuesOf(text, name, role);
    const group = name.start >= groupEnd ? groupAt(text, name, role) : void 0;
    if (values.length > 0) found.push(values);
    if (group) found.push(group.matches);
    groupEnd = group?.end ?? groupEnd;
    hints.lastIndex = Math.max(hints.lastIndex, values.at(-1)?.end ?? 0);
  }
  return found.flat();
}
function repeatsOf(text, matches) {
  const labels = new Map(matches.map(({ start, end, label }) => [text.slice(start, end), label]));
  const values = [...labels].filter(([value]) => value.length >= 8 && /\d/.test(value) && /\D/.test(value));
  return values.slice(0, MOST_REPEATED).flatMap(([value, label]) => {
    const repeats = [];
    for (let start = text.indexOf(value); start !== -1; start = text.indexOf(value, start + value.length))
      repeats.push({ start, end: start + value.length, label });
    return repeats;
  });
}
var COLOUR = /\x1b\[[\d;]{0,20}[mK]/g;
function findInColoured(text, find) {
  const codes = [...text.matchAll(COLOUR)];
  let [passed, shift] = [0, 0];
  return find(text.replace(COLOUR, "")).sort((a, b) => a.start - b.start).map(({ start, end, label }) => {
    for (let code = codes[passed]; code && code.index <= start + shift; code = codes[++passed])
      shift += code[0].length;
    let last = end + shift;
    for (let next = passed, code = codes[next]; code && code.index < last; code = codes[++next])
      last += code[0].length;
    return { start: start + shift, end: last, label };
  });
}
function findByContext(text, isExcused) {
  const find = (plain) => {
    const matches = [...findByName(plain), ...findByPosition(plain)].filter(
      ({ start, end, label }) => !isExcused?.(label, plain.slice(start, end))
    );
    return [...matches, ...repeatsOf(plain, matches)];
  };
  return text.includes("\x1B[") ? findInColoured(text, find) : find(text);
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

// src/secrets/vendors.ts
var ALNUM = "[A-Za-z0-9]";
var URLSAFE = "[\\w-]";
var HEX = "[a-f0-9]";
var TOKEN_SHAPES = [
  ["1password-token", "ops_eyJ", "[\\w+/=-]{200,2000}"],
  ["age-key", "AGE-SECRET-KEY-1", "[A-Z0-9]{58}"],
  ["airtable-token", "pat", `${ALNUM}{14}\\.${HEX}{64}`],
  ["alibaba-key", "LTAI", `${ALNUM}{20}`],
  ["anthropic-key", "sk-ant-", `${URLSAFE}{36,250}`],
  ["atlassian-token", "ATATT3", "[\\w=-]{100,400}"],
  ["aws-access-key", "AKIA ASIA", "[A-Z0-9]{16}"],
  ["azure-storage-key", "AccountKey=", "[A-Za-z0-9+/]{86}=="],
  ["brevo-key", "xkeysib-", `${HEX}{64}-${ALNUM}{16}`],
  ["buildkite-token", "bkua_", `${HEX}{40}`],
  ["cloudflare-token", "cfut_ cfat_ cfk_", `${ALNUM}{40,60}`],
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
  [
    "gitlab-token",
    "glpat- gldt- glrt- glptt- glagent- gloas- glcbt- glrtr- glft- glimt- glsoat- glffct- glwt-",
    `${URLSAFE}{20,300}(?:\\.\\w\\w\\.\\w{9})?`
  ],
  ["gemini-key", "AQ.", `${URLSAFE}{40,200}`],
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
  ["supabase-token", "sbp_ sbp_oauth_ sbp_v0_", `${HEX}{40}`],
  ["supabase-key", "sb_secret_", `${URLSAFE}{30,60}`],
  ["tailscale-key", "tskey-", `[a-z]{3,10}-${ALNUM}{8,24}-${ALNUM}{20,64}`],
  ["telegram-token", "api.telegram.org/bot", `\\d{8,12}:${URLSAFE}{34,46}`],
  ["twilio-key", "SK", `${HEX}{32}`],
  ["vault-token", "hvs. hvb.", `${URLSAFE}{24,400}`],
  ["vercel-token", "vcp_ vci_ vca_ vcr_ vck_", `${URLSAFE}{40,80}`],
  ["xai-key", "xai-", `${ALNUM}{70,90}`]
];

// src/secrets/shapes.ts
var WORTH_COMPILING = 32768;
var COST_OF_A_TEXT = 1e3;
var looksRandom = (text) => /\d/.test(text) || !/[a-z]/.test(text) || (text.match(/[A-Z]/g) ?? []).length > text.length / 4;
function token(label, rest) {
  const matchRest = sticky(`${rest}(?![A-Za-z0-9])`);
  return (text, start, from) => {
    const body = matchRest(text, from)?.[0];
    if (!body || !looksRandom(body)) return void 0;
    const isMadeUp = label === "jwt" ? isDocumented(body.slice(body.lastIndexOf("."))) : isDocumented(body);
    return isMadeUp ? void 0 : { start, end: from + body.length, label };
  };
}
function credential(label, pattern, isHarmless2) {
  const matchRest = sticky(pattern);
  return (text, _start, from) => {
    const [all, secret] = matchRest(text, from) ?? [];
    if (!all || !secret || isHarmless2(secret) || isDocumented(secret)) return void 0;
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
function buildIndex2(isWanted) {
  const matchers = /* @__PURE__ */ new Map();
  for (const [prefixes, matcher] of CREDENTIALS2)
    for (const prefix of prefixes.filter(isWanted)) matchers.set(prefix, matcher);
  for (const [kind, prefixes, rest] of TOKEN_SHAPES)
    for (const prefix of prefixes.split(" ").filter(isWanted)) matchers.set(prefix, token(kind, rest));
  if (matchers.size === 0) return void 0;
  const longestFirst = [...matchers.keys()].sort((a, b) => b.length - a.length);
  return { trigger: new RegExp(longestFirst.join("|").replaceAll(".", "\\."), "g"), matchers };
}
var wholeIndex = once(() => buildIndex2(() => true));
var searched = 0;
function indexFor(text) {
  searched += text.length + COST_OF_A_TEXT;
  return searched > WORTH_COMPILING ? wholeIndex() : buildIndex2((prefix) => text.includes(prefix));
}
function startsWord(text, start) {
  const before = text.slice(Math.max(0, start - 4), start);
  return !/[A-Za-z0-9+]$/.test(before) || /(?:\\[nrt]|%[0-9A-F]{2}|[[;]\d{1,2}m|^\+|\n\+)$/.test(before);
}
function findShapes(text) {
  const index2 = indexFor(text);
  if (!index2) return [];
  const { trigger, matchers } = index2;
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
function merged(matches) {
  const result = [];
  for (const match of matches.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && match.start < last.end) result[result.length - 1] = { ...last, end: Math.max(last.end, match.end) };
    else result.push(match);
  }
  return result;
}
function withPlaceholders(text, matches) {
  let masked2 = "";
  let position = 0;
  for (const { start, end, label } of matches) {
    const lineBreaks = text.slice(start, end).replace(/[^\n]+/g, "");
    masked2 += text.slice(position, start) + placeholderFor(label) + lineBreaks;
    position = end;
  }
  return masked2 + text.slice(position);
}
var Scanner = class {
  constructor(known = [], byContext) {
    this.byContext = byContext;
    for (const { name, value } of known) {
      if (this.needles.has(value)) continue;
      for (const form of formsOf(value)) if (!this.needles.has(form)) this.needles.set(form, name);
    }
  }
  byContext;
  /** Each form of each known value, with the name of its variable. */
  needles = /* @__PURE__ */ new Map();
  get usesContext() {
    return this.byContext !== void 0;
  }
  /** What is surely a secret. Where a known value and a shape coincide, the variable's name is the label. */
  find(text) {
    const found = [];
    for (const [needle, label] of this.needles) {
      for (let start = text.indexOf(needle); start !== -1; start = text.indexOf(needle, start + needle.length)) {
        found.push({ start, end: start + needle.length, label });
      }
    }
    return merged(found.concat(findShapes(text)));
  }
  /** All that `mask` hides. */
  findMasked(text) {
    const sure = this.find(text);
    if (!this.byContext || !mayHoldContext(text)) return sure;
    return merged(sure.concat(findByContext(text, this.byContext.isExcused)));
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
    const matches = this.findMasked(text);
    for (const { label } of matches) labels?.add(label);
    return withPlaceholders(text, matches);
  }
  /** In a structured result the key is the value's context. */
  maskField(key, value, labels) {
    const isShortText = typeof value === "string" && value.length < 2e3 && !/["\n]/.test(value);
    const lead = `"${key}": "`;
    if (!isShortText || !this.byContext || !mayHoldContext(lead + value)) return this.maskDeep(value, labels);
    const matches = this.findMasked(`${lead}${value}"`).filter(({ start }) => start >= lead.length);
    for (const { label } of matches) labels?.add(label);
    return withPlaceholders(lead + value, matches).slice(lead.length);
  }
  /** Masks every string in a JSON value and keeps its shape. Images and other binary data are left whole. */
  maskDeep(value, labels) {
    if (typeof value === "string") return this.mask(value, labels);
    if (Array.isArray(value)) return value.map((item) => this.maskDeep(item, labels));
    if (typeof value !== "object" || value === null) return value;
    const isMedia = "type" in value && ["image", "audio", "base64", "pdf"].includes(String(value.type));
    if (isMedia || "isImage" in value && value.isImage === true) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.maskField(key, item, labels)]));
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
var matchesAny = (patterns2, text) => patterns2.some((pattern) => wildcard(pattern)(text));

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
var LONGEST_KEY_BLOCK = 2e4;
var normalised = (content) => content.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
var isQuote = (character) => character !== "" && "\"'`".includes(character);
var endsValue = sticky(String.raw`[^\S\n]*(?:#|$)`, "m");
function endOfLine(text, from) {
  const end = text.indexOf("\n", from);
  return end === -1 ? text.length : end;
}
function quoteThatEndsLine(text, open) {
  const quote = text.charAt(open);
  let found;
  for (let close = text.indexOf(quote, open + 1); close !== -1; close = text.indexOf(quote, close + 1)) {
    if (endsValue(text, close + 1)) found = close;
    if (text[close - 1] !== "\\") break;
  }
  return found;
}
function quoteInsideLine(text, open) {
  const quote = text.charAt(open);
  const line = text.slice(open, endOfLine(text, open));
  let first = 1;
  while (first < line.length && line[first] !== quote) first += line[first] === "\\" && quote === '"' ? 2 : 1;
  if (first >= line.length) return void 0;
  if (/[\s;]/.test(line.charAt(first + 1))) return open + first;
  const last = line.lastIndexOf(quote);
  return endsValue(line, last + 1) ? open + last : void 0;
}
function keyBlockEnd(text, from) {
  if (!text.startsWith("-----BEGIN ", from)) return void 0;
  const window = text.slice(from, from + LONGEST_KEY_BLOCK);
  const fence = window.indexOf("-----", endOfLine(window, 0));
  return window.startsWith("\n-----END ", fence - 1) ? from + endOfLine(window, fence) : void 0;
}
function valueAt(text, from) {
  const blockEnd = keyBlockEnd(text, from);
  if (blockEnd !== void 0) return { value: text.slice(from, blockEnd), end: blockEnd };
  const quote = text.charAt(from);
  const close = isQuote(quote) ? quoteThatEndsLine(text, from) ?? quoteInsideLine(text, from) : void 0;
  const end = endOfLine(text, close ?? from);
  if (close === void 0) {
    const withoutComment = text.slice(from - 1, end).replace(/\s#.*/, "");
    return { value: withoutComment.slice(1).trim(), end };
  }
  const raw = text.slice(from + 1, close);
  return { value: quote === '"' ? raw.replace(/\\(.)/g, (all, next) => ESCAPES[next] ?? all) : raw, end };
}
function parseDotenv(content) {
  const text = normalised(content);
  const entries = [];
  for (let start = 0, line = 1; start < text.length; line++) {
    const lineEnd = endOfLine(text, start);
    const [head, name] = ASSIGNMENT.exec(text.slice(start, lineEnd)) ?? [];
    const { value, end } = head ? valueAt(text, start + head.length) : { value: "", end: lineEnd };
    if (name) entries.push({ name, value, line, multiline: end > lineEnd });
    if (end > lineEnd) line += text.slice(lineEnd, end).split("\n").length - 1;
    start = end + 1;
  }
  return entries;
}
var spaces = sticky(String.raw`\s*`);
var untilComment = sticky(String.raw`[^#\n]*`);
function asDotenvPackage(content) {
  const text = normalised(content);
  const heads = /^[^\S\n]*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)/gm;
  const variables = [];
  for (let head = heads.exec(text); head; head = heads.exec(text)) {
    const from = heads.lastIndex;
    const open = from + (spaces(text, from)?.[0].length ?? 0);
    const close = isQuote(text.charAt(open)) ? quoteThatEndsLine(text, open) : void 0;
    heads.lastIndex = close === void 0 ? from + (untilComment(text, from)?.[0].length ?? 0) : close + 1;
    const written = text.slice(from, heads.lastIndex).trim();
    const quote = written.charAt(0);
    const inner = isQuote(quote) && written.length > 1 && written.endsWith(quote) ? written.slice(1, -1) : written;
    const value = quote === '"' ? inner.replaceAll("\\n", "\n").replaceAll("\\r", "\r") : inner;
    variables.push({ name: head[1] ?? "", value });
  }
  return variables;
}
var retiredEntries = (content) => parseDotenv(
  content.split("\n").map((line) => line.startsWith("#") ? line.slice(1) : "").join("\n")
);
function everyReading(content) {
  const entries = parseDotenv(content);
  const unescaped = entries.map(({ name, value }) => ({ name, value: value.replaceAll("\\'", "'") }));
  const retired = content.includes("#") ? retiredEntries(content) : [];
  const all = [...entries, ...unescaped, ...asDotenvPackage(content), ...retired];
  return [...new Map(all.map(({ name, value }) => [`${name}=${value}`, { name, value }])).values()];
}

// src/secrets/settings.ts
var opensObject = sticky(String.raw` ?\{(?!\})`);
function endOfObject(text, inside) {
  let [depth, isInString, position] = [1, false, inside];
  for (; depth > 0 && position < text.length; position++) {
    const character = text[position];
    if (character === "\\") position++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && character === "{") depth++;
    else if (!isInString && character === "}") depth--;
  }
  return position;
}
function sectionsOf(text, key) {
  const sections = [];
  for (let start = text.indexOf(`${key}":`), end = 0; start !== -1; start = text.indexOf(`${key}":`, end)) {
    end = start + key.length + 2;
    const inside = opensObject(text, end)?.[0];
    if (inside === void 0) continue;
    end = endOfObject(text, end + inside.length);
    sections.push([start, end]);
  }
  return sections;
}
function serversAndVariables(text) {
  let covered = 0;
  return [...sectionsOf(text, "Servers"), ...sectionsOf(text, "env")].sort(([a], [b]) => a - b).filter(([start, end]) => {
    const isNested = start < covered;
    covered = Math.max(covered, end);
    return !isNested;
  });
}
function findInSettings(path, text) {
  const scanner = new Scanner([], {});
  const sections = path.endsWith("/.claude.json") ? serversAndVariables(text) : [[0, text.length]];
  return sections.flatMap(
    ([from, to]) => scanner.findMasked(text.slice(from, to)).map(({ start, end, label }) => ({ start: from + start, end: from + end, label }))
  ).filter(({ start, end }) => !isOrdinaryValue(text.slice(start, end)));
}
var readingsOf = (name, written) => [.../* @__PURE__ */ new Set([written, written.replace(/\\(.)/g, "$1")])].map((value) => ({ name, value }));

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
  const pieces = isWhole && !isAddress ? value.split(/[ ,:@#"'{}[\]]/).filter((piece) => !piece.includes(".") && isGenerated(piece)) : [];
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
  envTexts = /* @__PURE__ */ new Map();
  built;
  learn(variables, file) {
    this.remember(secretsAmong(variables), file);
  }
  /** `sure` makes no guess from context. */
  async scanners(settings, files) {
    const { allowed, ignore, maskByContext, settingsFiles } = settings;
    const folders = /* @__PURE__ */ new Set([
      ...settings.folders,
      ...settingsFiles.map((path) => path.slice(0, path.lastIndexOf("/")))
    ]);
    await Promise.allSettled([...folders].map((folder) => this.refresh(folder, settings, files)));
    const key = JSON.stringify([this.known.size, allowed, ignore, maskByContext]);
    if (this.built?.key !== key) {
      const secrets = [...this.known.values()].filter(
        ({ name, file }) => !matchesAny(ignore, name) && !allowed.includes(file ?? "")
      );
      const isExcused = (name, value) => matchesAny(ignore, name) || allowed.some((path) => this.envTexts.get(path)?.includes(value));
      const sure = new Scanner(secrets);
      this.built = { key, sure, full: maskByContext ? new Scanner(secrets, { isExcused }) : sure };
    }
    return this.built;
  }
  remember(secrets, file) {
    for (const secret of secrets) this.known.set(`${file} ${secret.value}`, { ...secret, file });
  }
  async refresh(folder, { folders, settingsFiles }, files) {
    const mayHoldEnvFiles = folders.includes(folder);
    await Promise.allSettled(
      (await files.list(folder)).map(async ({ name, size, mtimeMs, isLink }) => {
        const [path, version] = [`${folder}/${name}`, `${size} ${mtimeMs}`];
        if (this.versions.get(path) === version && !isLink) return;
        if (settingsFiles.includes(path)) await this.readSettings(path, files);
        else if (mayHoldEnvFiles && holdsVariables(name)) await this.readEnvFile(path, files);
        else return;
        this.versions.set(path, version);
      })
    );
  }
  async readEnvFile(path, files) {
    const text = decodeBytes(await files.read(path));
    this.envTexts.set(path, text);
    this.learn(everyReading(text), path);
  }
  async readSettings(path, files) {
    const text = path.endsWith("/.claude.json") ? await files.readText(path) : decodeBytes(await files.read(path));
    const found = findInSettings(path, text).flatMap(
      ({ label, start, end }) => readingsOf(label, text.slice(start, end))
    );
    this.remember(found, path);
  }
};

// src/hooks/ask-resident.ts
var WRAPPED_TOOLS = ["Bash", "Read", "Grep", "Glob"];
var PATIENCE = 2e4;
var resident;
var lastInLine = Promise.resolve();
async function startResident($) {
  const argv = ["node", `${$.plugin.root}/dist/hook.cjs`, "resident"];
  const { token: token2 } = await $.process.open({ argv, env: await $.process.hookEnv() });
  return { token: token2 };
}
async function dismissResident($) {
  const child = resident;
  resident = void 0;
  if (child) await $.process.close(child).catch(() => {
  });
}
async function readLine($, child) {
  let line = "";
  while (!line.endsWith("\n")) {
    const piece = await $.process.read(child);
    if ("exit" in piece) throw new Error("the resident process has ended");
    if (piece.stream === "stdout") line += piece.text;
  }
  return line;
}
async function exchange($, payload) {
  const timer = $.clock.after(PATIENCE, () => dismissResident($));
  try {
    resident ??= await startResident($);
    const child = resident;
    const line = JSON.stringify(payload).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
    await $.process.send({ ...child, text: `${line}
` });
    const answer = JSON.parse(await readLine($, child));
    if (typeof answer !== "string") throw new Error("the resident process gave no answer");
    return answer;
  } catch (error) {
    await dismissResident($);
    throw error;
  } finally {
    timer.cancel();
  }
}
function askResident($, payload) {
  const answer = lastInLine.then(() => exchange($, payload)).catch(() => void 0);
  lastInLine = answer;
  return answer;
}

// src/hooks/module.ts
var MOST_BYTES = 1024 * 1024;
var DEFAULTS = {
  mask: true,
  maskByContext: true,
  guardsPrompts: true,
  ignore: [],
  folders: [],
  allowed: [],
  settingsFiles: []
};
var watch = new SecretWatch();
var environmentRead;
var sessionsFolder;
var ahead;
async function readEnvironment($) {
  const { stdout } = await $.process.run(["node", "-p", "JSON.stringify(process.env)"], { timeoutMs: 5e3 });
  watch.learn(Object.entries(JSON.parse(stdout)).map(([name, value]) => ({ name, value: String(value) })));
}
async function findSessionsFolder($) {
  const home = await $.env.get("HOME") ?? await $.env.get("USERPROFILE");
  return `${await $.env.get("CLAUDE_CONFIG_DIR") || `${home}/.claude`}/bollard/sessions`;
}
async function readSettings($) {
  try {
    sessionsFolder ??= await findSessionsFolder($);
    const stored = JSON.parse(await $.fs.read(`${sessionsFolder}/${await $.session.id()}.module.json`));
    return Array.isArray(stored.folders) ? { ...DEFAULTS, ...stored } : void 0;
  } catch {
    return void 0;
  }
}
async function lookAround($) {
  const settings = await readSettings($) ?? { ...DEFAULTS, folders: [await $.session.root()] };
  if (!settings.mask) return { settings };
  environmentRead ??= readEnvironment($).catch(() => {
  });
  await environmentRead;
  const scanners = await watch.scanners(settings, {
    list: (folder) => $.fs.list(folder),
    readText: (path) => $.fs.read(path),
    async read(path) {
      const { base64 } = await $.fs.read(path, { as: "bytes", length: MOST_BYTES });
      return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    }
  });
  return { settings, scanners };
}
function masked({ settings, scanners }, content, isPrompt) {
  if (!scanners || isPrompt && !settings.guardsPrompts) return content;
  return (isPrompt ? scanners.sure : scanners.full).maskDeep(content);
}
var isResultOf = (content, call) => Array.isArray(content) && content.every((block) => block?.tool_use_id === call);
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
  on("classic.PostToolUse", async ($, event, next) => {
    if (!WRAPPED_TOOLS.includes(event.tool_name)) return next(event);
    const answer = await askResident($, event);
    if (answer === void 0) return next(event);
    ahead = { call: event.tool_use_id, knowledge: lookAround($).catch(() => void 0) };
    return next({ [ANSWER_FIELD]: answer, ...event });
  });
  on("session.append", async ($, event, next) => {
    const { door, message } = event;
    const typed = door === "prompt" || message.name === "queued_command" ? JSON.stringify(message.content) : "";
    const isFromUser = typed !== "" && !typed.includes(TASK_NOTE);
    if (message.type === "assistant" || isFromUser && typed.includes(ALLOW_MARK)) return next(event);
    if (Array.isArray(message.content) && message.content.length === 0) return next(event);
    const recent = door === "tool-result" && ahead && isResultOf(message.content, ahead.call) ? ahead : void 0;
    ahead = void 0;
    const knowledge = await recent?.knowledge ?? await lookAround($);
    return next({ ...event, message: { ...message, content: masked(knowledge, message.content, isFromUser) } });
  });
}
export {
  register
};
