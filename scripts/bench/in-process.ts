// The analysis and the scanner by themselves, and how their cost grows.
import { readdirSync, readFileSync } from "node:fs";
import { judge } from "../../src/guard/judge.ts";
import { gatherFacts } from "../../src/guard/setup.ts";
import { shellCall } from "../../src/model/calls.ts";
import { Scanner } from "../../src/secrets/scanner.ts";
import { appendAudit, auditFile } from "../../src/state/audit.ts";
import { appendRecords } from "../../src/state/store.ts";
import { inputFor, readCases } from "../harness/cases.ts";
import { createFixture } from "../harness/fixture.ts";
import { BOLLARD } from "../harness/plugin.ts";
import { elapsed, percentile, printTable } from "./measure.ts";
import { logOutput, ORDINARY_COMMANDS } from "./workload.ts";

const medianOf = (task: () => unknown, runs = 15): number =>
  percentile(
    Array.from({ length: runs }, () => elapsed(task)),
    0.5,
  );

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
  const factsNow = () =>
    gatherFacts({ cwd: fixture.project, project: fixture.project, pluginRoot: BOLLARD, env: fixture.env });
  try {
    const commands = caseFile
      ? readCases(caseFile).map((each) => String(inputFor(each, fixture).command))
      : Array(50).fill(ORDINARY_COMMANDS).flat();
    const facts = factsNow();
    const timeAll = (): number[] => commands.map((command) => elapsed(() => judge(shellCall(command), facts.afresh())));
    timeAll();
    const times = timeAll();
    const analysis = `median ${percentile(times, 0.5).toFixed(3)} ms, p95 ${percentile(times, 0.95).toFixed(3)} ms`;
    printTable(["In process", "Result"], [[`Analysis, ${commands.length} commands`, analysis], ...scannerRows()]);

    const scanner = new Scanner(twentySecrets());
    const record = {
      time: new Date().toISOString(),
      project: fixture.project,
      event: "call",
      subject: "npm test",
    } as const;
    const growth: Record<string, (size: number) => () => unknown> = {
      "Command length, 300 lines": (size) => () =>
        judge(shellCall("X=1; echo $X | grep -c 1 && ls src\n".repeat(300 * size)), facts.afresh()),
      "Output size, 300 KB": (size) => {
        const text = logOutput(300_000 * size);
        return () => scanner.mask(text);
      },
      "Custom rules, 100": (size) => {
        fixture.write({
          ".claude/bollard.json": {
            commands: Array.from({ length: 100 * size }, (_, index) => ({ match: `tool${index} run*`, action: "ask" })),
          },
        });
        return () => judge(shellCall("npm test | tail"), factsNow());
      },
      "Log size, 3,000 records": (size) => {
        const folder = `${fixture.base}/log-${size}`;
        appendRecords(auditFile(folder), Array(3000 * size).fill(record));
        return () => appendAudit(folder, record);
      },
    };
    const rows = Object.entries(growth).map(([name, taskOf]) => {
      const [, one = 0, ten = 0] = [10, 1, 10].map((size) => medianOf(taskOf(size)));
      return [name, `${one.toFixed(2)} ms`, `${ten.toFixed(2)} ms`, `${(ten / one).toFixed(1)}×`];
    });
    printTable(["Growth", "Time", "Ten times as much", "Ratio"], rows);
  } finally {
    fixture.remove();
  }
}
