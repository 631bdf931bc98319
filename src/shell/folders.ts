// `cd`, `pushd` and `popd`.
import { pathOf, UNKNOWN_FOLDER } from "../model/targets.ts";
import { isKnown, literal, type Word } from "../model/values.ts";
import type { Frame } from "./frame.ts";
import { ends, type Outcome, type Scope } from "./scope.ts";

const movedTo = (scope: Scope, cwd: string): Scope => ({
  ...scope,
  cwd,
  variables: scope.variables.set("OLDPWD", [literal(scope.cwd)]),
});

/** A `cd` that may fail has two outcomes, since what follows a `;` runs either way. */
export function changeFolder(args: readonly Word[], scope: Scope, frame: Frame, push = false): Outcome[] {
  const operand = args.find((arg) => !/^-(?:-|[LPe@]+)$/.test(arg.text));
  const word = !operand || operand.text === "-" ? scope.variables.value(operand ? "OLDPWD" : "HOME") : operand;
  const cwd = pathOf({ cwd: scope.cwd, language: frame.language }, word.text || ".");
  const moved = { ...movedTo(scope, cwd), pushed: push ? [...scope.pushed.slice(-50), scope.cwd] : scope.pushed };
  // A script's author knows that its folders will be there; doubting each one is not definite harm.
  if (frame.scripted || frame.remote || (isKnown(cwd) && frame.disk.kind(cwd) === "folder")) return ends(moved, "ok");
  return [...ends(moved, "ok"), ...ends(scope, "failed")];
}

export const popFolder = (scope: Scope): Outcome[] =>
  ends({ ...movedTo(scope, scope.pushed.at(-1) ?? UNKNOWN_FOLDER), pushed: scope.pushed.slice(0, -1) }, "ok");
