import type { Command } from "commander";
import { quote } from "shell-quote";
import type { Facts } from "../facts/facts.ts";
import { openSnapshots, type Snapshot } from "../state/snapshots.ts";
import { UserError } from "../support/errors.ts";
import { isWithin } from "../support/paths.ts";
import { count, listed, oneLine, shorten } from "../support/text.ts";
import { planRestoration, restore } from "../workflow/undo.ts";
import { absolute, factsHere, subcommand } from "./context.ts";
import { bold, confirmed, localTime, say, sayJson, table } from "./terminal.ts";

const belongsHere = ({ config, workspace }: Facts, { project, files }: Snapshot): boolean =>
  project === config.root ||
  files.some(({ path }) => isWithin(path, config.root) && !isWithin(workspace.home, config.root));

const contentsOf = ({ files, commits }: Snapshot, facts: Facts): string =>
  listed(
    [
      ...files.map(({ path }) => facts.display(path)),
      ...commits.map(({ ref, commit }) => `${ref} at ${commit.slice(0, 10)}`),
    ],
    3,
  );

function list(options: { json?: boolean; all?: boolean }): void {
  const facts = factsHere();
  const snapshots = openSnapshots(facts.workspace.stateFolder)
    .list()
    .filter((snapshot) => options.all || belongsHere(facts, snapshot));
  if (options.json)
    sayJson(snapshots.map(({ files, ...rest }) => ({ ...rest, files: files.map(({ blob: _, ...file }) => file) })));
  else if (snapshots.length === 0) say(`There are no snapshots${options.all ? "" : " for this project"}.`);
  else
    say(
      ...table(
        snapshots.map((snapshot) => [
          snapshot.id,
          localTime(snapshot.time),
          shorten(snapshot.reason, 40),
          contentsOf(snapshot, facts),
        ]),
      ),
    );
}

/** Undo leaves refs and the stash alone, and says how to bring a commit back. */
const commandFor = ({ repository, ref, commit }: Snapshot["commits"][number]): string =>
  quote([
    "git",
    "-C",
    repository,
    ...(ref.startsWith("stash")
      ? ["stash", "store", "-m", "restored"]
      : ["branch", ref.replace(/^refs\/(?:heads\/)?/, "")]),
    commit,
  ]);

async function undo(args: string[], options: { yes?: boolean }): Promise<void> {
  const facts = factsHere();
  const store = openSnapshots(facts.workspace.stateFolder);
  const all = store.list();
  const named = all.find(({ id }) => id === args[0]);
  const wanted = args.slice(named ? 1 : 0).map((path) => facts.files.physical(absolute(path)));
  const isWanted = (path: string): boolean => wanted.length === 0 || wanted.some((each) => isWithin(path, each));
  const snapshot =
    named ??
    all.find((each) => (wanted.length > 0 ? each.files.some(({ path }) => isWanted(path)) : belongsHere(facts, each)));
  if (!snapshot)
    throw new UserError(
      args[0]
        ? `No snapshot has the id or the file "${args[0]}". \`bollard snapshots\` lists them.`
        : "There are no snapshots for this project.",
    );
  const absent = wanted.find((each) => !snapshot.files.some(({ path }) => isWithin(path, each)));
  if (absent) throw new UserError(`Snapshot ${snapshot.id} does not hold ${facts.display(absent)}.`);

  const plan = snapshot.files.filter(({ path }) => isWanted(path)).map((file) => planRestoration(store, file));
  say(
    `${bold(`Snapshot ${snapshot.id}`)}, ${localTime(snapshot.time)}, before: ${oneLine(snapshot.reason)}`,
    ...table(
      plan.map(({ action, file }) => [action, facts.display(file.path)]),
      "  ",
    ),
  );
  for (const commit of wanted.length > 0 ? [] : snapshot.commits)
    say(
      oneLine(`${commit.ref} was at ${commit.commit.slice(0, 10)}. To bring it back:`),
      `  ${oneLine(commandFor(commit))}`,
    );
  const todo = plan.filter(({ action }) => action === "create" || action === "overwrite");
  const stuck = plan.filter(({ action }) => action === "blocked" || action === "damaged");

  if (todo.length > 0 && (await confirmed(`Restore ${count(todo.length, "file")}?`, options.yes))) {
    const backup = restore(store, snapshot, plan);
    say(`Restored ${count(todo.length, "file")}.${backup ? ` What was overwritten is in snapshot ${backup.id}.` : ""}`);
  } else if (plan.length > 0 && todo.length + stuck.length === 0) say("Everything is already as in the snapshot.");
  if (stuck.length > 0)
    throw new UserError(
      `${count(stuck.length, "file")} cannot be restored: "blocked" has something else in its place, which undo never deletes, and "damaged" has lost its copy.`,
    );
}

export function registerUndo(program: Command): void {
  subcommand(
    program,
    "snapshots",
    "List the copies taken before unsaved work was deleted or overwritten.",
    "snapshots",
    "snapshots --all --json",
  )
    .option("--all", "of every project")
    .option("--json", "print JSON")
    .action(list);
  subcommand(
    program,
    "undo [id-and-paths...]",
    "Preview and restore a snapshot, the newest by default. It never deletes.",
    "undo",
    "undo notes.md --yes",
    "undo mjdk3x9q2a src",
  )
    .usage("[ID] [PATH...] [--yes]")
    .option("-y, --yes", "restore without asking")
    .action(undo);
}
