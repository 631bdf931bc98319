// Which variables hold secrets, and which values are too ordinary to be one.

export interface KnownSecret {
  readonly name: string;
  readonly value: string;
}

const SECRET_WORD =
  /(?:^|_)(?:KEY|PASS|PAT|AUTH|SALT|DSN|PEPPER|PW|SK|JWT|BEARER|WEBHOOK|CREDENTIALS?|CREDS)(?:_|$)|_PWD$|SECRET|TOKEN(?![SI])|PASSW(?:OR)?D|PASSPHRASE|(?:API|ACCESS|PRIVATE|AUTH|MASTER|LICENSE)KEY/;
const ABOUT_A_SECRET =
  /_(?:FILE|PATH|DIR|SOCK|ID|NAME|USER|USERNAME|EMAIL|TYPE|TTL|EXPIRY|EXPIRES(?:_IN)?|EXPIRATION|TIMEOUT|LENGTH|LIMIT|COUNT|HEADER|PREFIX|HOST|PORT|DOMAIN|ENDPOINT|REGION|ENABLED|MODE|METHOD|PROVIDER|ALGORITHM|ISSUER|AUDIENCE|VERSION|ARN|DESCRIPTOR)$|(?:^|_)(?:PUBLIC|PUBLISHABLE)_KEY|^(?:NEXT|EXPO|NUXT)_PUBLIC_|(?:^|_)(?:CACHE|SORT|PRIMARY|PARTITION|FOREIGN|ROUTING|GPG|CONFIG|ISSUE|PROJECT)_KEY/;
const CONNECTION = /(?:DATABASE|DB|POSTGRES(?:QL)?|MYSQL|MONGO(?:DB)?|REDIS|AMQP)_UR[IL]$|CONNECTION_STRING$/;

const PLACEHOLDER =
  /^(?:<.*>|\[.*\]|\{\{.*\}\}|\$\{.*\}|\$\(.*\)|\$[A-Za-z_]+|%\w+%|op:\/\/.*)$|^(.)\1+$|x{5}|\*{3}|\.{3}|\u2026|(?:^|[\W_])(?:your|example|placeholder|change[_-]?(?:me|this|it)|replace[_-]?(?:me|this|with)|dummy|todo|redacted|insert)(?:[\W_]|$)|[_-]here$/i;
const EVERYDAY =
  /^(?:(?:my|top|super|not|a|dev|test|local|default|fake|some|the|admin|root|user|db|app|api|jwt|auth|access|secret|password|passwd|pass|pwd|key|token|postgres|mysql|redis|guest|foo|bar|baz)[_-]?){1,4}(?:1|123|1234|12345)?$/i;

const normalized = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .replace(/[.-]/g, "_")
    .toUpperCase();

export function isSecretName(name: string): boolean {
  const upper = normalized(name);
  return SECRET_WORD.test(upper) && !ABOUT_A_SECRET.test(upper);
}

export const isPlaceholder = (value: string): boolean => PLACEHOLDER.test(value) || EVERYDAY.test(value);

/** Masking such a value would garble output and protect nothing. */
export function isOrdinaryValue(value: string): boolean {
  if (value.length < 6 || (value.length < 8 && !/\d/.test(value))) return true;
  return /^(?:[a-z]{1,12}|[A-Z]{1,12}|\d{1,9}(?:[a-z]{1,2})?|[\d.:]{1,15}|[~.]{0,2}(?:\/[\w.-]{1,30})+\/?)$/.test(value)
    ? !/^\/\w{20}/.test(value)
    : isPlaceholder(value);
}

function passwordsIn(value: string): string[] {
  if (!/:\/\/|;/.test(value)) return [];
  const inUrl = /:\/\/[^\s:/@]*:([^\s/]+)@/.exec(value)?.[1];
  const inParameter = /[?&;]\s*(?:password|pwd|token|api_?key|key|secret|accountkey|sig)=([^&;\s]+)/i.exec(value)?.[1];
  return [inUrl, inUrl && percentDecoded(inUrl), inParameter].filter((found) => found !== undefined);
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The secret parts of one variable: all of its value, a password inside it, or nothing. */
export function secretsIn(name: string, value: string): KnownSecret[] {
  const isAddress = /^[a-z][a-z\d+.-]{0,20}:\/\//i.test(value) && !/WEBHOOK|DSN/i.test(name);
  const whole = !isAddress && isSecretName(name) ? [value] : [];
  return [...new Set([...whole, ...passwordsIn(value)])]
    .filter((part) => !isOrdinaryValue(part))
    .map((part) => ({ name, value: part }));
}

/** Without a value, the name decides: the agent's shell may have variables that the hook has not. */
export function isSecretVariable(name: string, value: string | undefined): boolean {
  if (value !== undefined) return secretsIn(name, value).length > 0;
  return name === name.toUpperCase() && (isSecretName(name) || CONNECTION.test(name));
}
