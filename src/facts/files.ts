import { type Dirent, lstatSync, readdirSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import type { EntryKind } from "../model/invocations.ts";
import { isKnown } from "../model/values.ts";
import { attempt } from "../support/errors.ts";
import { memoize } from "../support/memo.ts";
import { join, nameOf, parentOf, resolvePath } from "../support/paths.ts";
import { readText, statOf } from "../support/read.ts";

const LONGEST_PATH = 4096;

export interface WalkOptions {
  readonly maxFolders: number;
  readonly skipFolder?: (path: string) => boolean;
}

/** Memoised questions about the file system. None of them throws or blocks. */
export class Files {
  /** Does not follow a link. */
  readonly lstat = memoize((path): Stats | undefined =>
    path.length < LONGEST_PATH && isKnown(path) ? attempt(() => lstatSync(path, { throwIfNoEntry: false })) : undefined,
  );

  readonly entries = memoize((folder): readonly Dirent[] =>
    this.kind(folder) === "folder" ? (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) : [],
  );

  /** The first megabyte. */
  readonly text = memoize((path) => (this.lstat(path) ? readText(path) : undefined));

  /** With every link resolved, as far as the path exists. */
  readonly real = memoize((path): string => {
    const entry = this.lstat(path);
    if (entry?.isSymbolicLink() || (entry && process.platform !== "linux")) {
      const resolved = attempt(() => realpathSync.native(path)) ?? attempt(() => readlinkSync(path)) ?? path;
      return resolvePath(parentOf(path), resolved);
    }
    return this.physical(path);
  });

  /** Resolves the folders but not the last name: deleting a link does not touch what it points to. */
  physical(path: string): string {
    const parent = parentOf(path);
    return parent === path || path.length >= LONGEST_PATH ? path : join(this.real(parent), nameOf(path));
  }

  stat(path: string): Stats | undefined {
    const entry = this.lstat(path);
    return entry?.isSymbolicLink() ? statOf(path) : entry;
  }

  kind(path: string): EntryKind | undefined {
    const entry = this.stat(path);
    return entry && (entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other");
  }

  /** The files and links below a folder, nearest first. It does not follow links. */
  walk(root: string, { maxFolders, skipFolder }: WalkOptions): { files: string[]; complete: boolean } {
    const folders = [root];
    const files: string[] = [];
    for (const [visited, folder] of folders.entries()) {
      if (visited >= maxFolders) return { files, complete: false };
      for (const entry of this.entries(folder)) {
        const path = join(folder, entry.name);
        if (!entry.isDirectory()) files.push(path);
        else if (!skipFolder?.(path)) folders.push(path);
      }
    }
    return { files, complete: true };
  }
}
