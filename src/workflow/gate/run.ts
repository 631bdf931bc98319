import type { Facts } from "../../facts/facts.ts";
import { onWindows } from "../../support/paths.ts";
import { type Finished, runProcess } from "../../support/process.ts";
import { listed } from "../../support/text.ts";
import { objectionTo } from "../guarded.ts";
import { audit } from "../record.ts";
import type { TestCommand } from "./detect.ts";
import { describeFailure, type Failure, plainText } from "./report.ts";

export type TestResult = TestCommand & { readonly summary: string } & (
    | { readonly outcome: "passed" | "refused" | "missing" | "timeout" }
    | { readonly outcome: "failed"; readonly failure: Failure }
  );

const NOT_INSTALLED =
  /^(?:\S*sh|\/usr\/bin\/env|make): (?:(?:line )?\d+: )?\S+: (?:(?:command )?not found|No such file or directory)|No module named '?pytest|Failed to spawn: `pytest|Command not found: pytest|is not recognized as an internal or external command/m;

/** A stack trace shows that something did run, and a missing script of the project is not for the user to install. */
const OWN_FAULT = /AssertionError|Traceback|^\s+at .*:\d+:\d+|: \.\/(?!node_modules)\S+: /m;

/** The runner itself is absent. A test that fails because some program is missing prints much more than this. */
const isMissing = ({ code, output }: Finished): boolean =>
  code === "missing" ||
  (output.length < 1500 &&
    NOT_INSTALLED.test(output) &&
    !OWN_FAULT.test(output) &&
    describeFailure(output).tests.length === 0);

async function runOne(test: TestCommand, facts: Facts, timeout: number): Promise<TestResult> {
  const { command, cwd } = test;
  const name = `\`${facts.scanner().mask(command)}\`${cwd === facts.workspace.project ? "" : ` in ${facts.display(cwd)}`}`;
  const objection = objectionTo(command, cwd, facts);
  if (objection) return { ...test, outcome: "refused", summary: `${name} was not run. ${objection}` };
  // As `python -m pytest` does, so that a project that is not installed can import its own modules.
  const paths =
    command === "pytest"
      ? { PYTHONPATH: [cwd, facts.workspace.env.PYTHONPATH].filter(Boolean).join(onWindows ? ";" : ":") }
      : {};

  // NODE_TEST_CONTEXT would make Node's runner report to a parent that is not there, and always succeed.
  const env = {
    ...facts.workspace.env,
    ...paths,
    CI: "true",
    NO_COLOR: "1",
    FORCE_COLOR: undefined,
    NODE_TEST_CONTEXT: undefined,
  };
  const finished = await runProcess(command, { cwd, env, timeout });
  const foundNoTests = finished.code === 5 && command.includes("pytest");
  if (finished.code === 0 || foundNoTests)
    return { ...test, outcome: "passed", summary: `${name} ${foundNoTests ? "found no tests" : "passed"}.` };
  if (finished.code === "timeout") {
    return {
      ...test,
      outcome: "timeout",
      summary: `${name} timed out after ${Math.round(timeout / 1000)} s and was ended, with all that it had started. \`gate.timeout\` sets the limit.`,
    };
  }
  const output = facts.scanner().mask(plainText(finished.output));
  if (isMissing({ ...finished, output })) {
    return {
      ...test,
      outcome: "missing",
      summary: `${name} could not run, as its runner is not installed: ${NOT_INSTALLED.exec(output)?.[0] ?? "not found"}`,
    };
  }
  const failure = describeFailure(output);
  return {
    ...test,
    outcome: "failed",
    failure,
    summary: `${name} failed${failure.tests.length > 0 ? `: ${listed(failure.tests, 10)}` : ` with exit code ${finished.code}`}.`,
  };
}

/** The commands share `seconds`. */
export async function runTests(
  tests: readonly TestCommand[],
  facts: Facts,
  seconds = facts.config.gate.timeout,
): Promise<TestResult[]> {
  const deadline = Date.now() + seconds * 1000;
  const results: TestResult[] = [];
  for (const test of tests) {
    const result = await runOne(test, facts, Math.max(deadline - Date.now(), 100));
    audit(facts, { event: "gate", subject: test.command, verdict: result.outcome, detail: result.summary });
    results.push(result);
    if (result.outcome === "timeout") break;
  }
  return results;
}

export const failuresIn = (results: readonly TestResult[]) => results.filter((result) => result.outcome === "failed");

/** For the model. */
export const feedbackOn = (results: readonly TestResult[]): string =>
  failuresIn(results)
    .slice(0, 3)
    .map(({ summary, failure }) => `${summary}\n\n${failure.excerpt}`)
    .join("\n\n");

/** For the user: the runs that gave no answer. */
export const noticesOn = (results: readonly TestResult[]): string[] =>
  results
    .filter(({ outcome }) => outcome !== "passed" && outcome !== "failed")
    .map(({ summary }) => `Bollard: ${summary}`);
