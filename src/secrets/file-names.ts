// Which files hold secrets, as far as a name can tell.

export type SecretKind = "env" | "key" | "credentials";

export interface NameVerdict {
  readonly kind: SecretKind;
  /** The content decides: such a file is secret only if it holds a credential. */
  readonly depends?: boolean;
}

const TEMPLATE = /(?:^|[._-])(?:examples?|samples?|templates?|dist|tpl|tmpl|schema)(?:\.|$)/;
const ENCRYPTED = /\.(?:enc|gpg|age|asc|sops|vault)(?:\.|$)/;
const SOURCE_OR_PROSE =
  /\.(?:[cm]?[jt]sx?|py[ic]?|rb|go|rs|java|kts?|scala|swift|c|h|cc|cpp|hpp|cs|fs|php|exs?|erl|lua|dart|sh|bash|zsh|ps1|vue|svelte|astro|html?|s?css|mdx?|rst|adoc|tf|nix|sql|proto|graphql|snap|map|svg|png|jpe?g)$/;
const THIRD_PARTY = /\/(?:node_modules|site-packages)\//;

const ENV = /^\.env(?:[._-].*|~)?$|\.env$|^\.dev\.vars(?:\..+)?$/;
const NOT_A_FILE = /(?:^|\W)(?:process|meta|deno|bun|os)\.env$/;
const KEY =
  /.\.(?:pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx)(?:\.(?:bak|old|orig))?$|^id_(?:(?:rsa|dsa|ecdsa|ed25519).*|[\w-]+)$/;
const PUBLIC_KEY =
  /(?:^|[._-])(?:pub|public|pubkey|publickey|cert|certificate|crt|csr|ca|cacert|chain|fullchain)(?:[._-]|$)/;
const CREDENTIALS =
  /^(?:\.?credentials|.*[._-]credentials|client_secret.*|.*service[_-]?account.*|.*firebase-adminsdk.*|(?:.*_)?token|\.?secrets(?:\..+)?)\.json$|^[._]netrc$|^\.(?:pgpass|git-credentials|vault-token|s3cfg|htpasswd)$|^kubeconfig$|\.tfstate(?:\..+)?$/;
const SECRET_SETTINGS = /^\.?(?:secrets|credentials)\.(?:ya?ml|toml|ini)$/;
const MAY_HOLD_ONE =
  /\/(?:\.npmrc|\.pypirc|\.yarnrc\.yml|\.envrc|\.my\.cnf|\.claude\.json|[^/]+\.tfvars|\.git\/config|\.aws\/config)$/;
const DATA_FOLDER = /\/\.?(?:secrets|credentials)\/(?!.*(?:\.git(?:keep|ignore)|\.keep|readme|package\.json)$)./;

const STORES = new RegExp(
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
    "etc/g?shadow",
  ].join("|")})$`,
);

/** Give a path inside the project relative to it, so that the folders above the project do not count. */
export function classifyName(path: string): NameVerdict | undefined {
  // Windows ignores trailing dots and spaces, and reads `name::$DATA` as the file itself.
  const lower = `/${path.toLowerCase().replaceAll("\\", "/")}`.replace(/(?:::\$data|[. ]{1,8})$/, "");
  const name = lower.slice(lower.lastIndexOf("/") + 1);
  if (SOURCE_OR_PROSE.test(name) || name.endsWith(".pub") || TEMPLATE.test(name) || THIRD_PARTY.test(lower)) {
    return undefined;
  }
  if (STORES.test(lower)) return { kind: KEY.test(name) ? "key" : "credentials" };
  if (ENCRYPTED.test(name)) return undefined;
  if (ENV.test(name)) return NOT_A_FILE.test(name) ? undefined : { kind: "env" };
  if (KEY.test(name)) return { kind: "key", depends: PUBLIC_KEY.test(name) && /\.(?:pem|key)$/.test(name) };
  if (CREDENTIALS.test(name) || DATA_FOLDER.test(lower)) return { kind: "credentials" };
  if (SECRET_SETTINGS.test(name)) return { kind: "credentials", depends: /\/(?:templates|\.github)\//.test(lower) };
  return MAY_HOLD_ONE.test(lower) ? { kind: "credentials", depends: true } : undefined;
}

export const isEnvFileName = (name: string): boolean => /env|vars/i.test(name) && classifyName(name)?.kind === "env";

/** A folder such as `~/.ssh`, as opposed to a virtual environment that happens to be called `.env`. */
export const isStoreFolder = (path: string): boolean => STORES.test(path.toLowerCase());
