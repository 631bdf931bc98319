// Whether one of the user's patterns, such as `npm run deploy*`, matches an invocation.
import { programName } from "../model/invocations.ts";
import { memoize } from "../support/memo.ts";
import { nameSet, names } from "../support/text.ts";
import { wildcard } from "../support/wildcard.ts";

const MOST_WORDS = 200;
const MOST_OPTIONS = 6;
const INTERPRETERS = nameSet("sh bash zsh dash node python python3 ruby perl");

const wordsOf = (pattern: string): string[] => names(pattern.replace(/["']/g, ""));
const isOption = (word: string): boolean => /^-./.test(word);

const compiled = memoize((pattern): ((line: string) => boolean) => {
  const plain = wordsOf(pattern).join(" ");
  const lead = plain.replace(/[*?[\\].*/s, "").trimEnd();
  let matches: ((line: string) => boolean) | undefined;
  return (line) => {
    if (!line.startsWith(lead)) return false;
    matches ??= wildcard(plain);
    return matches(line) || (plain.endsWith(" *") && matches(`${line} `));
  };
});

/** The operands, in each reading of which options take a value. */
function operandReadings(args: readonly string[]): string[][] {
  let readings: string[][] = [[]];
  for (const [index, word] of args.entries()) {
    if (isOption(word)) continue;
    const previous = args[index - 1] ?? "";
    const mayBeValue = isOption(previous) && !/=|^--$/.test(previous) && readings.length < 2 ** MOST_OPTIONS;
    readings = [...readings.map((reading) => [...reading, word]), ...(mayBeValue ? readings : [])];
  }
  return readings;
}

interface Spellings {
  /** With and without the program's folder. */
  readonly whole: readonly string[];
  readonly withoutOptions: readonly string[];
}

function spell([program = "", ...args]: readonly string[]): Spellings {
  const name = programName(program);
  const lines = (words: readonly string[]): string[] => [program, name].map((first) => [first, ...words].join(" "));
  const readings = operandReadings(name === "npm" ? args.map((word) => word.replace(/^run-script$/, "run")) : args);
  const scripts = INTERPRETERS.has(name) ? readings.map((words) => words.join(" ")) : [];
  return { whole: lines(args), withoutOptions: [...readings.flatMap(lines), ...scripts] };
}

const spelled = new WeakMap<readonly string[], Spellings>();

const partsOf = memoize((pattern) => ({
  options: wordsOf(pattern).filter(isOption),
  operands: wordsOf(pattern)
    .filter((word) => !isOption(word))
    .join(" "),
}));

const startsAny = (pattern: string, lines: readonly string[]): boolean =>
  lines.some(compiled(pattern)) || (!pattern.endsWith("*") && lines.some(compiled(`${pattern} *`)));

/** Further arguments, and the places of options, do not matter unless `exactly` is set, as it is for exemptions. */
export function matchesCommand(pattern: string, argv: readonly string[], exactly = false): boolean {
  const spellings = spelled.get(argv) ?? spell(argv.slice(0, MOST_WORDS));
  spelled.set(argv, spellings);
  if (exactly) return argv.length <= MOST_WORDS && spellings.whole.some(compiled(pattern));
  if (startsAny(pattern, spellings.whole)) return true;
  const { options, operands } = partsOf(pattern);
  return options.every((option) => argv.some(compiled(option))) && startsAny(operands, spellings.withoutOptions);
}

/** Why a pattern can never match, if so. */
export function patternProblem(pattern: string): string | undefined {
  if (/^Bash\(.*\)$/.test(pattern)) return "Write the command itself, without Bash(…) around it.";
  return /\s(?:\|\|?|&&|>>?)\s|;\s/.test(pattern.replace(/(["']).*?\1/g, ""))
    ? "A pattern matches one invocation, not a pipeline, list or redirect."
    : undefined;
}
