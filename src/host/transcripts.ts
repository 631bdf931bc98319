// Claude Code's transcripts: one JSON object a line, with tool calls inside the assistant's messages.
import type { ToolCall } from "../model/calls.ts";
import { attempt, isRecord } from "../support/errors.ts";
import { toToolCall } from "./tools.ts";

export interface PastCall {
  readonly id: string | undefined;
  readonly call: ToolCall;
  readonly cwd: string | undefined;
  readonly time: string | undefined;
}

const optional = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

export function callsIn(entry: unknown): PastCall[] {
  const content = isRecord(entry) && isRecord(entry.message) ? entry.message.content : undefined;
  if (!isRecord(entry) || !Array.isArray(content)) return [];
  return content.filter(isRecord).flatMap(({ type, id, name, input }) => {
    const call = type === "tool_use" && isRecord(input) ? attempt(() => toToolCall(String(name), input)) : undefined;
    return call ? { id: optional(id), call, cwd: optional(entry.cwd), time: optional(entry.timestamp) } : [];
  });
}

export const transcriptFolder = (claudeFolder: string, project?: string): string =>
  `${claudeFolder}/projects${project === undefined ? "" : `/${project.replace(/[^a-zA-Z0-9]/g, "-")}`}`;
