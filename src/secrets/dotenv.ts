export interface EnvEntry {
  readonly name: string;
  readonly value: string;
  /** Counted from 1. */
  readonly line: number;
  readonly multiline: boolean;
}

const ASSIGNMENT = /^[ \t]*(?:export[ \t]+)?([A-Za-z_][\w.-]*)[ \t]*(?:=|:[ \t])[ \t]*/;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", $: "$" };

function closingQuote(text: string, quote: string, from: number): number {
  for (let index = from; index < text.length; index++) {
    if (text[index] === quote) return index;
    if (text[index] === "\\" && quote === '"') index++;
  }
  return -1;
}

/** Assignments that are commented out. An old key often still works. */
export const retiredEntries = (content: string): EnvEntry[] =>
  content.includes("#")
    ? parseDotenv(
        content
          .split("\n")
          .map((line) => (line.startsWith("#") ? line.slice(1) : ""))
          .join("\n"),
      )
    : [];

/** Each key once, and whether it has a value. */
export function keyStates(entries: readonly EnvEntry[]): { name: string; isSet: boolean }[] {
  const states = new Map(entries.map(({ name, value }) => [name, value !== ""]));
  return [...states].map(([name, isSet]) => ({ name, isSet }));
}

/** Reads an env file as dotenv libraries and shells do. Lines that are no assignment are skipped. */
export function parseDotenv(content: string): EnvEntry[] {
  const text = content.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const endOfLine = (from: number): number => (text.includes("\n", from) ? text.indexOf("\n", from) : text.length);
  const entries: EnvEntry[] = [];
  const neverClosed = new Set<string>();

  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOfLine(start);
    const [head, name] = ASSIGNMENT.exec(text.slice(start, end)) ?? [];
    if (head && name) {
      const from = start + head.length;
      const quote = /["'`]/.exec(text.charAt(from))?.[0];
      const close = quote && !neverClosed.has(quote) ? closingQuote(text, quote, from + 1) : -1;
      // A key block that was pasted without quotes: its last line ends in `=`, and must not be taken for a name.
      const block = text.startsWith("-----BEGIN ", from)
        ? /^.*?\n-----END [^\n]*/s.exec(text.slice(from, from + 20_000))?.[0]
        : undefined;
      if (block) {
        entries.push({ name, value: block, line, multiline: true });
        line += block.split("\n").length - 1;
        end = from + block.length;
      } else if (close === -1) {
        if (quote) neverClosed.add(quote);
        const value = text
          .slice(from - 1, end)
          .replace(/\s#.*/, "")
          .slice(1)
          .trim();
        entries.push({ name, value, line, multiline: false });
      } else {
        const raw = text.slice(from + 1, close);
        const value = quote === '"' ? raw.replace(/\\(.)/g, (all, next: string) => ESCAPES[next] ?? all) : raw;
        entries.push({ name, value, line, multiline: close > end });
        line += raw.split("\n").length - 1;
        end = endOfLine(close);
      }
    }
    start = end + 1;
  }
  return entries;
}
