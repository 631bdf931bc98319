// The snapshots on disk. A manifest's name says whose it is, so a hook finds the one it needs with no index and no lock.
import { readdirSync, writeFileSync } from "node:fs";
import type { Workspace } from "../../model/workspace.ts";
import { makePrivateFolder, readRecord, writeRecordInPlace } from "../../state/store.ts";
import { shortKey } from "../../support/digest.ts";
import { attempt, isRecord } from "../../support/errors.ts";
import { memoize, once } from "../../support/memo.ts";
import { exists, readJson } from "../../support/read.ts";
import { replaceFile } from "../../support/write.ts";
import { Blobs } from "./blobs.ts";
import { keyFile } from "./key.ts";
import {
  byPath,
  isCheckpoint,
  MANIFEST_VERSION,
  type Manifest,
  manifestOf,
  type SavedFile,
  type Snapshot,
  savedFilesOf,
} from "./snapshot.ts";

/** A manifest names at most so many files itself. */
const MOST_INLINE = 200;

/** What the store takes up: exact after a prune, and an estimate between two. */
export interface Usage {
  readonly bytes: number;
  /** The part of it that holds lost work. */
  readonly lostBytes: number;
  readonly prunedAt: number;
}

/** A manifest, and the name of its file. */
export interface Filed extends Manifest {
  readonly name: string;
}

const tagOf = (name: string | undefined): string | undefined => name?.slice(name.lastIndexOf("-"));

export const hasSameTag = (name: string, other: string | undefined): boolean => tagOf(name) === tagOf(other);

export class Store {
  readonly folder: string;
  readonly blobs: Blobs;
  /** What this process has added beside blobs. */
  added = 0;
  /** It has grown by an amount that is not known. */
  isOutgrown = false;
  /** How many manifests there were at the last look. */
  count = 0;
  private lastTime = 0;

  constructor(workspace: Workspace) {
    this.folder = `${workspace.stateFolder}/snapshots`;
    this.blobs = new Blobs(`${this.folder}/blobs`, keyFile(workspace));
  }

  readonly prepare = once((): void => {
    if (exists(`${this.folder}/.gitignore`)) return;
    makePrivateFolder(this.folder);
    // People keep their Claude folder in git.
    writeFileSync(`${this.folder}/.gitignore`, "*\n", { mode: 0o600 });
  });

  /** Newest first. */
  names(): string[] {
    const names = (attempt(() => readdirSync(this.folder)) ?? []).filter((name) => name.endsWith(".json"));
    this.count = names.length;
    return names.sort().reverse();
  }

  load(name: string): Filed | undefined {
    const manifest = manifestOf(readJson(`${this.folder}/${name}`));
    return manifest && { ...manifest, name };
  }

  /** Newest first. */
  all(): Filed[] {
    return this.names().flatMap((name) => this.load(name) ?? []);
  }

  /** The project's newest checkpoint, which serves as the stat cache. */
  latest(project: string): Filed | undefined {
    const mark = `-${shortKey(project)}-`;
    const name = this.names().find((each) => each.includes(mark));
    return name === undefined ? undefined : this.load(name);
  }

  /** The names of those that were added under `tag`, newest first. */
  tagged(tag: string): string[] {
    const ending = `-${shortKey(tag)}.json`;
    return this.names().filter((name) => name.endsWith(ending));
  }

  /** With all of its files. */
  open({ base, gone, files, ...rest }: Manifest): Snapshot {
    if (!base) return { ...rest, files };
    const all = byPath([...this.listing(base), ...files]);
    for (const path of gone) all.delete(path);
    return { ...rest, files: [...all.values()] };
  }

  readonly listing = memoize((blob): SavedFile[] => {
    const record = this.blobs.readJson(blob);
    return savedFilesOf(isRecord(record) ? record.files : undefined);
  });

  add(content: Omit<Snapshot, "id" | "time">, tag: string, earlier?: Manifest): Filed {
    const listed = this.listed(content.files, earlier?.base);
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    const id = this.lastTime.toString(36) + (process.pid % 1296).toString(36).padStart(2, "0");
    const manifest = { id, time: new Date(this.lastTime).toISOString(), ...content, ...listed };
    const filed = {
      ...manifest,
      name: `${id}-${isCheckpoint(manifest) ? shortKey(content.project) : "part"}-${shortKey(tag)}.json`,
    };
    this.added += this.save(filed);
    return filed;
  }

  /** Returns the size of the manifest. */
  save({ name, ...manifest }: Filed): number {
    const text = `${JSON.stringify({ version: MANIFEST_VERSION, ...manifest })}\n`;
    this.prepare();
    replaceFile(`${this.folder}/${name}`, text, 0o600);
    return text.length;
  }

  usage(): Usage {
    const { bytes, lostBytes, prunedAt } = readRecord(`${this.folder}/usage`) ?? {};
    return { bytes: Number(bytes) || 0, lostBytes: Number(lostBytes) || 0, prunedAt: Number(prunedAt) || 0 };
  }

  saveUsage(usage: Usage): void {
    attempt(() => writeRecordInPlace(`${this.folder}/usage`, usage));
  }

  private listed(files: readonly SavedFile[], base: string | undefined): Pick<Manifest, "base" | "files" | "gone"> {
    if (files.length <= MOST_INLINE) return { files, gone: [] };
    const before = byPath(base ? this.listing(base) : []);
    const isAsBefore = ({ path, blob, stamp, mode }: SavedFile): boolean => {
      const old = before.get(path);
      return old?.blob === blob && old.stamp === stamp && old.mode === mode;
    };
    const different = files.filter((file) => !isAsBefore(file));
    for (const { path } of files) before.delete(path);
    if (different.length + before.size <= MOST_INLINE) return { base, files: different, gone: [...before.keys()] };
    return { base: this.blobs.putJson({ version: MANIFEST_VERSION, files }), files: [], gone: [] };
  }
}
