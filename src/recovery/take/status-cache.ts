// Git's status without starting git. In a small project, looking at every file takes less time than starting a process.
import { readdirSync } from "node:fs";
import type { Change, Repository } from "../../facts/repository.ts";
import { readRecord, writeRecord } from "../../state/store.ts";
import { shortKey } from "../../support/digest.ts";
import { attempt } from "../../support/errors.ts";
import { join, relativeTo } from "../../support/paths.ts";
import type { Store } from "../store/store.ts";
import { isSettled, look, stampOf, stampsBelow } from "./stamps.ts";

/** Beyond this many files, git's threads are quicker. */
const MOST_WATCHED = 8000;
const MOST_TOUCHED = 30;

export type Status = readonly Pick<Change, "path" | "state" | "isFolder" | "staged">[];

/** The working tree as git's answer found it. It is read on every call, so it is a few long values, not many short ones. */
interface Watched {
  /** Relative to the root and joined by NUL: first the folders, then the files that git had nothing to say about. */
  readonly paths: string;
  readonly stamps: readonly number[];
  /** All the entries of each folder, joined by slashes. */
  readonly listings: readonly string[];
}

interface Cache extends Watched {
  readonly basis: string;
  readonly status: Status;
}

const isCache = (value: unknown): value is Cache =>
  ["status", "stamps", "listings"].every((key) => Array.isArray(Reflect.get(Object(value), key)));

/** What git's answer depends on, besides the working tree. */
function basisOf(repository: Repository): string {
  const { gitFolder, commonFolder } = repository;
  const files = [`${gitFolder}/index`, `${commonFolder}/config`, `${commonFolder}/info/exclude`];
  return [repository.head(), ...files.map((file) => stampOf(look(file)))].join();
}

/** Undefined if there is too much to watch. What changed while git looked gets a stamp that will not match. */
function watch({ root, submodules }: Repository, status: Status, askedAt: number): Watched | undefined {
  const listed = new Set(status.map(({ path }) => path));
  const settledStamp = (path: string): number => {
    const entry = look(path);
    return entry && isSettled(entry, askedAt) ? stampOf(entry) : -1;
  };
  const [folders, files, listings] = [[root], [] as string[], [] as string[]];
  let total = 0;
  for (const folder of folders) {
    const entries = readdirSync(folder, { withFileTypes: true });
    total += entries.length;
    if (total > MOST_WATCHED) return undefined;
    listings.push(entries.map(({ name }) => name).join("/"));
    for (const entry of entries) {
      const path = join(folder, entry.name);
      // Git's answer depends on what a .gitignore says, even if it is listed itself.
      if (entry.name === ".git" || (listed.has(path) && entry.name !== ".gitignore")) continue;
      if (!entry.isDirectory()) files.push(path);
      else if (!submodules.includes(path)) folders.push(path);
    }
  }
  const paths = [...folders, ...files];
  const stamps = paths.map(settledStamp);
  return {
    paths: paths.map((path) => relativeTo(path, root) || ".").join("\0"),
    stamps,
    listings: listings.map((listing, index) => (stamps[index] === -1 ? "/" : listing)),
  };
}

interface Drift {
  /** Tracked files that may differ from git's answer. */
  readonly touched: string[];
  readonly added: string[];
}

/** Undefined when a name has gone, since only git knows whether it was tracked. */
function newNames(folder: string, listing: string): string[] | undefined {
  const known = new Set(listing.split("/"));
  const now = readdirSync(folder);
  const added = now.filter((name) => !known.has(name));
  return now.length - added.length === known.size ? added.map((name) => join(folder, name)) : undefined;
}

/** Undefined when only git can tell what has happened. */
function driftOf(root: string, watched: Watched): Drift | undefined {
  const paths = watched.paths.split("\0");
  const stamps = stampsBelow(root, paths);
  const drift: Drift = { touched: [], added: [] };
  for (let index = 0; index < paths.length; index++) {
    if (stamps[index] === watched.stamps[index]) continue;
    const path = index === 0 ? root : join(root, paths[index] ?? "");
    const listing = watched.listings[index];
    if (listing === undefined) {
      drift.touched.push(path);
      continue;
    }
    const added = newNames(path, listing);
    if (!added) return undefined;
    drift.added.push(...added.slice(0, MOST_TOUCHED + 1));
  }
  const all = [...drift.touched, ...drift.added];
  const isPlainFile = (path: string): boolean => !/\/\.git\w*$/.test(path) && look(path)?.isDirectory() === false;
  return all.length <= MOST_TOUCHED && all.every(isPlainFile) ? drift : undefined;
}

function fromCache(root: string, cache: Cache, isWorkAnyway: (path: string) => boolean): Status | undefined {
  const drift = driftOf(root, cache);
  const changedKind = cache.status.some(({ path, isFolder }) => !isFolder && look(path)?.isDirectory());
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
    const watched = status && status.length < MOST_WATCHED && watch(repository, status, askedAt);
    if (watched) writeRecord(file, { basis, status, ...watched });
  });
  return status;
}
