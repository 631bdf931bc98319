import type { WordPart } from "unbash";
import { HOLE } from "../model/values.ts";

/** A part of a word: unquoted text as it was written, or a node that braces do not look into. */
export type Token = string | WordPart;

const MAX_WORDS = 4096;
const MAX_RANGE = 256;
const MAX_TOKENS = 2000;

function range(text: string): string[] | undefined {
  const [, first, last, by = "1"] = /^(-?\d+|[a-z])\.\.(-?\d+|[a-z])(?:\.\.(-?\d+))?$/i.exec(text) ?? [];
  if (!first || !last || /\d/.test(first) !== /\d/.test(last)) return undefined;
  const isNumeric = /\d/.test(first);
  const [from, to] = isNumeric ? [Number(first), Number(last)] : [first.charCodeAt(0), last.charCodeAt(0)];
  const step = (Math.abs(Number(by)) || 1) * (to < from ? -1 : 1);
  const length = Math.floor((to - from) / step) + 1;
  if (!(length <= MAX_RANGE)) return [first, HOLE, last];
  const width = /^0\d/.test(first) || /^0\d/.test(last) ? Math.max(first.length, last.length) : 0;
  return Array.from({ length }, (_, index) => from + index * step).map((item) =>
    isNumeric ? String(item).padStart(width, "0") : String.fromCharCode(item),
  );
}

function groupAt(tokens: readonly Token[], open: number): { choices: Token[][]; close: number } | undefined {
  const choices: Token[][] = [[]];
  for (let index = open + 1, depth = 0; index < tokens.length; index++) {
    const token = tokens[index] ?? "";
    if (token === "}" && depth === 0) {
      if (choices.length > 1) return { choices, close: index };
      const only = tokens[open + 1];
      const items = index === open + 2 && typeof only === "string" ? range(only) : undefined;
      return items && { choices: items.map((item) => [item]), close: index };
    }
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (token === "," && depth === 0) choices.push([]);
    else choices.at(-1)?.push(token);
  }
  return undefined;
}

function joinText(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    if (typeof token === "string" && typeof last === "string") joined[joined.length - 1] = last + token;
    else joined.push(token);
  }
  return joined;
}

/** Undefined when there would be too many words. */
export function expandBraces(word: readonly Token[]): Token[][] | undefined {
  const tokens = word.flatMap((token): Token[] =>
    typeof token === "string" ? (token.match(/\\.?|[{},]|[^{},\\]+/gs) ?? []) : [token],
  );
  if (tokens.length > MAX_TOKENS) return undefined;
  const words: Token[][] = [];
  const waiting = [tokens];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const current = next;
    const open = current.findIndex((token, index) => token === "{" && groupAt(current, index));
    const group = open === -1 ? undefined : groupAt(current, open);
    if (!group) words.push(joinText(current));
    else
      for (const choice of group.choices.reverse())
        waiting.push([...current.slice(0, open), ...choice, ...current.slice(group.close + 1)]);
    if (words.length + waiting.length > MAX_WORDS) return undefined;
  }
  return words;
}
