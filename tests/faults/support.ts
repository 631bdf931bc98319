// These tests go through the real bundle. No fault may open the guard, hang it or lose a record.
import { expect, test } from "vitest";
import { onWindows, preToolUse } from "../support/index.ts";

export const RESET = preToolUse("Bash", { command: "git reset --hard" });
export const onPosix = test.skipIf(onWindows);

/** Runs `code` in the hook's process before Bollard does. */
export function preloading(app, code) {
  app.write({ "~/preload.cjs": code });
  app.env.NODE_OPTIONS = `--require "${app.path("~/preload.cjs")}"`;
}

export async function expectGuarded(app) {
  const answers = [await app.bash("git reset --hard"), await app.bash("rm notes.md"), await app.bash("ls")];
  expect(answers.map(({ verdict }) => verdict)).toEqual(["deny", "ask", "pass"]);
  return answers;
}
