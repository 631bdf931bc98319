// Copies files into the store, within a budget. A file whose stamp is as in the last checkpoint is not read again.
import { closeSync, constants, openSync, readlinkSync, readSync, type Stats } from "node:fs";
import type { Facts } from "../../facts/facts.ts";
import { isCompiled } from "../../facts/regenerable.ts";
import { isSecretInTree } from "../../facts/secret-files.ts";
import { codeOf, messageOf } from "../../support/errors.ts";
import { MEGABYTE } from "../../support/read.ts";
import { isSealed } from "../store/blobs.ts";
import { byPath, type SavedFile, type SkippedFile } from "../store/snapshot.ts";
import type { Store } from "../store/store.ts";
import { isSettled, look, stampOf } from "./stamps.ts";

const LARGEST_FILE = 100 * MEGABYTE;
/** Larger files are streamed, which a secret cannot be. */
const LARGEST_IN_MEMORY = 8 * MEGABYTE;
/** So many small files are copied however late it is. */
const ALWAYS = { files: 100, size: MEGABYTE / 4 };

/** A SQLite database is only whole together with these. */
export const SIDE_FILE = /-(?:wal|journal)$/;

export interface Budget {
  readonly deadline: number;
  readonly bytes: number;
}

/** Files that were copied earlier, and when. */
export interface Earlier {
  readonly files: readonly SavedFile[];
  readonly time: number;
}

interface Found {
  readonly path: string;
  readonly entry: Stats;
}

class Skip extends Error {}

export const LEFT_OUT_BY_CHOICE = "secret";

export class Copier {
  readonly skipped: SkippedFile[] = [];
  room: number;
  private copied = 0;
  /** One buffer serves every file, which keeps memory flat. */
  private scratch = Buffer.alloc(0);

  constructor(
    private readonly store: Store,
    private readonly facts: Facts,
    readonly budget: Budget,
    private readonly scanner = facts.scanner,
  ) {
    this.room = budget.bytes;
  }

  /** `mayBeOutput` says where a compiled program needs no copy. */
  copy(paths: readonly string[], earlier?: Earlier, mayBeOutput = (_: string): boolean => false): SavedFile[] {
    const known = byPath(earlier?.files ?? []);
    const saveOne = (found: Found): SavedFile | undefined => {
      const old = known.get(found.path);
      const isKnown = old?.stamp === stampOf(found.entry) && this.store.blobs.isUntouched(old, earlier?.time ?? 0);
      // The config may have changed its mind about a secret.
      if (isKnown && (isSealed(old.blob) ? this.facts.config.snapshots.secrets : !this.isListedSecret(old.path)))
        return old;
      return this.read(found, mayBeOutput(found.path));
    };
    return groupsOf(paths).flatMap((group) => this.saveGroup(group, saveOne));
  }

  private isListedSecret(path: string): boolean {
    const { config } = this.facts;
    return config.matches(config.files.secret, path);
  }

  private saveGroup(group: readonly Found[], saveOne: (found: Found) => SavedFile | undefined): SavedFile[] {
    const size = group.reduce((sum, { entry }) => sum + entry.size, 0);
    try {
      if (size > Math.min(this.room, LARGEST_FILE)) throw new Skip("too large");
      let saved = group.flatMap((found) => saveOne(found) ?? []);
      // A database that was written to meanwhile may not fit its log any more.
      if (group.length > 1 && group.some(({ path, entry }) => stampOf(look(path)) !== stampOf(entry)))
        saved = group.flatMap(({ path }) => foundAt(path)).flatMap((found) => saveOne(found) ?? []);
      if (saved.length > 0) this.room -= size;
      return saved;
    } catch (error) {
      if (codeOf(error) === "ENOSPC") throw error;
      const why = error instanceof Skip ? error.message : `not copied: ${codeOf(error) ?? messageOf(error)}`;
      for (const { path, entry } of group) if (look(path)) this.skipped.push({ path, size: entry.size, why });
      return [];
    }
  }

  private read({ path, entry }: Found, mayBeOutput: boolean): SavedFile | undefined {
    const now = Date.now();
    const isGranted = this.copied++ < ALWAYS.files && entry.size <= ALWAYS.size;
    if (now > this.budget.deadline && !isGranted) throw new Skip("out of time");
    const stored = entry.isFile() ? this.readFile(path, entry.size, mayBeOutput) : this.readLink(path);
    const stamp = isSettled(entry, now) ? stampOf(entry) : 0;
    const changedAt = Math.floor(entry.ctimeMs);
    return stored && { path, mode: entry.mode & 0o7777, ...stored, isLink: !entry.isFile(), stamp, changedAt };
  }

  private readLink(path: string): Pick<SavedFile, "blob" | "size"> {
    const target = readlinkSync(path, "buffer");
    return { blob: this.store.blobs.put(target), size: target.length };
  }

  private readFile(path: string, size: number, mayBeOutput: boolean): Pick<SavedFile, "blob" | "size"> | undefined {
    const { store, facts } = this;
    const isSecret = isSecretInTree(facts, path);
    if (isSecret && !facts.config.snapshots.secrets) throw new Skip(LEFT_OUT_BY_CHOICE);
    if (isSecret && size > LARGEST_IN_MEMORY) throw new Skip("too large");
    // Should it have become a pipe or a link by now, opening it must neither wait nor lead elsewhere.
    const source = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOFOLLOW ?? 0));
    try {
      if (mayBeOutput && isCompiled(this.start(source, 4))) return undefined;
      if (size > LARGEST_IN_MEMORY) {
        const streamed = store.blobs.putStreamed(source, this.budget.deadline);
        if (!streamed) throw new Skip("out of time");
        return streamed;
      }
      const content = this.start(source, size);
      const blob = isSecret || this.holdsSecret(content) ? store.blobs.putSealed(content) : store.blobs.put(content);
      return { blob, size: content.length };
    } finally {
      closeSync(source);
    }
  }

  private start(source: number, length: number): Buffer {
    if (this.scratch.length < length) this.scratch = Buffer.allocUnsafeSlow(Math.max(2 * length, 65_536));
    return this.scratch.subarray(0, readSync(source, this.scratch, 0, length, 0));
  }

  /** An ordinary file may hold a token, or be a copy of an env file. */
  private holdsSecret(content: Buffer): boolean {
    const isText = content.length <= MEGABYTE && !content.toString("latin1", 0, 1024).includes("\0");
    return isText && this.scanner().find(content.toString()).length > 0;
  }
}

function foundAt(path: string): Found[] {
  const entry = look(path);
  return entry?.isFile() || entry?.isSymbolicLink() ? [{ path, entry }] : [];
}

/** Each database with its log, and every other file alone. Large files come last; the rest keep their order. */
function groupsOf(paths: readonly string[]): Found[][] {
  const groups = new Map<string, Found[]>();
  for (const found of [...new Set(paths)].flatMap(foundAt)) {
    const key = found.path.replace(SIDE_FILE, "");
    groups.set(key, [...(groups.get(key) ?? []), found]);
  }
  const weightOf = (group: readonly Found[]): number => Math.max(ALWAYS.size, ...group.map(({ entry }) => entry.size));
  return [...groups.values()].sort((a, b) => weightOf(a) - weightOf(b));
}
