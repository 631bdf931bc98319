// Git's status without starting git. In a small project, looking at every file takes less time than starting a process.
import { readdirSync } from "node:fs";
import type { Change, Repository } from "../../facts/repository.ts";
import { readRecord, writeRecord } from "../../state/store.ts";
import { shortKey } from "../../support/digest.ts";
import { attempt } from "../../support/errors.ts";
import { join, relativeTo } from "../../support/paths.ts";
import type { Store } from "../store/store.ts";
import { look, stampOf } from "./stamps.ts";
import { type Stamp, type Sweepable, sweep, sweepSettled } from "./sweep.ts";

/** Beyond this many files, git's threads are quicker. */
const MOST_WATCHED = 8000;
const MOST_TOUCHED = 30;

export type Status = readonly Pick<Change, "path" | "state" | "isFolder" | "staged">[];

/** A folder below the root. Its `names` are itself and the files that git had nothing to say about. */
interface Folder extends Sweepable {
  /** Its other entries that git did not list, joined by slashes. */
  readonly others: string;
}

/** Git's answer, and the working tree as it found it. */
interface Cache {
  readonly basis: string;
  readonly status: Status;
  readonly folders: readonly Folder[];
  /** For the names of each folder. What changed while git looked has none. */
  readonly stamps: readonly (readonly (number | null)[])[];
}

const isCache = (value: unknown): value is Cache =>
  ["status", "folders", "stamps"].every((key) => Array.isArray(Reflect.get(Object(value), key)));

/** What git's answer depends on, besides the working tree. */
function basisOf(repository: Repository): string {
  const { gitFolder, commonFolder } = repository;
  const files = [`${gitFolder}/index`, `${commonFolder}/config`, `${commonFolder}/info/exclude`];
  return [process.version, repository.head(), ...files.map((file) => stampOf(look(file)))].join();
}

const pathsIn = (status: Status): ReadonlySet<string> => new Set(status.map(({ path }) => path));

/** Undefined if there is too much to watch. */
function foldersOf({ root, submodules }: Repository, status: Status): Folder[] | undefined {
  const listed = pathsIn(status);
  const [queue, folders] = [[root], [] as Folder[]];
  let total = 0;
  for (const folder of queue) {
    const entries = readdirSync(folder, { withFileTypes: true });
    total += entries.length;
    if (total > MOST_WATCHED) return undefined;
    const [names, others] = [["."], [] as string[]];
    for (const entry of entries) {
      const path = join(folder, entry.name);
      // Git's answer depends on what a .gitignore says, even if it is listed itself.
      if (listed.has(path) && entry.name !== ".gitignore") continue;
      if (entry.name === ".git" || submodules.includes(path)) {
        others.push(entry.name);
      } else if (entry.isDirectory()) {
        others.push(entry.name);
        queue.push(path);
      } else {
        names.push(entry.name);
      }
    }
    folders.push({ path: relativeTo(folder, root), names: names.join("/"), others: others.join("/") });
  }
  return folders;
}

interface Drift {
  /** Tracked files that may differ from git's answer. */
  readonly touched: string[];
  readonly added: string[];
}

/** Undefined when a name that git did not list has gone, since only git knows what it stood for. */
function newPaths(folder: string, { names, others }: Folder, listed: ReadonlySet<string>): string[] | undefined {
  const known = new Set([...names.split("/").slice(1), ...others.split("/").filter(Boolean)]);
  const now = readdirSync(folder);
  const unknown = now.filter((name) => !known.has(name));
  if (now.length - unknown.length < known.size) return undefined;
  return unknown.map((name) => join(folder, name)).filter((path) => !listed.has(path));
}

/** A loop with no callback: V8 would stop to optimise a small function that runs so often. */
function changedNames({ names }: Folder, now: readonly Stamp[], before: readonly (number | null)[]): string[] {
  const changed: string[] = [];
  let all: string[] | undefined;
  for (let at = 0; at < now.length; at++) {
    if (now[at] === before[at]) continue;
    all ??= names.split("/");
    changed.push(all[at] ?? ".");
  }
  return changed;
}

/** Undefined when only git can tell what has happened. */
function driftOf(root: string, { status, folders, stamps }: Cache): Drift | undefined {
  const swept = sweep(root, folders);
  const listed = pathsIn(status);
  const drift: Drift = { touched: [], added: [] };
  let index = 0;
  for (const folder of folders) {
    const before = stamps[index] ?? [];
    const changed = changedNames(folder, swept[index++] ?? [], before);
    if (changed.length === 0) continue;
    if (before[0] === null) return undefined;
    const path = join(root, folder.path);
    const added = changed[0] === "." ? newPaths(path, folder, listed) : [];
    if (!added) return undefined;
    drift.added.push(...added.slice(0, MOST_TOUCHED + 1));
    drift.touched.push(...changed.filter((name) => name !== ".").map((name) => join(path, name)));
  }
  const all = [...drift.touched, ...drift.added];
  const isPlainFile = (path: string): boolean => !/\/\.git\w*$/.test(path) && look(path)?.isDirectory() === false;
  return all.length <= MOST_TOUCHED && all.every(isPlainFile) ? drift : undefined;
}

function fromCache(root: string, cache: Cache, isWorkAnyway: (path: string) => boolean): Status | undefined {
  const drift = driftOf(root, cache);
  const changedKind = cache.status.some(({ path, isFolder }) => look(path)?.isDirectory() === !isFolder);
  if (!drift?.added.every(isWorkAnyway) || changedKind) return undefined;
  const entries = (paths: readonly string[], state: Change["state"]): Status =>
    paths.map((path) => ({ path, state, isFolder: false, staged: false }));
  return [...cache.status, ...entries(drift.touched, "tracked"), ...entries(drift.added, "untracked")];
}

/**
 * It may name a file that was only touched, and never misses one that changed. Undefined when git gives no answer.
 * A new file counts as untracked if `isWorkAnyway`, that is, if it makes no difference whether git ignores it.
 */
export function statusOf(
  repository: Repository,
  store: Store,
  askedAt: number,
  isWorkAnyway: (path: string) => boolean,
): Status | undefined {
  if (repository.isLarge) return repository.status();
  const file = `${store.folder}/status/${shortKey(repository.root)}.json`;
  const basis = basisOf(repository);
  const cache = readRecord(file);
  const isUsable = isCache(cache) && cache.basis === basis;
  const cached = isUsable && attempt(() => fromCache(repository.root, cache, isWorkAnyway));
  if (cached) return cached;

  const status = repository.status()?.map(({ path, state, isFolder, staged }) => ({ path, state, isFolder, staged }));
  attempt(() => {
    const folders = status && status.length < MOST_WATCHED && foldersOf(repository, status);
    if (folders) writeRecord(file, { basis, status, folders, stamps: sweepSettled(repository.root, folders, askedAt) });
  });
  return status;
}
