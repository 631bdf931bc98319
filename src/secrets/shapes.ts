// Secrets that are recognised by their shape. A cheap search for literal prefixes comes first, and a shape's own
// expression is only compiled when its prefix turns up. Every repeat is bounded, which keeps the scan linear.
import { once } from "../support/memo.ts";
import { sticky } from "./sticky.ts";
import { isDocumented, isOrdinaryValue, isPlaceholder } from "./values.ts";
import { TOKEN_SHAPES } from "./vendors.ts";

/** In characters: compiling the search for all prefixes takes as long as looking for each in so much text. */
const WORTH_COMPILING = 32_768;
const COST_OF_A_TEXT = 1000;

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The variable that holds the secret, or its kind. */
  readonly label: string;
}

/** Looks at the text from the end of its prefix on. */
type Matcher = (text: string, start: number, from: number) => Match | undefined;

/** Random text nearly always has a digit or mixes cases often; an identifier does not. */
const looksRandom = (text: string): boolean =>
  /\d/.test(text) || !/[a-z]/.test(text) || (text.match(/[A-Z]/g) ?? []).length > text.length / 4;

function token(label: string, rest: string): Matcher {
  const matchRest = sticky(`${rest}(?![A-Za-z0-9])`);
  return (text, start, from) => {
    const body = matchRest(text, from)?.[0];
    if (!body || !looksRandom(body)) return undefined;
    const isMadeUp = label === "jwt" ? isDocumented(body.slice(body.lastIndexOf("."))) : isDocumented(body);
    return isMadeUp ? undefined : { start, end: from + body.length, label };
  };
}

/** The secret is the pattern's first group, and what leads up to it stays readable. */
function credential(label: string, pattern: string, isHarmless: (secret: string) => boolean): Matcher {
  const matchRest = sticky(pattern);
  return (text, _start, from) => {
    const [all, secret] = matchRest(text, from) ?? [];
    if (!all || !secret || isHarmless(secret) || isDocumented(secret)) return undefined;
    return { start: from + all.length - secret.length, end: from + all.length, label };
  };
}

const keyHeader = sticky("[A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----");
// Between the lines of a key there may be escaped newlines, quotes, line numbers, or a file name from grep.
const keyLine = sticky(
  String.raw`(?:\\[rn]|[\s"',+>#*]|(?:Proc-Type|DEK-Info|Version|Comment):[^\n\\]{1,100}|[\w./-]{0,200}[:-]\d{1,7}[:-]|\d{1,7}[\t:\u2192-]){0,40}?([A-Za-z0-9+/=]{16,8000}|[A-Za-z0-9+/=]{1,15}(?=(?:\\[rn]|\s){1,4}(?:-----END|=))|-----END [A-Z0-9 ]{0,30}-----)`,
);

/** A block without its end line, as `head` prints it, still counts. A header without key material does not. */
const privateKey: Matcher = (text, start, from) => {
  const header = keyHeader(text, from)?.[0];
  if (!header) return undefined;
  let end = from + header.length;
  let material = 0;
  for (let line = keyLine(text, end); line?.[1]; line = keyLine(text, end)) {
    end += line[0].length;
    if (line[1].startsWith("-")) break;
    material += line[1].length;
  }
  return material >= 40 ? { start, end, label: "private-key" } : undefined;
};

const isSamplePassword = (password: string): boolean =>
  isOrdinaryValue(password) || /^[a-z_-]+$/.test(password) || /[${}<>]|^%[sdv(]|passw/i.test(password);
const isSampleHeader = (value: string): boolean =>
  isPlaceholder(value) || !/\d/.test(value) || !/[A-Za-z]/.test(value) || /^(?:QWxhZGRpbjpv|dXNlcjpwYXNz)/.test(value);

const HEADER_END = String.raw`\\?["']?\s{0,2}[:=]\s{0,2}\\?["']?`;
const CREDENTIALS: readonly (readonly [prefixes: readonly string[], Matcher])[] = [
  [["-----BEGIN "], privateKey],
  [
    ["://"],
    credential("url-password", String.raw`[^\s:/@"'<>\\]{0,100}:([^\s/@"'<>\\]{1,200})(?=@[\w[])`, isSamplePassword),
  ],
  [
    ["Authorization", "authorization", "AUTHORIZATION"],
    credential("authorization", `${HEADER_END}(?:[Bb]earer|[Bb]asic|[Tt]oken) ([\\w.~+/=-]{16,4000})`, isSampleHeader),
  ],
  [
    ["X-Api-Key", "X-API-Key", "X-API-KEY", "x-api-key", "X-Auth-Token", "x-auth-token", "PRIVATE-TOKEN"],
    credential("api-key", `${HEADER_END}([\\w+/=-]{20,500})`, isSampleHeader),
  ],
  [
    ["aws_secret_access_key", "AWS_SECRET_ACCESS_KEY", "SecretAccessKey"],
    credential("aws-secret-key", `${HEADER_END}([A-Za-z0-9+/]{40})(?![A-Za-z0-9+/])`, isPlaceholder),
  ],
];

interface Index {
  readonly trigger: RegExp;
  readonly matchers: ReadonlyMap<string, Matcher>;
}

/** Undefined if no prefix is wanted. */
function buildIndex(isWanted: (prefix: string) => boolean): Index | undefined {
  const matchers = new Map<string, Matcher>();
  for (const [prefixes, matcher] of CREDENTIALS)
    for (const prefix of prefixes.filter(isWanted)) matchers.set(prefix, matcher);
  for (const [kind, prefixes, rest] of TOKEN_SHAPES)
    for (const prefix of prefixes.split(" ").filter(isWanted)) matchers.set(prefix, token(kind, rest));
  if (matchers.size === 0) return undefined;
  const longestFirst = [...matchers.keys()].sort((a, b) => b.length - a.length);
  return { trigger: new RegExp(longestFirst.join("|").replaceAll(".", "\\."), "g"), matchers };
}

const wholeIndex = once(() => buildIndex(() => true));
let searched = 0;

/** Most hooks see one command or one small file, for which an index of the prefixes that it has will do. */
function indexFor(text: string): Index | undefined {
  searched += text.length + COST_OF_A_TEXT;
  return searched > WORTH_COMPILING ? wholeIndex() : buildIndex((prefix) => text.includes(prefix));
}

/** A prefix in the middle of a word or of base64 data is chance, unless an escape such as `\n` or `%3D` ends there. */
function startsWord(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 4), start);
  return !/[A-Za-z0-9+]$/.test(before) || /(?:\\[nrt]|%[0-9A-F]{2}|[[;]\d{1,2}m|^\+|\n\+)$/.test(before);
}

export function findShapes(text: string): Match[] {
  const index = indexFor(text);
  if (!index) return [];
  const { trigger, matchers } = index;
  const matches: Match[] = [];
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
