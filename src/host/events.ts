// Claude Code's payloads. Only what Bollard needs is checked, so that new fields never break it.
import * as z from "zod/mini";
import type { ToolCall } from "../model/calls.ts";
import { isRecord } from "../support/errors.ts";
import { TASK_NOTE } from "./module-api.ts";
import { checked, toToolCall } from "./tools.ts";

export type EventName =
  | "PreToolUse"
  | "PostToolUse"
  | "UserPromptSubmit"
  | "SessionStart"
  | "Stop"
  | "SubagentStop"
  | "Notification"
  | "ConfigChange";

export type Payload = Readonly<Record<string, unknown>>;

export function parsePayload(text: string): Payload {
  let payload: unknown;
  try {
    payload = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    // The parser's own message quotes the input, which may hold a secret.
    throw new Error(text.trim() === "" ? "the input is empty" : "the input is not valid JSON");
  }
  if (!isRecord(payload)) throw new Error("the input is not a JSON object");
  return payload;
}

const textOf = (value: unknown): string | undefined => (typeof value === "string" && value !== "" ? value : undefined);

export interface Envelope {
  readonly event: string | undefined;
  readonly sessionId: string | undefined;
  readonly cwd: string | undefined;
  readonly transcriptPath: string | undefined;
  readonly isPlanning: boolean;
}

export const envelopeOf = (payload: Payload): Envelope => ({
  event: textOf(payload.hook_event_name),
  sessionId: textOf(payload.session_id),
  cwd: textOf(payload.cwd),
  transcriptPath: textOf(payload.transcript_path),
  isPlanning: payload.permission_mode === "plan",
});

export function toolCallOf(payload: Payload): ToolCall {
  const { tool_name, tool_input } = checked(
    z.object({ tool_name: z.string(), tool_input: z.custom<Payload>(isRecord) }),
    payload,
    "the input",
  );
  return toToolCall(tool_name, tool_input);
}

export const toolNameOf = (payload: Payload): string => textOf(payload.tool_name) ?? "";

export interface ToolResult {
  readonly output: unknown;
  readonly createdFile: boolean;
  /** An edited file's text before the edit. */
  readonly originalText: string | undefined;
  /** Set when the session entered a worktree, and empty when it left one. */
  readonly worktree: string | undefined;
}

export function toolResultOf(payload: Payload): ToolResult {
  const output = payload.tool_response;
  const details = isRecord(output) ? output : {};
  const entered =
    payload.tool_name === "EnterWorktree" ? (textOf(details.worktreePath) ?? textOf(payload.cwd)) : undefined;
  return {
    output,
    createdFile: details.type === "create",
    originalText: textOf(details.originalFile),
    worktree: payload.tool_name === "ExitWorktree" ? "" : entered,
  };
}

export function promptOf(payload: Payload): { text: string; isFromUser: boolean } {
  const { prompt } = checked(z.object({ prompt: z.string() }), payload, "the input");
  return { text: prompt, isFromUser: !prompt.trimStart().startsWith(TASK_NOTE) };
}

export interface Stopping {
  /** A Stop hook has already sent the agent back in this turn. */
  readonly wasSentBack: boolean;
  /** One for each task that is still running; empty for a task that is no command. */
  readonly backgroundCommands: readonly string[];
  readonly lastMessage: string | undefined;
  /** Undefined for the main agent. */
  readonly subagent: string | undefined;
  readonly isCompaction: boolean;
}

export function stoppingOf(payload: Payload): Stopping {
  const tasks = Array.isArray(payload.background_tasks) ? payload.background_tasks.filter(isRecord) : [];
  const isSubagent = payload.hook_event_name === "SubagentStop";
  return {
    wasSentBack: payload.stop_hook_active === true,
    backgroundCommands: tasks
      .filter(({ status, id }) => (status === "running" || status === "pending") && id !== payload.agent_id)
      .map(({ command }) => textOf(command) ?? ""),
    lastMessage: textOf(payload.last_assistant_message),
    subagent: isSubagent ? (textOf(payload.agent_id) ?? "subagent") : undefined,
    isCompaction: isSubagent && payload.agent_type === "",
  };
}

export const isAfterCompaction = (payload: Payload): boolean => payload.source === "compact";

/** The client's message, if it is waiting for the user. */
export const requestForInput = (payload: Payload): string | undefined =>
  payload.notification_type === "auth_success"
    ? undefined
    : (textOf(payload.message) ?? "Claude Code needs your input");

/** Managed settings cannot be blocked, and skills are no settings. */
export const changedSettingsFile = (payload: Payload): string | undefined =>
  payload.source === "policy_settings" || payload.source === "skills" ? undefined : textOf(payload.file_path);
