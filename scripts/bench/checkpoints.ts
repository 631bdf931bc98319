// What a checkpoint and its comparison add to the two hooks of a call, and the worst that a call can cost.
import { rmSync, truncateSync } from "node:fs";
import { emptyFixture, type Fixture } from "../harness/fixture.ts";
import { BOLLARD, type Launch, launchesFor, preToolUse } from "../harness/plugin.ts";
import { type Call, type Contender, contender, inTurns } from "./contender.ts";
import { elapsed, launch, peakIn, peakProbe, percentile, printTable } from "./measure.ts";
import { bashResult, repositoryOf } from "./workload.ts";

const WARM_UP = 3;

let calls = 0;

/** The two hooks of one call that the guard cannot see through. The command is never run. */
function hooksOf(fixture: Fixture, claudeFolder = `${fixture.home}/.claude`): Launch[] {
  const call = { tool_input: { command: "./generate" }, tool_use_id: `call-${calls++}` };
  const events = [preToolUse("Bash", {}), bashResult("done\n")].map((event) => ({ ...event, ...call }));
  const env = { ...fixture.env, CLAUDE_CONFIG_DIR: claudeFolder };
  return events.flatMap((event) => launchesFor(event, { ...fixture, env }));
}

const timeOf = (launches: readonly Launch[]): number => elapsed(() => launches.map((each) => launch(each)));

const sourceFile = (mark: number): string =>
  Array.from({ length: 150 }, (_, line) => `export const value${line} = compute(${mark}, "line ${line}");\n`).join("");

const EDITED = "packages/p0/src/d0/f0.ts";

/** What happens before each call. They run in this order on one project. */
const CHANGES: Readonly<Record<string, (fixture: Fixture, round: number) => void>> = {
  "nothing changed": () => {},
  "one file edited": (fixture, round) => fixture.write({ [EDITED]: sourceFile(round) }),
  "one file added": (fixture, round) => {
    rmSync(`${fixture.project}/packages/p0/new-${round - 1}.ts`, { force: true });
    fixture.write({ [`packages/p0/new-${round}.ts`]: sourceFile(1000 + round) });
  },
  "one of 30 unsaved files edited": (fixture, round) => {
    const indexes = round === -WARM_UP ? Array.from({ length: 30 }, (_, index) => index) : [0];
    for (const index of indexes) fixture.write({ [`packages/p1/draft-${index}.ts`]: sourceFile(2000 + round + index) });
  },
  "after a commit": (fixture, round) => {
    fixture.write({ [EDITED]: sourceFile(3000 + round) });
    fixture.git("commit", "-qm", "Edit", EDITED);
  },
};

interface Round {
  readonly git: number;
  readonly off: number;
  readonly on: number;
}

/** The same hooks with checkpoints on and off. Both read a config file, so that this is the only difference. */
function timeRound(fixture: Fixture, round: number): Round {
  const hooks = (setting: string): number => timeOf(hooksOf(fixture, `${fixture.home}/${setting}`));
  const argv = ["git", "--no-optional-locks", "status", "--porcelain"] as const;
  const git = timeOf([{ argv, env: fixture.env, cwd: fixture.project, input: "" }]);
  return round % 2 === 0 ? { git, off: hooks("off"), on: hooks("on") } : { git, on: hooks("on"), off: hooks("off") };
}

function rowOf(name: string, files: number, rounds: readonly Round[]): string[] {
  const median = (pick: (round: Round) => number): number => percentile(rounds.map(pick), 0.5);
  const [cost, git] = [median(({ on, off }) => on - off), median(({ git }) => git)];
  const limit = files > 2000 ? 2 * git + 30 : 15;
  return [
    `${files.toLocaleString("en")} files, ${name}`,
    ...[cost, median(({ off }) => off), git].map((time) => `${time.toFixed(1)} ms`),
    `${limit.toFixed(0)} ms: ${cost <= limit ? "met" : "missed"}`,
  ];
}

function steadyCost(files: number, rounds: number): string[][] {
  const fixture = repositoryOf(files);
  fixture.write({
    "~/on/bollard.json": { snapshots: { enabled: true } },
    "~/off/bollard.json": { snapshots: { enabled: false } },
  });
  try {
    return Object.entries(CHANGES).map(([name, change]) => {
      const timed: Round[] = [];
      for (let round = -WARM_UP; round < rounds; round++) {
        change(fixture, round);
        timed.push(timeRound(fixture, round));
      }
      return rowOf(name, files, timed.slice(WARM_UP));
    });
  } finally {
    fixture.remove();
  }
}

/** What the user waits for at 2,000 files, with one edited before each call. Here the comparison needs no process. */
async function costInClient(rounds: number): Promise<string[]> {
  const client = (enabled: boolean): Promise<Contender> => {
    const fixture = repositoryOf(2000);
    fixture.write({ "~/.claude/bollard.json": { snapshots: { enabled } } });
    return contender(fixture, BOLLARD);
  };
  const afterEdit: Call = (fixture, round) => {
    fixture.write({ [EDITED]: sourceFile(round) });
    return { tool: "Bash", input: { command: `expr ${round} + 1` } };
  };
  const [[off = 0, on = 0] = []] = await inTurns([await client(false), await client(true)], [afterEdit], rounds);
  return ["2,000 files, one file edited", `${(on - off).toFixed(1)} ms`, `${off.toFixed(1)} ms`];
}

const manyFiles = (folder: string, count: number): Record<string, string> =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${folder}/d${index % 500}/f${index}.txt`, `file ${index}\n`]),
  );

const HARD_CASES: Readonly<Record<string, () => Fixture>> = {
  "First checkpoint, 100,000 files": () => repositoryOf(100_000),
  "A 5 GB file and 300 MB of others": () => {
    const fixture = repositoryOf(200);
    const others = Array.from({ length: 30 }, (_, index) => [
      `data/${index}.bin`,
      Buffer.alloc((index % 3 === 0 ? 20 : 5) << 20, index),
    ]);
    fixture.write({ "video.raw": "", ...Object.fromEntries(others) });
    truncateSync(`${fixture.project}/video.raw`, 5 * 2 ** 30);
    return fixture;
  },
  "50,000 untracked files": () => {
    const fixture = repositoryOf(200);
    fixture.write(manyFiles("scraped", 50_000));
    return fixture;
  },
  "A home folder of 50,000 files": () => {
    const fixture = emptyFixture();
    fixture.write({ ...manyFiles("~/Documents", 48_000), ...manyFiles("~", 2000) });
    return { ...fixture, project: fixture.home };
  },
};

/** From the very first call on, with no code cache, until later ones have caught up. */
function worstCost(name: string, fixture: Fixture): string[] {
  try {
    const probe = peakProbe(fixture.base);
    const peaks: number[] = [];
    const times = Array.from({ length: 12 }, () =>
      elapsed(() => peaks.push(...hooksOf(fixture).map((each) => peakIn(launch(each, ["--require", probe]))))),
    );
    return [
      name,
      `${Math.max(...times).toFixed(0)} ms`,
      `${times.at(-1)?.toFixed(0)} ms`,
      `${Math.max(...peaks).toFixed(0)} MB`,
    ];
  } finally {
    fixture.remove();
  }
}

export async function benchCheckpoints(rounds: number): Promise<void> {
  printTable(
    ["In Claude Code", "Added by checkpoint and comparison", "The call without"],
    [await costInClient(3 * rounds)],
  );
  const steady = [...steadyCost(2000, rounds), ...steadyCost(100_000, Math.ceil(rounds / 8))];
  printTable(["Project", "Added by checkpoint and comparison", "The hooks alone", "`git status`", "Target"], steady);
  const worst = Object.entries(HARD_CASES).map(([name, create]) => worstCost(name, create()));
  printTable(["Project", "Slowest of the first 12 calls", "The twelfth", "Peak memory"], worst);
}
