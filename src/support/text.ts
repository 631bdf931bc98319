/** Decodes a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const even = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text =
    encoding === "utf8"
      ? bytes.toString()
      : (encoding === "utf16le" ? even : Buffer.from(even).swap16()).toString("utf16le");
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

export function encodingOf([a, b, c, d]: Uint8Array): "utf8" | "utf16le" | "utf16be" {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf16be";
  return "utf8";
}

export const splitLines = (text: string): string[] => text.split(/\r\n|\r|\n/);

/** A list written as one string, which keeps long tables of names readable. */
export const names = (list: string): string[] => list.split(/\s+/).filter(Boolean);

/** Looks a name up in such a list without splitting it. Building sets would be a large part of a hook's start-up. */
export function isAmong(list: string, name: string): boolean {
  const isEdge = (position: number): boolean => !(list.charCodeAt(position) > 32);
  for (let start = name === "" ? -1 : list.indexOf(name); start !== -1; start = list.indexOf(name, start + 1)) {
    if (isEdge(start - 1) && isEdge(start + name.length)) return !name.includes(" ");
  }
  return false;
}

export const nameSet = (list: string): { has(name: string): boolean } => ({ has: (name) => isAmong(list, name) });

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

/** Makes users' text safe for one line of a terminal. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069\s]+/gu, " ").trim();

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** "a, b, c and 4 more" */
export function listed(items: readonly string[], most = 5): string {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
