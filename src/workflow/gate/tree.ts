// A fingerprint of a working tree, and what changed between two of them. Git's index and stash are never touched.
import { createHash } from "node:crypto";
import type { Facts } from "../../facts/facts.ts";
import { isNotTheUsers, isRegenerable, LOCKFILES } from "../../facts/regenerable.ts";
import { isSecretInTree } from "../../facts/secret-files.ts";
import { isRecord } from "../../support/errors.ts";
import { isWithin, join, nameOf, relativeTo } from "../../support/paths.ts";
import { MEGABYTE, readBytes } from "../../support/read.ts";
import { unique } from "../../support/text.ts";
import { countSkips, isTestFile } from "./test-files.ts";

const MAX_FOLDERS = 2000;
const MOST_HASHED = 300;

/** `content` is git's id for it if the file was read, and otherwise repeats `stamp`. A deleted file has neither. */
export interface FileState {
  readonly stamp: string;
  readonly content: string;
  readonly skips?: number;
}

export interface Tree {
  readonly root: string;
  /** The commit that `files` differ from. Without one, `files` is everything. */
  readonly head?: string;
  readonly files: Readonly<Record<string, FileState>>;
}

export const isTree = (value: unknown): value is Tree =>
  isRecord(value) &&
  typeof value.root === "string" &&
  isRecord(value.files) &&
  Object.values(value.files).every(isRecord);

function listFiles(facts: Facts, root: string): { head?: string; paths: string[] } {
  const repository = facts.repository(root);
  const changes = repository?.root === root ? repository.status() : undefined;
  const isWork = (path: string): boolean =>
    LOCKFILES.has(nameOf(path)) || !isRegenerable(path, root, facts.files, "tracked");
  const inSubmodules = (changes ? (repository?.submodules ?? []) : []).flatMap((folder) =>
    facts.repository(folder)?.root === folder ? listFiles(facts, folder).paths : [],
  );
  if (changes) {
    const changed = changes.filter(({ path, state }) => state === "tracked" || (state !== "ignored" && isWork(path)));
    return { head: repository?.head(), paths: [...inSubmodules, ...changed.map(({ path }) => path)] };
  }
  const maxFolders = isWithin(facts.workspace.home, root) ? 1 : MAX_FOLDERS;
  return {
    paths: facts.files
      .walk(root, { maxFolders, skipFolder: isNotTheUsers })
      .files.filter((path) => !path.endsWith(".log") && isWork(path)),
  };
}

/** A file that has the same size and time as in `earlier` is not read again. */
export function fingerprint(facts: Facts, root: string, earlier?: Tree): Tree {
  const { head, paths } = listFiles(facts, root);
  let hashed = 0;
  const stateOf = (path: string, name: string): FileState => {
    const entry = facts.files.lstat(path);
    const stamp = entry ? `${entry.size}@${entry.mtimeMs}` : "";
    const known = earlier?.files[name];
    if (known?.stamp === stamp) return known;
    const isWorthReading =
      entry?.isFile() &&
      entry.size < MEGABYTE &&
      !isSecretInTree(facts, path) &&
      (hashed++ < MOST_HASHED || isTestFile(name));
    const bytes = isWorthReading ? readBytes(path) : undefined;
    if (!bytes) return { stamp, content: stamp };
    const content = createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    return { stamp, content, skips: isTestFile(name) ? countSkips(bytes.toString()) : undefined };
  };
  const files = paths.map((path): [string, FileState] => [
    relativeTo(path, root),
    stateOf(path, relativeTo(path, root)),
  ]);
  return { root, head, files: Object.fromEntries(files) };
}

/** For each file that differs between two commits, its content in each. */
function committedChanges(facts: Facts, before: Tree, after: Tree): Map<string, readonly [string, string]> | undefined {
  if (before.head === after.head) return new Map();
  const range = before.head && after.head && /^\w+$/.test(before.head) ? [before.head, after.head] : undefined;
  const listing = range && facts.repository(after.root)?.git(["diff-tree", "-r", "-z", "--no-renames", ...range]);
  const present = (id: string): string => (/^0+$/.test(id) ? "" : id);
  const entries = listing?.matchAll(/:\d+ \d+ (\w+) (\w+) \w+\0([^\0]+)\0/g);
  return (
    entries && new Map([...entries].map(([, old = "", now = "", name = ""]) => [name, [present(old), present(now)]]))
  );
}

/** The files whose content differs. Committing work changes nothing. Undefined when git cannot tell. */
export function changedFiles(facts: Facts, before: Tree, after: Tree): string[] | undefined {
  const committed = committedChanges(facts, before, after);
  if (!committed) return undefined;
  const differs = (name: string): boolean => {
    const [a, b] = [before.files[name], after.files[name]];
    if (a && b && a.stamp === b.stamp) return false;
    const [old, now] = committed.get(name) ?? (after.head ? ["committed", "committed"] : ["", ""]);
    return (a?.content ?? old) !== (b?.content ?? now);
  };
  return unique([...Object.keys(before.files), ...Object.keys(after.files), ...committed.keys()])
    .filter(differs)
    .map((name) => join(after.root, name));
}
