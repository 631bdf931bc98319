// Which variables hold secrets, and which values are too ordinary to be one.
// This runs for every variable on every call, so it uses word lists: a long regular expression takes longer to compile.
import { isAmong, nameSet } from "../support/text.ts";

export interface KnownSecret {
  readonly name: string;
  readonly value: string;
}

const SECRET_WORDS = nameSet(`
  KEY PASS PAT AUTH SALT DSN PEPPER PW SK JWT BEARER WEBHOOK CREDENTIAL CREDENTIALS CREDS APIKEY ACCESSKEY PRIVATEKEY AUTHKEY
  MASTERKEY LICENSEKEY PASSPHRASE`);
/** A name that ends in one of these is about a secret, and does not hold it. */
const DESCRIPTIONS = nameSet(`
  FILE PATH DIR SOCK ID NAME USER USERNAME EMAIL TYPE TTL EXPIRY EXPIRES IN EXPIRATION TIMEOUT LENGTH LIMIT COUNT HEADER PREFIX
  HOST PORT DOMAIN ENDPOINT REGION ENABLED MODE METHOD PROVIDER ALGORITHM ISSUER AUDIENCE VERSION ARN DESCRIPTOR`);
const OTHER_KEYS = nameSet("PUBLIC PUBLISHABLE CACHE SORT PRIMARY PARTITION FOREIGN ROUTING GPG CONFIG ISSUE PROJECT");
const CONNECTION = /(?:DATABASE|DB|POSTGRES(?:QL)?|MYSQL|MONGO(?:DB)?|REDIS|AMQP)_UR[IL]$|CONNECTION_STRING$/;

const PLACEHOLDER_WORDS = nameSet(
  "your example placeholder change changeme changeit replace replaceme dummy todo redacted insert here",
);
const EVERYDAY_WORDS = `
  my top super not a dev test local default fake some the admin root user db app api jwt auth access secret password passwd pass
  pwd key token postgres mysql redis guest foo bar baz`;

export function isSecretName(name: string): boolean {
  const upper = name.toUpperCase();
  const words = (name === upper ? name : name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase()).split(/[_.-]/);
  const isSecretWord = (word: string, index: number): boolean =>
    (SECRET_WORDS.has(word) && !(word === "KEY" && OTHER_KEYS.has(words[index - 1] ?? ""))) ||
    (word === "PWD" && index > 0) ||
    word.endsWith("TOKEN") ||
    word.includes("SECRET") ||
    word.includes("PASSW");
  const isSentToBrowsers = words[1] === "PUBLIC" && isAmong("NEXT EXPO NUXT", words[0] ?? "");
  return words.some(isSecretWord) && !(words.length > 1 && DESCRIPTIONS.has(words.at(-1) ?? "")) && !isSentToBrowsers;
}

/** Up to four everyday words, run together or not, such as "mysecretpassword". */
function isEveryday(text: string, most = 4): boolean {
  if (text === "" || most === 0) return text === "";
  for (let length = 1; length <= Math.min(text.length, 8); length++) {
    if (isAmong(EVERYDAY_WORDS, text.slice(0, length)) && isEveryday(text.slice(length), most - 1)) return true;
  }
  return false;
}

export function isPlaceholder(value: string): boolean {
  const lower = value.toLowerCase();
  const words = lower.split(/[\W_]/);
  const isReference =
    "<[{$%".includes(value.charAt(0)) && /^(?:<.*>|\[.*\]|\$?\{.*\}|\$\(.*\)|\$[A-Za-z_]+|%\w+%)$/.test(value);
  const isFiller =
    ["xxxxx", "***", "...", "\u2026", "op://"].some((mark) => lower.includes(mark)) ||
    value.replaceAll(value.charAt(0), "") === "";
  const joined = words.join("");
  const stem = ["12345", "1234", "123", "1"].reduce(
    (text, digits) => (text === joined && text.endsWith(digits) ? text.slice(0, -digits.length) : text),
    joined,
  );
  return isReference || isFiller || words.some(PLACEHOLDER_WORDS.has) || (stem !== "" && isEveryday(stem));
}

/** Masking such a value would garble output and protect nothing. */
export function isOrdinaryValue(value: string): boolean {
  if (value.length < 6 || (value.length < 8 && !/\d/.test(value))) return true;
  const isPlain =
    value.length <= 15 && /^(?:[a-z]{1,12}|[A-Z]{1,12}|\d{1,9}|\d+[a-z][a-z]?|\d+[.:][\d.:]+)$/.test(value);
  const isPath =
    "~./".includes(value.charAt(0)) && /^[~.]*(?:\/[\w.-]{1,30})+\/?$/.test(value) && !/^\/\w{20}/.test(value);
  return isPlain || isPath || isPlaceholder(value);
}

function passwordsIn(value: string): string[] {
  const isAddress = value.includes("://");
  const inUrl = isAddress && value.includes("@") ? /:\/\/[^\s:/@]*:([^\s/]+)@/.exec(value)?.[1] : undefined;
  const parameters = value.includes("=") && (isAddress || value.includes(";")) ? value.split(/[?&;]/).slice(1) : [];
  const inParameters = parameters.flatMap((parameter) => {
    const key = parameter.split("=", 1)[0] ?? "";
    return isAmong("password pwd token apikey api_key key secret accountkey sig", key.trim().toLowerCase())
      ? parameter.slice(key.length + 1)
      : [];
  });
  return [...(inUrl ? [inUrl, percentDecoded(inUrl)] : []), ...inParameters];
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
  const isAddress = value.slice(0, 24).includes("://") && !name.includes("WEBHOOK") && !name.includes("DSN");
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
