import type { Program } from "../../model/invocations.ts";
import { pathOf } from "../../model/targets.ts";
import { parseOptions } from "../kit/options.ts";
import { type ProgramTable, remove, write } from "../kit/steps.ts";

const rm: Program = (invocation) => {
  const options = parseOptions(invocation.args, { long: "--recursive --force" });
  return options.operands.flatMap((word) => remove(invocation, word, options.has("-r -R --recursive")));
};

const removeTrees: Program = (invocation) => {
  const options = parseOptions(invocation.args);
  if (options.has("--dry-run -h --help")) return [];
  // These tools expand globs themselves, so a quoted one is as good as an unquoted one.
  const isPattern = (text: string): boolean => /[*?]/.test(text);
  const patterns = options.operands.filter(
    (word) => isPattern(word.text) && !word.glob && /^[\w@./*?{},-]+$/.test(word.text),
  );
  return [
    ...options.operands.filter((word) => !patterns.includes(word)).flatMap((word) => remove(invocation, word, true)),
    ...patterns.map((word) => ({ kind: "script" as const, code: { ...word, text: `rm -r -- ${word.text}` } })),
  ];
};

const shred: Program = (invocation) =>
  parseOptions(invocation.args, { value: "-n -s --iterations --size --random-source" }).operands.flatMap((word) =>
    pathOf(invocation, word.text).startsWith("/dev/")
      ? write(invocation, word, "replace")
      : remove(invocation, word, false),
  );

const truncate: Program = (invocation) => {
  const options = parseOptions(invocation.args, { value: "-s -r --size --reference" });
  const size = options.value("-s --size")?.text ?? "";
  if (/^[+>]/.test(size)) return [];
  return options.operands.flatMap((word) =>
    /^0+[a-z]*$/i.test(size) ? remove(invocation, word, false) : write(invocation, word, "edit"),
  );
};

export const deleters: ProgramTable = {
  "rm grm unlink srm": rm,
  "rimraf del-cli premove": removeTrees,
  shred,
  truncate,
};
