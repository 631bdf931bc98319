// What the user waits for: the time between two API requests of the real client, less the same with no plugin.
import type { Fixture } from "../harness/fixture.ts";
import { CLIENT_VERSIONS, rivalScript } from "../harness/on-demand.ts";
import { BOLLARD } from "../harness/plugin.ts";
import { type Call, contender, inTurns } from "./contender.ts";
import { printTable } from "./measure.ts";
import { repositoryOf } from "./workload.ts";

/** These really run, inside the fixture. A file that was read before would be answered from the client's memory. */
const CALLS: Readonly<Record<string, Call>> = {
  Read: ({ project }, round) => ({
    tool: "Read",
    input: { file_path: `${project}/packages/p${round % 10}/src/d${round % 10}/f${round}.ts` },
  }),
  "Shell call that only reads": (_, round) => ({
    tool: "Bash",
    input: { command: `ls packages/p${round % 10} | head -5` },
  }),
  "Shell call with its checkpoint": (_, round) => ({ tool: "Bash", input: { command: `expr ${round} + 1` } }),
};

/** Started without a shell, as Bollard's hooks are. */
function rivalPlugin({ home, write }: Fixture): string {
  const hook = { type: "command", command: "node", args: [rivalScript(), "hook", "--coding-cli"] };
  write({
    "~/rival/.claude-plugin/plugin.json": { name: "rival" },
    "~/rival/hooks/hooks.json": { hooks: { PreToolUse: [{ matcher: "*", hooks: [hook] }] } },
  });
  return `${home}/rival`;
}

export async function benchClient(rounds: number): Promise<void> {
  const forRival = repositoryOf(200);
  const contenders = [
    await contender(repositoryOf(200)),
    await contender(repositoryOf(200), BOLLARD),
    await contender(forRival, rivalPlugin(forRival)),
  ];
  const medians = await inTurns(contenders, Object.values(CALLS), rounds);
  const rows = Object.keys(CALLS).map((name, kind) => {
    const [none = 0, own = 0, rival = 0] = medians[kind] ?? [];
    const added = (time: number): string => `+${(time - none).toFixed(0)} ms`;
    return [name, `${none.toFixed(0)} ms`, added(own), added(rival), ((own - none) / (rival - none)).toFixed(2)];
  });
  printTable([`In Claude Code ${CLIENT_VERSIONS[0]}`, "No plugin", "Bollard", "cc-safety-net 2.4.5", "Ratio"], rows);
}
