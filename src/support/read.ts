import { closeSync, constants, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { attempt } from "./errors.ts";
import { decodeText } from "./text.ts";

export const MEGABYTE = 1024 * 1024;

/** Follows links. Undefined for anything that cannot be looked at. */
export const statOf = (path: string): Stats | undefined => attempt(() => statSync(path, { throwIfNoEntry: false }));

export const exists = (path: string): boolean => statOf(path) !== undefined;

/** The first `limit` bytes of a regular file. Never waits on a FIFO or device. */
export function readBytes(path: string, limit = MEGABYTE): Buffer | undefined {
  if (!statOf(path)?.isFile()) return undefined;
  return attempt(() => {
    const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    try {
      const bytes = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, limit));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, 0));
    } finally {
      closeSync(descriptor);
    }
  });
}

export function readText(path: string, limit = MEGABYTE): string | undefined {
  const bytes = readBytes(path, limit);
  return bytes && decodeText(bytes);
}

export const parseJson = (text: string | undefined): unknown => (text ? attempt(() => JSON.parse(text)) : undefined);

export const readJson = (path: string): unknown => parseJson(readText(path, 16 * MEGABYTE));
