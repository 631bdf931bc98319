// Copies of files that a call was about to destroy. Each content is stored once, under its hash.
import { lstatSync, readFileSync, readlinkSync, utimesSync } from "node:fs";
import * as z from "zod/mini";
import { digest } from "../support/digest.ts";
import { attempt } from "../support/errors.ts";
import { once } from "../support/memo.ts";
import { nameOf } from "../support/paths.ts";
import { exists, statOf } from "../support/read.ts";
import { writeAtomically } from "../support/write.ts";
import { DAY, filesIn, makePrivateFolder, readRecord, remove, writeRecord } from "./store.ts";

const MOST_SNAPSHOTS = 300;

const snapshotSchema = once(() =>
  z.object({
    id: z.string(),
    time: z.string(),
    project: z.string(),
    /** The call that it was taken for. */
    reason: z.string(),
    files: z.array(
      z.object({ path: z.string(), mode: z.number(), size: z.number(), blob: z.string(), isLink: z.boolean() }),
    ),
    /** The folders of those files that were not open to everyone. */
    folders: z.optional(z.array(z.object({ path: z.string(), mode: z.number() }))),
    commits: z.array(z.object({ repository: z.string(), ref: z.string(), commit: z.string() })),
  }),
);

export type Snapshot = z.infer<ReturnType<typeof snapshotSchema>>;
export type SavedFile = Snapshot["files"][number];

class SnapshotStore {
  private readonly folder: string;

  constructor(stateFolder: string) {
    this.folder = `${stateFolder}/snapshots`;
  }

  /** Undefined for anything but a file or a link, or when it is larger than `room`. */
  copy(path: string, room = Number.POSITIVE_INFINITY): SavedFile | undefined {
    const entry = lstatSync(path);
    if ((!entry.isFile() && !entry.isSymbolicLink()) || entry.size > room) return undefined;
    const content = entry.isFile() ? readFileSync(path) : readlinkSync(path, "buffer");
    const blob = digest(content);
    const file = `${this.folder}/blobs/${blob}`;
    makePrivateFolder(`${this.folder}/blobs`);
    if (statOf(file)?.size === content.length) utimesSync(file, new Date(), new Date());
    else writeAtomically(file, content, 0o600);
    return { path, mode: entry.mode & 0o7777, size: content.length, blob, isLink: entry.isSymbolicLink() };
  }

  add(content: Omit<Snapshot, "id" | "time">): Snapshot {
    const now = new Date();
    const id = now.getTime().toString(36) + (process.pid % 1296).toString(36).padStart(2, "0");
    const snapshot = { id, time: now.toISOString(), ...content };
    writeRecord(`${this.folder}/${id}.json`, snapshot);
    return snapshot;
  }

  /** Newest first. */
  list(): Snapshot[] {
    return this.manifests().flatMap((file) => snapshotSchema().safeParse(readRecord(file)).data ?? []);
  }

  /** Undefined if the copy is missing or damaged. */
  content({ blob }: SavedFile): Buffer | undefined {
    const content = attempt(() => readFileSync(`${this.folder}/blobs/${nameOf(blob)}`));
    return content && digest(content) === blob ? content : undefined;
  }

  /** Drops the oldest snapshots until the rest fit. The newest always stays, unless it is too old. */
  prune(maxDays: number, maxBytes: number): void {
    if (!exists(this.folder)) return;
    const kept = new Set<string>();
    let bytes = 0;
    for (const [index, { id, time, files }] of this.list().entries()) {
      bytes += files.reduce((sum, file) => sum + (kept.has(file.blob) ? 0 : file.size), 0);
      if (Date.now() - Date.parse(time) > maxDays * DAY || (index > 0 && bytes > maxBytes) || index >= MOST_SNAPSHOTS)
        remove(`${this.folder}/${nameOf(id)}.json`);
      else for (const { blob } of files) kept.add(blob);
    }
    // A fresh blob may belong to a snapshot that another hook is still writing.
    const isSettled = (file: string): boolean => Date.now() - (statOf(file)?.mtimeMs ?? 0) > 60_000;
    for (const file of filesIn(`${this.folder}/blobs`)) if (!kept.has(nameOf(file)) && isSettled(file)) remove(file);
  }

  private manifests(): string[] {
    return filesIn(this.folder)
      .filter((file) => file.endsWith(".json"))
      .reverse();
  }
}

export type { SnapshotStore };

export const openSnapshots = (stateFolder: string): SnapshotStore => new SnapshotStore(stateFolder);
