import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { attempt, UserError } from "./errors.ts";
import { exists, readBytes, statOf } from "./read.ts";
import { decodeText, encodingOf } from "./text.ts";

/** The text of a file that is about to be rewritten. It throws if writing that text back would lose anything. */
export function readForEditing(file: string): string | undefined {
  const bytes = readBytes(file, Number.POSITIVE_INFINITY);
  if (!bytes && exists(file)) throw new UserError(`${file} cannot be read.`);
  if (bytes && encodingOf(bytes) === "utf8" && !Buffer.from(bytes.toString()).equals(bytes))
    throw new UserError(`${file} is not valid UTF-8. It was left as it is.`);
  return bytes && decodeText(bytes);
}

/** Readers see the old content or the new, never a part. The folder must be there, and a link is not followed. */
export function replaceFile(path: string, content: string | Uint8Array, mode: number | undefined): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { mode });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    attempt(() => rmSync(draft, { force: true }));
    throw error;
  }
}

/** The same for a file that users may have set up: a link stays a link, and the mode is kept unless given. */
export function writeAtomically(file: string, content: string | Uint8Array, mode?: number): void {
  const path = attempt(() => realpathSync(file)) ?? file;
  mkdirSync(dirname(path), { recursive: true });
  replaceFile(path, content, mode ?? statOf(path)?.mode);
}
