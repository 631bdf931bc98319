// Additions to line-based files, in the line endings that they already have.
import { splitLines } from "./text.ts";

const endingOf = (text: string): string => (text.includes("\r\n") ? "\r\n" : "\n");

export function appendLines(text: string, lines: readonly string[]): string {
  const ending = endingOf(text);
  return lines.length === 0
    ? text
    : text + (text === "" || text.endsWith("\n") ? "" : ending) + lines.join(ending) + ending;
}

/** Replaces what stands between the two marker lines, or adds them. Undefined if only one of them is there. */
export function withBlock(text: string, begin: string, end: string, content: readonly string[]): string | undefined {
  const lines = splitLines(text);
  const [first = -1, last = -1] = [begin, end].map((marker) => lines.findIndex((line) => line.trim() === marker));
  if (first === -1 && last === -1) return appendLines(text, [...(text.trim() ? [""] : []), begin, ...content, end]);
  return first === -1 || last < first
    ? undefined
    : lines.toSpliced(first + 1, last - first - 1, ...content).join(endingOf(text));
}
