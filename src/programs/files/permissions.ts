import type { Program } from "../../model/invocations.ts";
import { targetOf } from "../../model/targets.ts";
import { parseOptions } from "../kit/options.ts";
import type { ProgramTable } from "../kit/steps.ts";

const letsEveryoneWrite = (mode: string): boolean =>
  /^0?[0-7]?[0-7]{2}[2367]$|(?:^|,)[ugo]*[ao][ugo]*[+=][rxX]*w/.test(mode) && !/^1777$/.test(mode);

const permit: Program = (invocation) => {
  // `chmod -x file` gives its mode in the form of an option.
  const minusMode = invocation.name === "chmod" && invocation.args.some(({ text }) => /^-[rwxXst]+$/.test(text));
  const options = parseOptions(invocation.args, { long: "--recursive --reference" });
  const hasMode = !minusMode && !options.has("--reference");
  const toEveryone = invocation.name === "chmod" && hasMode && letsEveryoneWrite(options.operands[0]?.text ?? "");
  const recursive = options.has("-R --recursive");
  return options.operands
    .slice(hasMode ? 1 : 0)
    .map((word) => ({ kind: "permit", target: targetOf(invocation, word), recursive, toEveryone }));
};

export const permissions: ProgramTable = { "chmod chown chgrp": permit };
