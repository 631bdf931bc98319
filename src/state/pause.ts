import type { Workspace } from "../model/workspace.ts";
import { shortKey } from "../support/digest.ts";
import { readRecord, remove, writeRecord } from "./store.ts";

const recordFile = ({ stateFolder }: Workspace, project: string): string =>
  `${stateFolder}/pauses/${shortKey(project)}.json`;

/** When the project's pause ends, if one is running. */
export function pausedUntil(workspace: Workspace, project: string): Date | undefined {
  const record = readRecord(recordFile(workspace, project));
  const until = new Date(String(record?.until));
  return record?.project === project && until.getTime() > Date.now() ? until : undefined;
}

export function pause(workspace: Workspace, project: string, until: Date): void {
  writeRecord(recordFile(workspace, project), { project, until: until.toISOString() });
}

export function resume(workspace: Workspace, project: string): void {
  remove(recordFile(workspace, project));
}
