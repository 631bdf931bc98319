// The analysis and the scanner by themselves.
import { readdirSync, readFileSync } from "node:fs";
import { judge } from "../../src/guard/judge.ts";
import { gatherFacts } from "../../src/guard/setup.ts";
import { shellCall } from "../../src/model/calls.ts";
import { Scanner } from "../../src/secrets/scanner.ts";
import { inputFor, readCases } from "../harness/cases.ts";
import { createFixture } from "../harness/fixture.ts";
import { BOLLARD } from "../harness/plugin.ts";
import { elapsed, medianOf, percentile, printTable } from "./measure.ts";
import { logOutput, ORDINARY_COMMANDS } from "./workload.ts";

const twentySecrets = () =>
  Array.from({ length: 20 }, (_, index) => ({
    name: `KEY_${index}`,
    value: (Math.PI * 1e15 * (index + 1)).toString(36).repeat(3),
  }));

function scannerRows(): string[][] {
  const scanner = new Scanner(twentySecrets());
  const bundles = readdirSync(`${BOLLARD}/dist`)
    .filter((name) => name.includes("."))
    .map((name) => readFileSync(`${BOLLARD}/dist/${name}`, "utf8"));
  const inputs = {
    code: bundles.join(""),
    logs: logOutput(4e6),
    "nothing but token prefixes": "sk- ghp_ eyJ ://a:b ".repeat(2e5),
  };
  return Object.entries(inputs).map(([name, text]) => [
    `Scanner with 20 known values, on ${name}`,
    `${(text.length / 1000 / medianOf(() => scanner.find(text), 5)).toFixed(0)} MB/s`,
  ]);
}

/** `caseFile` has real commands to time in place of the built-in mix. */
export function benchInProcess(caseFile: string | undefined): void {
  const fixture = createFixture();
  try {
    const commands = caseFile
      ? readCases(caseFile).map((each) => String(inputFor(each, fixture).command))
      : Array(50).fill(ORDINARY_COMMANDS).flat();
    const facts = gatherFacts({
      cwd: fixture.project,
      project: fixture.project,
      pluginRoot: BOLLARD,
      env: fixture.env,
    });
    const timeAll = (): number[] => commands.map((command) => elapsed(() => judge(shellCall(command), facts.afresh())));
    timeAll();
    const times = timeAll();
    const analysis = `median ${percentile(times, 0.5).toFixed(3)} ms, p95 ${percentile(times, 0.95).toFixed(3)} ms`;
    printTable(["In process", "Result"], [[`Analysis, ${commands.length} commands`, analysis], ...scannerRows()]);
  } finally {
    fixture.remove();
  }
}
