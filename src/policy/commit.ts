// What `git add` and `git commit` would record, taking the earlier parts of the same command into account.
import ignore from "ignore";
import type { Facts } from "../facts/facts.ts";
import { isOfNoConcern, repositoryOf } from "../facts/git-losses.ts";
import { type Addition, additions, type Leak, leaksIn, wholeFile } from "../facts/recorded.ts";
import type { Repository } from "../facts/repository.ts";
import { filesInTree, secretFileAt } from "../facts/secret-files.ts";
import type { EffectOf } from "../model/effects.ts";
import { isKnown } from "../model/values.ts";
import { isWithin, join, nameOf, relativeTo, resolvePath } from "../support/paths.ts";
import type { Context, Harm } from "./rule.ts";

const MOST_NEW_FILES = 2000;

const covers = ({ folder }: { folder: string }, pathspecs: readonly string[], path: string): boolean =>
  pathspecs.some((spec) => spec === ":/" || isWithin(path, resolvePath(folder, spec === "*" ? "." : spec)));

/** Whether a .gitignore that the command writes, or one that no repository reads yet, leaves the file out. */
function ignoredByText({ facts, earlier }: Context, root: string, isNew: boolean): (path: string) => boolean {
  const file = join(root, ".gitignore");
  const written = earlier("write")
    .filter(({ target }) => target.path === file)
    .map(({ content }) => content.text);
  if (!isNew && written.length === 0) return () => false;
  const rules = ignore().add([facts.files.text(file) ?? "", ...written].join("\n"));
  return (path) => path !== root && isWithin(path, root) && rules.ignores(relativeTo(path, root));
}

function addedBy(
  stage: EffectOf<"stage">,
  repository: Repository | undefined,
  context: Context,
): Addition[] | undefined {
  const { facts, earlier } = context;
  const isIgnored = ignoredByText(context, repository?.root ?? stage.folder, !repository);
  const found = repository
    ? repository
        .status(stage.paths, stage.folder)
        ?.filter(({ state }) => state === "untracked")
        .map(({ path }) => path)
    : filesInTree(facts, { path: stage.folder, select: (path) => covers(stage, stage.paths, path) });
  const edits = repository ? additions(repository, "unstaged", stage.paths, stage) : [];
  if (!found || !edits || !stage.untracked) return edits;
  const planned = earlier("write")
    .map(({ target }) => target.path)
    .filter((path) => covers(stage, stage.paths, path) && secretFileAt(facts, path) && !repository?.isIgnored(path));
  const copies = earlier("write").flatMap(({ target: { path }, content }) =>
    content.sources.flatMap((source) =>
      source.kind === "file" && source.whole && covers(stage, stage.paths, path) && !repository?.isIgnored(path)
        ? { ...wholeFile(source.path), path }
        : [],
    ),
  );
  return [
    ...edits,
    ...copies,
    ...[...planned, ...found]
      .filter((path) => !isIgnored(path))
      .slice(0, MOST_NEW_FILES)
      .map((path) => (facts.files.lstat(path)?.isFile() ? wholeFile(path) : { path, line: 1, text: "" })),
  ];
}

function recordedBy(commit: EffectOf<"commit">, context: Context): Addition[] | undefined {
  const { facts, earlier } = context;
  const repository = repositoryOf(facts, commit);
  const isHere = ({ folder }: { folder: string }): boolean =>
    repository ? facts.repository(folder) === repository : folder === commit.folder;
  const unstaged = earlier("mutate").filter((each) => each.change === "unstage" && isHere(each));
  const staged = repository ? additions(repository, "staged", commit.paths, commit) : [];
  const added = earlier("stage")
    .filter(isHere)
    .map((stage) => addedBy(stage, repository, context));
  if (!staged || added.includes(undefined)) return undefined;
  const remains = (path: string, always: boolean): boolean =>
    !unstaged.some((each) => (each.names.length === 0 ? always : covers(each, each.names, path)));
  return [
    ...staged.filter(({ path }) => remains(path, true)),
    ...added.flatMap((list) => list ?? []).filter(({ path }) => remains(path, false)),
  ];
}

function namedSecrets(stage: EffectOf<"stage">, facts: Facts): Leak[] {
  const paths = stage.paths.map((spec) => resolvePath(stage.folder, spec));
  const forced = stage.force ? paths.flatMap((path) => filesInTree(facts, { path, select: () => true })) : [];
  return leaksIn(
    facts,
    [...paths, ...forced].filter((path) => !/[*?]/.test(nameOf(path))).map((path) => ({ path, line: 1, text: "" })),
  );
}

export function leaksInCommit(effect: EffectOf<"stage" | "commit">, context: Context): Harm | undefined {
  const { facts } = context;
  if (effect.origin.remote || !isKnown(effect.folder) || isOfNoConcern(facts, effect)) return undefined;
  const recorded = effect.kind === "commit" ? recordedBy(effect, context) : [];
  if (!recorded) return { what: "could not be checked for secrets, as git gave no answer", action: "ask" };
  const leaks = effect.kind === "stage" ? namedSecrets(effect, facts) : leaksIn(facts, recorded);
  const inMessage = effect.kind === "commit" ? facts.scanner().findUnmarked(effect.origin.argv.join(" ")) : [];
  const items = [
    ...leaks.map(({ path, line, label }) => (line ? `${facts.display(path)}:${line} (${label})` : facts.display(path))),
    ...inMessage.map(({ label }) => `the message (${label})`),
  ];
  return items.length > 0 ? { what: "would record secrets in git", items } : undefined;
}
