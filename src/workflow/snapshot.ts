import type { Facts } from "../facts/facts.ts";
import { isSecretInTree } from "../facts/secret-files.ts";
import type { Observed } from "../model/effects.ts";
import { openSnapshots, type SavedFile, type SnapshotStore } from "../state/snapshots.ts";
import { attempt, messageOf } from "../support/errors.ts";
import { ancestry, parentOf } from "../support/paths.ts";
import { MEGABYTE } from "../support/read.ts";
import { count, listed, unique } from "../support/text.ts";
import { workAtRisk } from "./at-risk.ts";

const COPY_TIME = 2000;
/** The whole store may be this many times as large as one snapshot. */
const STORE_FACTOR = 5;

export function pruneSnapshots({ workspace, config }: Facts): void {
  openSnapshots(workspace.stateFolder).prune(
    config.snapshots.maxDays,
    STORE_FACTOR * config.snapshots.maxMegabytes * MEGABYTE,
  );
}

function copyAll(store: SnapshotStore, paths: readonly string[], facts: Facts): SavedFile[] {
  const deadline = Date.now() + COPY_TIME;
  const sizeOf = (path: string): number => facts.files.lstat(path)?.size ?? 0;
  let room = facts.config.snapshots.maxMegabytes * MEGABYTE;
  // Small files first: they are the likeliest to be somebody's work.
  return paths
    .toSorted((a, b) => sizeOf(a) - sizeOf(b))
    .flatMap((path) => {
      // A secret's value is never written anywhere, not even here.
      const isCopied = Date.now() < deadline && !isSecretInTree(facts, path);
      const saved = isCopied ? attempt(() => store.copy(path, room)) : undefined;
      room -= saved?.size ?? 0;
      return saved ?? [];
    });
}

/** Copies what the effects may destroy. Returns a sentence on what came of it, unless nothing was at risk. */
export function takeSnapshot(effects: readonly Observed[], reason: () => string, facts: Facts): string | undefined {
  const { workspace, config } = facts;
  const isDestructive = effects.some(
    ({ kind }) => kind === "delete" || kind === "discard" || kind === "clean" || kind.startsWith("drop-"),
  );
  if (!config.snapshots.enabled)
    return isDestructive ? "No snapshot was taken: snapshots are switched off." : undefined;
  try {
    const { files: paths, commits, doubt } = workAtRisk(effects, facts);
    if (paths.length + commits.length === 0)
      return isDestructive ? `No snapshot was taken: ${doubt ?? "no unsaved file was found to copy"}.` : undefined;
    const store = openSnapshots(workspace.stateFolder);
    const files = copyAll(store, paths, facts);
    const copied = new Set(files.map(({ path }) => path));
    const left = paths.filter((path) => !copied.has(path)).map((path) => facts.display(path));
    const gap = left.length > 0 ? ` Not copied, being secret, too large or impossible to store: ${listed(left)}.` : "";
    if (files.length + commits.length === 0) return `No snapshot was taken.${gap}`;
    const parents = unique(files.flatMap(({ path }) => ancestry(parentOf(path))));
    const folders = parents
      .map((path) => ({ path, mode: (facts.files.lstat(path)?.mode ?? 0o755) & 0o7777 }))
      .filter(({ mode }) => (mode & 0o55) !== 0o55);
    const { id } = store.add({ project: config.root, reason: reason(), files, folders, commits });
    // Pruning reads every snapshot, so small ones leave it to the next large one or to the next session.
    if (files.some(({ size }) => size > MEGABYTE / 4) || files.length > 20) pruneSnapshots(facts);
    const held = [
      files.length > 0 && count(files.length, "file"),
      commits.length > 0 && count(commits.length, "commit"),
    ]
      .filter(Boolean)
      .join(" and ");
    return `A snapshot of ${held} was taken first: \`bollard undo ${id}\`.${gap}`;
  } catch (error) {
    return `No snapshot was taken: ${messageOf(error)}.`;
  }
}
