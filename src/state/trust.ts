import { shortKey } from "../support/digest.ts";
import { readRecord, remove, writeRecord } from "./store.ts";

// The record holds the trusted text itself: comparing it is exact and needs no hash.
const recordFile = (stateFolder: string, file: string): string => `${stateFolder}/trust/${shortKey(file)}.json`;

export function isTrusted(stateFolder: string, file: string, text: string): boolean {
  const record = readRecord(recordFile(stateFolder, file));
  return record?.file === file && record.text === text;
}

export function trust(stateFolder: string, file: string, text: string): void {
  writeRecord(recordFile(stateFolder, file), { file, text });
}

export function revokeTrust(stateFolder: string, file: string): void {
  remove(recordFile(stateFolder, file));
}
