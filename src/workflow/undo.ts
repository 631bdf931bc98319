import { lstatSync, mkdirSync, readFileSync, readlinkSync, renameSync, symlinkSync } from "node:fs";
import type { SavedFile, Snapshot, SnapshotStore } from "../state/snapshots.ts";
import { digest } from "../support/digest.ts";
import { attempt } from "../support/errors.ts";
import { ancestry, parentOf } from "../support/paths.ts";
import { statOf } from "../support/read.ts";
import { writeAtomically } from "../support/write.ts";

export interface Restoration {
  readonly file: SavedFile;
  /** "blocked": a folder is in its place, or a file in its folder's. Undo never deletes. */
  readonly action: "create" | "overwrite" | "unchanged" | "blocked" | "damaged";
}

export function planRestoration(store: SnapshotStore, file: SavedFile): Restoration {
  const entry = attempt(() => lstatSync(file.path));
  const action = (): Restoration["action"] => {
    if (!store.content(file)) return "damaged";
    if (!entry)
      return ancestry(parentOf(file.path)).some((folder) => statOf(folder)?.isDirectory() === false)
        ? "blocked"
        : "create";
    if (!entry.isFile() && !entry.isSymbolicLink()) return "blocked";
    const content = entry.isFile() ? readFileSync(file.path) : readlinkSync(file.path, "buffer");
    return digest(content) === file.blob &&
      entry.isSymbolicLink() === file.isLink &&
      (entry.mode & 0o7777) === file.mode
      ? "unchanged"
      : "overwrite";
  };
  return { file, action: action() };
}

/** Returns the snapshot of what it overwrote. If that cannot be taken, it throws before anything has changed. */
export function restore(store: SnapshotStore, from: Snapshot, plan: readonly Restoration[]): Snapshot | undefined {
  const files = plan.flatMap(({ file, action }) => (action === "overwrite" ? (store.copy(file.path) ?? []) : []));
  const backup =
    files.length > 0
      ? store.add({ project: from.project, reason: `bollard undo ${from.id}`, files, commits: [] })
      : undefined;
  for (const { file, action } of plan) {
    const content = action === "create" || action === "overwrite" ? store.content(file) : undefined;
    if (!content) continue;
    // Going through a new name replaces a link that is in the way, instead of writing through it.
    const draft = `${file.path}.bollard-${process.pid}`;
    for (const folder of ancestry(parentOf(file.path)).reverse()) {
      if (!statOf(folder)) mkdirSync(folder, { mode: from.folders?.find(({ path }) => path === folder)?.mode });
    }
    if (file.isLink) symlinkSync(content, draft);
    else writeAtomically(draft, content, file.mode);
    renameSync(draft, file.path);
  }
  return backup;
}
