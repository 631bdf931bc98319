// Finds the unsaved set: what is modified, untracked, or ignored but not regenerable. It only reads.
import { type Dirent, readdirSync } from "node:fs";
import type { Facts } from "../../facts/facts.ts";
import { isHomeCache, isNamedLikeScrap, isRegenerable, type Listing } from "../../facts/regenerable.ts";
import type { Change, Repository } from "../../facts/repository.ts";
import { attempt } from "../../support/errors.ts";
import { memoize } from "../../support/memo.ts";
import { extensionOf, isWithin, join, parentOf, relativeTo } from "../../support/paths.ts";
import { nameSet } from "../../support/text.ts";
import { keyFile } from "../store/key.ts";
import type { Store } from "../store/store.ts";
import { look } from "./stamps.ts";
import { statusOf } from "./status-cache.ts";

const MOST_FILES = 10_000;
/** More are seen than copied, so that the likeliest work can be picked from them. */
const SEEN_PER_FILE = 10;
const MOST_REPOSITORIES = 20;

/** The home folder is no project: it gets its own files and those one folder down. */
const HOME = { depth: 1, files: 1000, skipped: nameSet("Library AppData Applications Downloads snap") };

export interface Tree {
  readonly repository: Repository;
  /** The tracked files that differ from the commit, or are gone. */
  readonly modified: readonly string[];
  readonly hasStaged: boolean;
}

export interface Survey {
  /** The likeliest to be somebody's work come first. */
  readonly files: readonly string[];
  readonly trees: readonly Tree[];
  /** What was not looked at, and why. */
  readonly gaps: readonly string[];
}

/** A few files of a kind are likely to be written by hand, and thousands to be generated. */
function smallGroupsFirst(paths: readonly string[], root: string): string[] {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const key = `${relativeTo(parentOf(path), root).split("/", 1)[0]}/${extensionOf(path)}`;
    const group = groups.get(key) ?? [];
    group.push(path);
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => a.length - b.length).flat();
}

class Surveyor {
  readonly trees: Tree[] = [];
  readonly loose: string[] = [];
  readonly gaps: string[] = [];
  private readonly startedAt = Date.now();
  private readonly queue: (() => void)[] = [];
  private readonly visited = new Set<string>();
  private readonly ownFolders: readonly string[];

  constructor(
    private readonly facts: Facts,
    private readonly store: Store,
    private readonly deadline: number,
    private readonly mostSeen: number,
  ) {
    this.ownFolders = [facts.workspace.claudeFolder, parentOf(keyFile(facts.workspace))];
  }

  /** Nearest first, so that what the deadline cuts off is deep inside something large. */
  run(roots: readonly string[]): void {
    for (const root of roots) {
      if (isWithin(this.facts.workspace.home, root)) this.walkHome(root, 0);
      else this.walk(root, root, "untracked");
    }
    for (const step of this.queue) {
      if (Date.now() > this.deadline || this.loose.length > this.mostSeen) {
        this.gaps.push("the deepest folders, as there is too much to look through");
        return;
      }
      step();
    }
  }

  private isOwn(path: string, root: string): boolean {
    // A project may lie inside the Claude folder. The state folder is left out even then.
    const isInside = (folder: string): boolean => isWithin(path, folder) && !isWithin(root, folder);
    return isWithin(path, this.facts.workspace.stateFolder) || this.ownFolders.some(isInside);
  }

  private isExpendable(path: string, root: string, state: Change["state"], git?: Listing): boolean {
    const { config, files } = this.facts;
    return (
      this.isOwn(path, root) ||
      config.matches(config.files.disposable, path) ||
      isRegenerable(path, root, files, state, git)
    );
  }

  /** SQLite rebuilds its `-shm` file. Telling compiled programs from work means opening them, which the copy does. */
  private addFile(path: string): void {
    if (!path.endsWith("-shm")) this.loose.push(path);
  }

  private entries(folder: string): Dirent[] {
    return attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  }

  private walk(folder: string, root: string, state: Change["state"], git?: Listing): void {
    if (this.visited.has(folder)) return;
    this.visited.add(folder);
    if (look(join(folder, ".git")) && this.enterRepository(folder)) return;
    for (const entry of this.entries(folder)) {
      const path = join(folder, entry.name);
      if (entry.name === ".git") continue;
      if (entry.isDirectory()) this.later(path, root, state, git);
      else if (!this.isScrap(path, state)) this.addFile(path);
    }
  }

  private isScrap(path: string, state: Change["state"]): boolean {
    const { config } = this.facts;
    return isNamedLikeScrap(path, state) || config.matches(config.files.disposable, path);
  }

  private later(folder: string, root: string, state: Change["state"], git?: Listing): void {
    this.queue.push(() => this.isExpendable(folder, root, state, git) || this.walk(folder, root, state, git));
  }

  /** False when git gives no answer: the folder is then taken as one without git. */
  private enterRepository(root: string): boolean {
    if (this.trees.length >= MOST_REPOSITORIES) {
      this.gaps.push(`repositories beyond the first ${MOST_REPOSITORIES}`);
      return true;
    }
    const repository = this.facts.repository(root);
    const tracksFilesIn = repository?.tracksFilesIn;
    const inOutput = (state: Change["state"]) =>
      memoize((folder) => this.isExpendable(folder, root, state, { tracksFilesIn }));
    const isInOutput = { untracked: inOutput("untracked"), ignored: inOutput("ignored") };
    const isWork = (path: string, state: keyof typeof isInOutput): boolean =>
      !isInOutput[state](parentOf(path)) && !this.isScrap(path, state);
    const status =
      repository?.root === root && statusOf(repository, this.store, this.startedAt, (path) => isWork(path, "ignored"));
    if (!repository || !status) {
      this.gaps.push(`the history of ${this.facts.display(root)}, as git gave no answer`);
      return false;
    }
    const modified: string[] = [];
    for (const { path, state, isFolder } of status) {
      if (state === "tracked") modified.push(path);
      else if (isFolder) this.later(path, root, state, { named: path, tracksFilesIn });
      else if (isWork(path, state)) this.addFile(path);
    }
    this.trees.push({ repository, modified, hasStaged: status.some(({ staged }) => staged) });
    for (const submodule of repository.submodules)
      if (look(join(submodule, ".git"))) this.queue.push(() => this.walk(submodule, root, "untracked"));
    return true;
  }

  private walkHome(folder: string, depth: number): void {
    const { home } = this.facts.workspace;
    if (depth === 0) this.gaps.push(`most of ${this.facts.display(folder)}, which is too large to count as a project`);
    for (const entry of this.entries(folder).slice(0, HOME.files)) {
      const path = join(folder, entry.name);
      const isNoPlaceForWork = entry.name.startsWith(".") || HOME.skipped.has(entry.name) || !isWithin(path, home);
      if (!entry.isDirectory()) {
        if (this.loose.length < HOME.files && !this.isScrap(path, "untracked")) this.addFile(path);
      } else if (depth < HOME.depth && !isNoPlaceForWork && !isHomeCache(path, home)) {
        this.queue.push(() => this.isExpendable(path, folder, "untracked") || this.walkHome(path, depth + 1));
      }
    }
  }
}

/** What the agent wrote with a file tool is work, even in `tmp/` or `out/`. */
function isWorkInOutput(path: string, roots: readonly string[], { files, config }: Facts): boolean {
  const root = roots.find((each) => isWithin(path, each));
  if (root === undefined || isNamedLikeScrap(path) || config.matches(config.files.disposable, path)) return false;
  const isInDoubtfulOutput = isRegenerable(parentOf(path), root, files, "ignored") && !isRegenerable(path, root, files);
  return isInDoubtfulOutput && look(path)?.isFile() === true;
}

export function survey(
  facts: Facts,
  store: Store,
  roots: readonly string[],
  deadline: number,
  mostSeen = SEEN_PER_FILE * MOST_FILES,
): Survey {
  const surveyor = new Surveyor(facts, store, deadline, mostSeen);
  surveyor.run(roots);
  const { trees, loose, gaps } = surveyor;
  const [root = ""] = roots;
  const found = new Set([...trees.flatMap(({ modified }) => modified), ...smallGroupsFirst(loose, root)]);
  for (const path of facts.session.noted("created"))
    if (!found.has(path) && isWorkInOutput(path, roots, facts)) found.add(path);
  const all = [...found];
  const [firstOver] = all.slice(MOST_FILES);
  if (firstOver)
    gaps.push(`unsaved files beyond the first ${MOST_FILES}, such as those in ${facts.display(parentOf(firstOver))}`);
  return { files: all.slice(0, MOST_FILES), trees, gaps };
}
