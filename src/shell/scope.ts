// The state of a shell at one point of a script. Where control flow forks, each branch carries its own.
import { UNKNOWN_FOLDER } from "../model/targets.ts";
import { literal, unknown, type Word } from "../model/values.ts";
import type { Variables } from "./variables.ts";

export type ShellOption = "errexit" | "xtrace" | "allexport" | "dotglob";

export interface Scope {
  readonly cwd: string;
  readonly pushed: readonly string[];
  readonly variables: Variables;
  /** `$0`, `$1` and so on. */
  readonly args: readonly Word[];
  readonly options: Readonly<Partial<Record<ShellOption, boolean>>>;
}

export const newScope = (cwd: string, variables: Variables, args: readonly Word[] = [literal("bash")]): Scope => ({
  cwd,
  pushed: [],
  variables,
  args,
  options: {},
});

export type Status = "ok" | "failed" | "either";

/** One way in which a command may end. */
export interface Outcome {
  readonly scope: Scope;
  readonly status: Status;
  /** A test decided the status, so the other branch really does not run. */
  readonly proven?: boolean;
  readonly jump?: "exit" | "return" | "break" | "continue";
}

export const ends = (scope: Scope, status: Status = "either"): Outcome[] => [{ scope, status }];

function mergeScopes(a: Scope, b: Scope): Scope {
  if (a === b) return a;
  const longer = a.args.length >= b.args.length ? a.args : b.args;
  return {
    ...a,
    cwd: a.cwd === b.cwd ? a.cwd : UNKNOWN_FOLDER,
    variables: a.variables.merge(b.variables),
    args: longer.map((arg, index) => (a.args[index]?.text === b.args[index]?.text ? arg : unknown(arg.sources))),
  };
}

const mergeOutcomes = (a: Outcome, b: Outcome): Outcome => ({
  scope: mergeScopes(a.scope, b.scope),
  status: a.status === b.status ? a.status : "either",
  proven: a.proven && b.proven && a.status === b.status,
  jump: a.jump,
});

function mergeWhere(outcomes: readonly Outcome[], belong: (a: Outcome, b: Outcome) => boolean): Outcome[] {
  const groups: Outcome[] = [];
  for (const outcome of outcomes) {
    const index = groups.findIndex((group) => group.jump === outcome.jump && belong(group, outcome));
    const group = groups[index];
    if (group) groups[index] = mergeOutcomes(group, outcome);
    else groups.push(outcome);
  }
  return groups;
}

/** Keeps the number of branches bounded, giving up variables before it gives up working directories. */
export function settle(outcomes: Outcome[], most: number): Outcome[] {
  if (outcomes.length < 2) return outcomes;
  const distinct = mergeWhere(outcomes, (a, b) => a.scope === b.scope);
  if (distinct.length <= most) return distinct;
  const byFolder = mergeWhere(distinct, (a, b) => a.scope.cwd === b.scope.cwd);
  const first = byFolder.slice(0, most - 1);
  return [...first, ...mergeWhere(byFolder.slice(first.length), () => true)];
}
