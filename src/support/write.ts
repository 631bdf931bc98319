import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { attempt } from "./errors.ts";
import { statOf } from "./read.ts";

/** Readers see the old content or the new, never a part. A link stays a link, and the mode is kept unless given. */
export function writeAtomically(file: string, content: string | Uint8Array, mode?: number): void {
  const path = attempt(() => realpathSync(file)) ?? file;
  const wanted = mode ?? statOf(path)?.mode;
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, { mode: wanted });
    if (wanted !== undefined) chmodSync(draft, wanted);
    renameSync(draft, path);
  } catch (error) {
    attempt(() => rmSync(draft, { force: true }));
    throw error;
  }
}
