// Turns a runner's output into something short that says what failed.
import { stripVTControlCharacters } from "node:util";
import { shortKey } from "../../support/digest.ts";
import { shorten, splitLines, unique } from "../../support/text.ts";

const FAILING_TEST = [
  /^\s*not ok \d+ - (.+)/, // TAP, and Node without a terminal
  /^\s*[\u2716\u00d7\u2715\u25cf] (?!failing tests|Console$)(.+)/, // Node, Vitest, Jest
  /^\s*FAIL\s+(.+)/,
  /^\(fail\) (.+)/, // Bun
  /^(?:FAILED|ERROR) (\S+::\S+|\S+\.py)/, // pytest
  /^test (\S+) \.\.\. FAILED/, // cargo
  /^\s*--- FAIL: (\S+)/, // go
  /^\[ERROR\]\s+(\S+).*<<< (?:FAILURE|ERROR)/, // Maven
  /^(\S+ > .+) FAILED$/, // Gradle
  /^\s+Failed (\S+) \[/, // dotnet
];

const NOISE =
  /^\s*(?:at .*(?:node:|node_modules)|.*\(node:[\w/]+:\d+:\d+\)$|node:internal|npm (?:error|ERR!|notice)|duration_ms:|(?:---|\.\.\.)$|$)/;
const PASSING = /^\s*(?:ok \d+ |# Subtest:|[\u2714\u2713] |test \S+ \.\.\. ok$|=== RUN|--- PASS)/;

const EXCERPT = 25;
const TAIL = 30;

export interface Failure {
  readonly tests: readonly string[];
  /** The same for the same failures, whatever the timings. */
  readonly signatures: readonly string[];
  readonly excerpt: string;
}

export const plainText = (output: string): string => stripVTControlCharacters(output).replace(/[^\P{Cc}\n\r\t]/gu, "");

/** `output` is plain text with its secrets masked. */
export function describeFailure(output: string): Failure {
  const lines = splitLines(output)
    .map((line) => shorten(line, 200))
    .filter((line) => !NOISE.test(line) && !PASSING.test(line));
  const testOn = (line: string): string | undefined =>
    FAILING_TEST.map((pattern) => pattern.exec(line)?.[1])
      .find(Boolean)
      ?.replace(/\s+[([]?[\d.]+ ?m?s[)\]]?$/, "")
      .trim();
  const mentions = lines.flatMap((line) => testOn(line) ?? []);
  const tests = unique(mentions);
  // Two files may each have a failing test of the same name.
  const numbered = mentions.toSorted().map((test, index, sorted) => `${test} ${index - sorted.indexOf(test)}`);
  const tailStart = Math.max(0, lines.length - TAIL);
  const first = lines.findIndex(testOn);
  const start = first !== -1 && first < tailStart ? lines.slice(first, Math.min(first + EXCERPT, tailStart)) : [];
  const tail = lines.slice(tailStart).join("\n");
  const excerpt = [...(start.length > 0 ? [start.join("\n").slice(0, 1500), "…"] : []), tail.slice(-2000)].join("\n");
  const timeless = tail.replace(/[\d.]+ ?(?:m?s|seconds)\b|duration\S* [\d.]+|\d+:\d\d:\d\d|0x[\da-f]+/gi, "");
  return { tests, excerpt, signatures: (tests.length > 0 ? numbered : [timeless]).map(shortKey) };
}
