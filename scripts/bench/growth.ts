// What ten times the input costs: as a whole hook process, and for the work alone.
import { judge } from "../../src/guard/judge.ts";
import { gatherFacts } from "../../src/guard/setup.ts";
import { shellCall } from "../../src/model/calls.ts";
import { appendAudit, auditFile } from "../../src/state/audit.ts";
import { appendRecords } from "../../src/state/store.ts";
import { createFixture, type Fixture } from "../harness/fixture.ts";
import { BOLLARD, type HookEvent, launchesFor, preToolUse } from "../harness/plugin.ts";
import { measure, medianOf, printTable } from "./measure.ts";
import { bashResult, logOutput } from "./workload.ts";

const ROUNDS = 15;

interface Load {
  readonly event: HookEvent;
  readonly work: () => unknown;
}

const factsIn = ({ project, env }: Fixture) => gatherFacts({ cwd: project, project, pluginRoot: BOLLARD, env });

const judging = (command: string, fixture: Fixture): Load => ({
  event: preToolUse("Bash", { command }),
  work: () => judge(shellCall(command), factsIn(fixture)),
});

const LOADS: Readonly<Record<string, (size: number, fixture: Fixture) => Load>> = {
  "Command length, 300 lines": (size, fixture) =>
    judging("X=1; echo $X | grep -c 1 && ls src\n".repeat(300 * size), fixture),
  "Output size, 300 KB": (size, fixture) => {
    const text = logOutput(300_000 * size);
    return { event: bashResult(text), work: () => factsIn(fixture).scanner().mask(text) };
  },
  "Custom rules, 100": (size, fixture) => {
    const commands = Array.from({ length: 100 * size }, (_, index) => ({ match: `tool${index} run*`, action: "ask" }));
    fixture.write({ ".claude/bollard.json": { commands } });
    return judging("npm test | tail", fixture);
  },
  "Log size, 3,000 records": (size, fixture) => {
    const { stateFolder } = factsIn(fixture).workspace;
    const record = { time: new Date().toISOString(), project: "app", event: "call", subject: "npm test" } as const;
    appendRecords(auditFile(stateFolder), Array(3000 * size).fill(record));
    return { ...judging("npm test", fixture), work: () => appendAudit(stateFolder, record) };
  },
};

const comparison = ([one = 0, ten = 0]: readonly number[]): string =>
  `${one.toFixed(2)} → ${ten.toFixed(2)} ms, ${(ten / one).toFixed(1)}×`;

export function benchGrowth(): void {
  const rows = Object.entries(LOADS).map(([name, loadOf]) => {
    const [small, large] = [createFixture(), createFixture()];
    try {
      const [one, ten] = [loadOf(1, small), loadOf(10, large)];
      const subjects = [
        { name: "one", launches: launchesFor(one.event, small) },
        { name: "ten", launches: launchesFor(ten.event, large) },
      ];
      const processes = [...measure(subjects, ROUNDS, small.base).values()].map(({ median }) => median);
      // The first run only warms up.
      const alone = [ten, one, ten].map(({ work }) => medianOf(work, ROUNDS)).slice(1);
      return [name, comparison(processes), comparison(alone)];
    } finally {
      for (const fixture of [small, large]) fixture.remove();
    }
  });
  printTable(["Ten times the", "Whole process", "The work alone"], rows);
}
