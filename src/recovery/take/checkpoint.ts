// Takes a snapshot: of the whole unsaved set of some folders, of files at risk, or of both.
import type { Facts } from "../../facts/facts.ts";
import { workRoots } from "../../facts/work-roots.ts";
import { attempt } from "../../support/errors.ts";
import { ancestry, join, parentOf } from "../../support/paths.ts";
import { exists } from "../../support/read.ts";
import { unique } from "../../support/text.ts";
import { poolsFolder } from "../store/git-listing.ts";
import type { Mirror, SavedRepository, Snapshot } from "../store/snapshot.ts";
import type { Store } from "../store/store.ts";
import { keepWithinLimits, roomIn } from "../store/upkeep.ts";
import { Copier } from "./copier.ts";
import { mirrorOf } from "./mirror.ts";
import { mirrorStamp } from "./mirror-stamp.ts";
import { look, stampOf } from "./stamps.ts";
import { type Survey, survey, type Tree } from "./survey.ts";

const MOST_SKIPPED = 200;
const MOST_ABSENT = 2000;

export interface Plan
  extends Pick<Snapshot, "occasion" | "reason" | "roots" | "atRisk" | "commits" | "expected" | "edited"> {
  /** What it can be found by again. */
  readonly tag: string;
  readonly deadline: number;
  /** What `survey` found in the roots, if that is known already. */
  readonly found?: Survey;
  /** One that is built already. */
  readonly scanner?: Facts["scanner"];
}

export interface Taken {
  readonly snapshot: Snapshot;
  /** What it does not cover, apart from the files that it lists as skipped. */
  readonly gaps: readonly string[];
}

/** A folder outside the project counts only if it is a working tree: a visit to /tmp makes no project of it. */
export const coveredRoots = (facts: Facts): string[] =>
  workRoots(facts).filter((root) => root === facts.workspace.project || facts.repository(root)?.root === root);

function privateFolders(paths: readonly string[]): Snapshot["folders"] {
  return unique(unique(paths.map(parentOf)).flatMap(ancestry))
    .map((path) => ({ path, mode: (look(path)?.mode ?? 0o755) & 0o7777 }))
    .filter(({ mode }) => (mode & 0o55) !== 0o55);
}

function isCurrent(store: Store, { commonFolder, mirror }: SavedRepository): boolean {
  if (!mirror || mirror.stamp !== mirrorStamp(commonFolder, mirror.watched)) return false;
  const isListed = mirror.listing === undefined || store.blobs.readJson(mirror.listing) !== undefined;
  return isListed && exists(`${poolsFolder(store)}/${mirror.pool}`);
}

function saveRepositories(
  store: Store,
  copier: Copier,
  trees: readonly Tree[],
  earlier: readonly SavedRepository[],
): SavedRepository[] {
  const mirrors = new Map<string, Mirror | undefined>();
  return trees.map(({ repository, modified, hasStaged }) => {
    const { root, gitFolder, commonFolder } = repository;
    if (!mirrors.has(commonFolder)) {
      const before = earlier.find((each) => each.commonFolder === commonFolder);
      const isKept = before && attempt(() => isCurrent(store, before));
      mirrors.set(commonFolder, isKept ? before.mirror : attempt(() => mirrorOf(store, copier, commonFolder, before)));
    }
    return {
      root,
      gitFolder,
      commonFolder,
      head: repository.head(),
      indexStamp: stampOf(look(`${gitFolder}/index`)),
      hasStaged,
      absent: modified.filter((path) => !look(path)).slice(0, MOST_ABSENT),
      mirror: mirrors.get(commonFolder),
    };
  });
}

/** Throws if the store cannot be written. */
export function takeSnapshot(store: Store, facts: Facts, { tag, deadline, found, scanner, ...plan }: Plan): Taken {
  const project = facts.config.root;
  store.prepare();
  const latest = store.latest(project);
  const earlier = latest && { files: store.open(latest).files, time: Date.parse(latest.time) };
  const { files: unsaved, trees, gaps } = found ?? survey(facts, store, plan.roots, deadline);

  // The `.git` of a worktree or a submodule is a file that says where its repository is.
  const pointers = trees.map(({ repository }) => join(repository.root, ".git"));
  const certain = new Set([...plan.atRisk, ...trees.flatMap(({ modified }) => modified)]);
  const copier = new Copier(store, facts, { deadline, bytes: roomIn(store, facts) }, scanner);
  const files = copier.copy([...plan.atRisk, ...pointers, ...unsaved], earlier, (path) => !certain.has(path));
  const repositories = saveRepositories(store, copier, trees, latest?.repositories ?? []);

  const content = {
    project,
    session: facts.session.id,
    ...plan,
    isComplete: gaps.length === 0,
    files,
    skipped: copier.skipped.slice(0, MOST_SKIPPED),
    folders: privateFolders(files.map(({ path }) => path)),
    repositories,
  };
  const { id, time } = store.add(content, tag, latest);
  attempt(() => keepWithinLimits(store, facts));
  const bare = repositories.filter(({ mirror }) => !mirror?.listing);
  const history = bare.map(({ root }) => `the history of ${facts.display(root)}, which is too large to copy at once`);
  return { snapshot: { id, time, ...content }, gaps: [...gaps, ...history] };
}
