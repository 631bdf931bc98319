import type { EventName } from "./events.ts";

/** There is no way to say "allow": that would skip the user's own permission prompt. */
export interface Reply {
  readonly stop?: { readonly verdict: "deny" | "ask"; readonly reason: string };
  /** For the model. */
  readonly context?: string;
  /** For the user. */
  readonly notices?: readonly string[];
  /** In place of a tool's result, with the same shape. */
  readonly output?: unknown;
}

/** Empty when there is nothing to say. */
export function renderReply(event: EventName, { stop, context, notices = [], output }: Reply): string {
  const isPermission = event === "PreToolUse";
  const specific = {
    permissionDecision: isPermission ? stop?.verdict : undefined,
    permissionDecisionReason: isPermission ? stop?.reason : undefined,
    suppressOriginalPrompt: event === "UserPromptSubmit" && stop ? true : undefined,
    additionalContext: context || undefined,
    updatedToolOutput: output,
  };
  const text = JSON.stringify({
    ...(stop && !isPermission ? { decision: "block", reason: stop.reason } : {}),
    hookSpecificOutput: Object.values(specific).some((value) => value !== undefined)
      ? { hookEventName: event, ...specific }
      : undefined,
    systemMessage: notices.join("\n") || undefined,
  });
  return text === "{}" ? "" : `${text}\n`;
}
