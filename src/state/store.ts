// The state folder is private to the user. Nothing that goes wrong in it may change a verdict.
import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  writeSync,
} from "node:fs";
import { attempt, isRecord } from "../support/errors.ts";
import { join, parentOf } from "../support/paths.ts";
import { exists, MEGABYTE, parseJson, readJson, readText, statOf } from "../support/read.ts";
import { writeAtomically } from "../support/write.ts";

/** Every stored record carries it. */
const FORMAT_VERSION = 1;

export const DAY = 24 * 60 * 60 * 1000;

export type StoredRecord = Readonly<Record<string, unknown>>;

const isCurrent = (value: unknown): value is StoredRecord => isRecord(value) && value.version === FORMAT_VERSION;

export function makePrivateFolder(folder: string): void {
  if (!exists(folder)) mkdirSync(folder, { recursive: true, mode: 0o700 });
}

export function readRecord(file: string): StoredRecord | undefined {
  const record = readJson(file);
  return isCurrent(record) ? record : undefined;
}

export function writeRecord(file: string, record: object): void {
  makePrivateFolder(parentOf(file));
  writeAtomically(file, `${JSON.stringify({ version: FORMAT_VERSION, ...record })}\n`, 0o600);
}

const IN_PLACE_LENGTH = 200;

/**
 * For a short record that changes with every call: renaming over a file makes ext4 write it out at once. One `write`
 * of a fixed length keeps it whole when hooks run together.
 */
export function writeRecordInPlace(file: string, record: object): void {
  const descriptor = openSync(file, constants.O_WRONLY | constants.O_CREAT | (constants.O_NONBLOCK ?? 0), 0o600);
  try {
    const text = JSON.stringify({ version: FORMAT_VERSION, ...record }).padEnd(IN_PLACE_LENGTH);
    ftruncateSync(descriptor, writeSync(descriptor, text));
  } finally {
    closeSync(descriptor);
  }
}

/** One `write` in append mode, so that lines from concurrent hooks stay whole. Returns the size of the file before. */
export function appendRecords(file: string, records: readonly object[]): number {
  makePrivateFolder(parentOf(file));
  if (statOf(file)?.isFile() === false) throw new Error(`${file} is not a regular file`);
  const descriptor = openSync(file, "a+", 0o600);
  try {
    // A hook killed in mid-write leaves half a line, which must not swallow the next record.
    const { size } = fstatSync(descriptor);
    const last = Buffer.alloc(1, "\n");
    if (size > 0) readSync(descriptor, last, 0, 1, size - 1);
    const lines = records.map((record) => `${JSON.stringify({ version: FORMAT_VERSION, ...record })}\n`);
    writeSync(descriptor, (last[0] === 0x0a ? "" : "\n") + lines.join(""));
    return size;
  } finally {
    closeSync(descriptor);
  }
}

/** Skips damaged lines. */
export const readRecords = (file: string): StoredRecord[] =>
  (readText(file, 64 * MEGABYTE) ?? "").split("\n").map(parseJson).filter(isCurrent);

export const filesIn = (folder: string): string[] =>
  (attempt(() => readdirSync(folder)) ?? []).sort().map((name) => join(folder, name));

export const remove = (path: string): void => attempt(() => rmSync(path, { recursive: true, force: true }));

export function removeOlderThan(folder: string, age: number): void {
  for (const file of filesIn(folder)) if (Date.now() - (statOf(file)?.mtimeMs ?? 0) > age) remove(file);
}

export const stringsOf = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
