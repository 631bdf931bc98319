import { runInThisContext } from "node:vm";
import { codeOf } from "./errors.ts";

const SLOT = "bollard.task";

/** Runs synchronous work that cannot check a deadline itself, such as a regular expression, and cuts it off. */
export function withTimeLimit<T>(milliseconds: number, task: () => T): { value: T } | undefined {
  let result: { value: T } | undefined;
  Reflect.set(globalThis, Symbol.for(SLOT), () => {
    result = { value: task() };
  });
  try {
    runInThisContext(`globalThis[Symbol.for("${SLOT}")]()`, { timeout: milliseconds, displayErrors: false });
  } catch (error) {
    if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
  return result;
}
