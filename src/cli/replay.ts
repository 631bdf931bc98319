import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import type { Command } from "commander";
import { Facts } from "../facts/facts.ts";
import { judge } from "../guard/judge.ts";
import { safely, subjectOf } from "../guard/messages.ts";
import { callsIn, type PastCall, transcriptFolder } from "../host/transcripts.ts";
import { UserError } from "../support/errors.ts";
import { memoize } from "../support/memo.ts";
import { parseJson } from "../support/read.ts";
import { count, shorten, unique } from "../support/text.ts";
import { absolute, factsAround, factsHere, subcommand } from "./context.ts";
import { countByRule, ruleTable } from "./tally.ts";
import { bold, complain, dim, say, sayJson, table } from "./terminal.ts";

function transcriptsAt({ files }: Facts, path: string): string[] {
  if (files.kind(path) === "file") return [path];
  return files
    .walk(path, { maxFolders: 10_000 })
    .files.filter((file) => file.endsWith(".jsonl"))
    .sort();
}

function findTranscripts(facts: Facts, given: readonly string[], all: boolean | undefined): string[] {
  const missing = given.find((path) => !facts.files.kind(absolute(path)));
  if (missing) throw new UserError(`${missing} does not exist.`);
  const own = transcriptFolder(facts.workspace.claudeFolder, all ? undefined : facts.workspace.project);
  const found = (given.length > 0 ? given.map(absolute) : [own]).flatMap((path) => transcriptsAt(facts, path));
  if (found.length === 0)
    throw new UserError(
      `There are no transcripts in ${given.join(", ") || own}. Name a file or folder${all ? "" : ", or add --all for every project"}.`,
    );
  return found;
}

async function* pastCalls(file: string): AsyncGenerator<PastCall> {
  let damaged = 0;
  for await (const line of createInterface({ input: createReadStream(file), crlfDelay: Number.POSITIVE_INFINITY })) {
    const entry = line.trim() === "" ? null : parseJson(line.replace(/^\uFEFF/, ""));
    if (entry === undefined) damaged++;
    yield* callsIn(entry);
  }
  if (damaged > 0)
    complain(`${file}: skipped ${count(damaged, "line")} that ${damaged === 1 ? "is" : "are"} not JSON.`);
}

/** One line that rewrites itself on a terminal, and elsewhere a line now and then. */
function progress(): (text: string, isLast?: boolean) => void {
  let shownAt = Date.now();
  return (text, isLast) => {
    if (!isLast && Date.now() - shownAt < (process.stderr.isTTY ? 100 : 2000)) return;
    shownAt = Date.now();
    process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${isLast ? "" : text}` : `${text}\n`);
  };
}

async function replay(given: string[], options: { all?: boolean; json?: boolean }): Promise<void> {
  const here = factsHere();
  const transcripts = findTranscripts(here, given, options.all);
  // A folder that is gone, or is on another machine, has no facts to judge by: this project stands in for it.
  const surroundings = memoize((cwd) => (here.files.kind(cwd) === "folder" ? factsAround(cwd) : here));
  const report = progress();
  const seen = new Set<string | undefined>();
  const stops = [];
  let calls = 0;
  for (const [index, file] of transcripts.entries()) {
    for await (const { id, call, cwd, time } of pastCalls(file)) {
      // A resumed session repeats the calls of the one before it.
      if (id && time && seen.has(id + time)) continue;
      seen.add(`${id}${time}`);
      const { workspace, config, session } = surroundings(cwd ?? here.workspace.cwd);
      const facts = new Facts(workspace, { ...config, pausedUntil: () => undefined }, session);
      const { verdict, findings } = judge(call, facts);
      const [first] = findings;
      if (first && verdict !== "pass") {
        stops.push({
          transcript: file,
          time,
          tool: call.tool,
          subject: safely(subjectOf(call, facts), facts, 500),
          verdict,
          rules: unique(findings.map(({ rule }) => rule)),
          harm: safely(first.harm, facts, 300),
        });
      }
      report(`${count(++calls, "call")}, transcript ${index + 1} of ${transcripts.length}`);
    }
  }
  report(`${count(calls, "call")}, transcript ${transcripts.length} of ${transcripts.length}`, true);

  if (calls === 0 && given.some((path) => here.files.kind(absolute(path)) === "file" && !path.endsWith(".jsonl")))
    throw new UserError(`There is no tool call in ${given.join(", ")}. Transcripts are .jsonl files.`);

  const rules = countByRule(stops);
  if (options.json) {
    sayJson({ transcripts: transcripts.length, calls, stopped: stops.length, stops, rules });
    return;
  }
  say(
    ...table(
      stops.map(({ verdict, rules: ids, tool, subject }) => [verdict, ids[0] ?? "", tool, shorten(subject, 100)]),
    ),
  );
  say(
    bold(
      `${stops.length} of ${count(calls, "call")} in ${count(transcripts.length, "transcript")} would have been stopped.`,
    ),
    ...ruleTable(rules),
  );
  say(dim("Calls are judged against the files as they are now, not as they were."));
}

export function registerReplay(program: Command): void {
  subcommand(
    program,
    "replay [transcripts...]",
    "Show what the current policy would have stopped in past sessions. Nothing is executed or changed.",
    "replay",
    "replay --all --json",
    "replay session.jsonl",
  )
    .option("--all", "the transcripts of every project, not only this one")
    .option("--json", "print JSON")
    .action(replay);
}
