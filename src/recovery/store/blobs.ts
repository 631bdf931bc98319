// Each content is stored once, under a name that follows from it.
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, readSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { makePrivateFolder, remove } from "../../state/store.ts";
import { digest } from "../../support/digest.ts";
import { attempt } from "../../support/errors.ts";
import { once } from "../../support/memo.ts";
import { nameOf } from "../../support/paths.ts";
import { exists, MEGABYTE, parseJson, statOf } from "../../support/read.ts";
import { keyedDigest, readKey, SEAL_BYTES, seal, unseal } from "./key.ts";
import type { SavedFile } from "./snapshot.ts";

const SEALED = "sealed-";

export const isSealed = (blob: string): boolean => blob.startsWith(SEALED);

const SMALL = "small-";

/** Up to this size, a checksum is done before `node:crypto` has loaded. */
const LARGEST_SMALL = 65_536;

/** A safe prime of 128 bits. V8 divides in native code, where a loop of ours would first have to be compiled. */
const MODULUS = 0xf7678258ae1020d871e58925fdb759afn;

/** It shows damage as well as a hash does, but two contents can be made to share one. */
const smallName = (content: Buffer): string =>
  `${SMALL}${content.length}-${(BigInt(`0x0${content.toString("hex")}`) % MODULUS).toString(16)}`;

export class Blobs {
  /** The bytes that this process has added. */
  added = 0;
  private key: Buffer | undefined;
  private readonly prepare = once(() => makePrivateFolder(this.folder));
  private readonly keyChangedAt = once(() => statOf(this.keyFile)?.mtimeMs ?? Number.POSITIVE_INFINITY);

  constructor(
    readonly folder: string,
    private readonly keyFile: string,
  ) {}

  put(content: Buffer): string {
    const name = content.length <= LARGEST_SMALL ? smallName(content) : undefined;
    const isTaken = name !== undefined && this.read(name)?.equals(content) === false;
    return this.keep(name === undefined || isTaken ? digest(content) : name, content, () => content);
  }

  putSealed(content: Buffer): string {
    this.key ??= readKey(this.keyFile, true);
    const { key } = this;
    return this.keep(SEALED + keyedDigest(key, content), content, () => seal(key, content));
  }

  putJson(value: object): string {
    return this.put(Buffer.from(JSON.stringify(value)));
  }

  /** Copies a large file piece by piece. Undefined if the deadline passes first. */
  putStreamed(source: number, deadline: number): { blob: string; size: number } | undefined {
    const [hash, piece] = [createHash("sha256"), Buffer.allocUnsafe(MEGABYTE)];
    let size = 0;
    return this.drafting((draft) => {
      const target = openSync(draft, "w", 0o600);
      try {
        for (let length = readSync(source, piece); length > 0; length = readSync(source, piece)) {
          if (Date.now() > deadline) return undefined;
          hash.update(piece.subarray(0, length));
          writeFileSync(target, piece.subarray(0, length));
          size += length;
        }
      } finally {
        closeSync(target);
      }
      const blob = hash.digest("hex");
      if (!statOf(this.pathOf(blob))) this.added += size;
      renameSync(draft, this.pathOf(blob));
      return { blob, size };
    });
  }

  /** Undefined if the copy is missing or damaged, or its key is. */
  read(blob: string): Buffer | undefined {
    if (!exists(this.pathOf(blob))) return undefined;
    return attempt(() => {
      const stored = readFileSync(this.pathOf(blob));
      const nameFor = blob.startsWith(SMALL) ? smallName : digest;
      if (!isSealed(blob)) return nameFor(stored) === blob ? stored : undefined;
      this.key ??= readKey(this.keyFile, false);
      return unseal(this.key, stored);
    });
  }

  /** Damage shows as JSON that does not parse, which spares loading a hash function. */
  readJson(blob: string): unknown {
    return parseJson(attempt(() => readFileSync(this.pathOf(blob), "utf8")));
  }

  /** Whether a copy that was good at `time` has been left alone since. It reads nothing. */
  isUntouched({ blob, size }: SavedFile, time: number): boolean {
    const entry = statOf(this.pathOf(blob));
    if (!entry || entry.mtimeMs > time + 1) return false;
    return isSealed(blob) ? entry.size === size + SEAL_BYTES && this.keyChangedAt() <= time + 1 : entry.size === size;
  }

  pathOf(blob: string): string {
    return `${this.folder}/${nameOf(blob)}`;
  }

  private keep(blob: string, content: Buffer, stored: () => Buffer): string {
    const file = this.pathOf(blob);
    if (this.read(blob)?.equals(content)) {
      // The new time tells a prune that is under way that the blob is in use again.
      utimesSync(file, new Date(), new Date());
      return blob;
    }
    this.drafting((draft) => {
      writeFileSync(draft, stored(), { mode: 0o600 });
      renameSync(draft, file);
      return true;
    });
    this.added += content.length;
    return blob;
  }

  /** A blob appears whole or not at all. `write` returns nothing if it gave up. */
  private drafting<T>(write: (draft: string) => T | undefined): T | undefined {
    this.prepare();
    const draft = `${this.folder}/draft-${process.pid}`;
    let result: T | undefined;
    try {
      result = write(draft);
      return result;
    } finally {
      if (result === undefined) remove(draft);
    }
  }
}
