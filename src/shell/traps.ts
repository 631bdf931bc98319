import type { Frame } from "./frame.ts";
import type { Outcome } from "./scope.ts";

/** Runs a shell's traps as it ends, when the variables that they name have their values. */
export function runTraps(outcomes: readonly Outcome[], frame: Frame): void {
  for (const code of frame.traps.splice(0)) {
    for (const { scope } of outcomes) frame.analysis.evaluate(code, "bash", scope, { ...frame, traps: [] });
  }
}
