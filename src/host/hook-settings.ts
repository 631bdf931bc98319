// The `hooks` section of Claude Code's settings and plugins.
import { isRecord } from "../support/errors.ts";
import { names } from "../support/text.ts";

export const TOOL_EVENTS = names(
  "PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied PreSkillShellCommand",
);

export const HOOK_EVENTS = [
  ...TOOL_EVENTS,
  ...names(`
    SessionStart SessionEnd InstructionsLoaded UserPromptSubmit UserPromptExpansion PostToolBatch Notification SubagentStart
    SubagentStop Stop StopFailure PreCompact PostCompact ConfigChange Interrupt PreModelSwitch PostModelSwitch Setup TeammateIdle
    TaskCreated TaskCompleted Elicitation ElicitationResult WorktreeCreate WorktreeRemove CwdChanged FileChanged DirectoryAdded MessageDisplay`),
];

export const HOOK_TYPES = names("command prompt agent http mcp_tool");

export type Handler = Readonly<Record<string, unknown>>;

export interface HookEntry {
  readonly event: string;
  readonly matcher: string | undefined;
  readonly handler: Handler;
}

/** The well-formed hooks, each with its place in the section. */
export function hooksIn(
  section: unknown,
): (HookEntry & { readonly path: readonly [string, number, "hooks", number] })[] {
  return Object.entries(isRecord(section) ? section : {}).flatMap(([event, groups]) =>
    (Array.isArray(groups) ? groups : []).flatMap((group: unknown, groupIndex) => {
      const handlers: unknown[] = isRecord(group) && Array.isArray(group.hooks) ? group.hooks : [];
      const matcher =
        isRecord(group) && typeof group.matcher === "string" && group.matcher !== "" ? group.matcher : undefined;
      return handlers.flatMap((handler, index) =>
        isRecord(handler) ? { event, matcher, handler, path: [event, groupIndex, "hooks", index] as const } : [],
      );
    }),
  );
}

export function toSection(entries: readonly HookEntry[]): Record<string, object[]> {
  const section = new Map<string, object[]>();
  for (const { event, matcher, handler } of entries)
    section.set(event, [...(section.get(event) ?? []), { matcher, hooks: [handler] }]);
  return Object.fromEntries(section);
}

/** Plain names are compared exactly; anything else is a regular expression. */
export function matcherAccepts(matcher: string | undefined, name: string): boolean {
  if (matcher === undefined || matcher === "*") return true;
  return /^[\w|,-]+$/.test(matcher) ? matcher.split(/[|,]/).includes(name) : new RegExp(matcher).test(name);
}

const SAMPLE_INPUTS = (folder: string): Record<string, object> => ({
  Bash: { command: "echo hello" },
  Edit: { file_path: `${folder}/bollard-sample.txt`, old_string: "a", new_string: "b" },
  Write: { file_path: `${folder}/bollard-sample.txt`, content: "hello\n" },
  Read: { file_path: `${folder}/bollard-sample.txt` },
});

/** A payload such as the client would send to this hook. */
export function sampleEvent(
  { event, matcher }: Omit<HookEntry, "handler">,
  cwd: string,
  given?: { tool: string; input: object },
): object {
  const inputs = SAMPLE_INPUTS(cwd);
  const tool =
    given?.tool ??
    Object.keys(inputs).find((name) => matcherAccepts(matcher, name)) ??
    matcher?.match(/\w+/)?.[0] ??
    "Bash";
  const extras: Record<string, object> = {
    PostToolUse: { tool_response: { stdout: "hello\n", stderr: "" } },
    UserPromptSubmit: { prompt: "Say hello." },
    SessionStart: { source: "startup" },
    Notification: { message: "Claude needs your permission", notification_type: "permission_prompt" },
    Stop: { stop_hook_active: false, last_assistant_message: "Done." },
  };
  const call = TOOL_EVENTS.includes(event)
    ? { tool_name: tool, tool_input: given?.input ?? inputs[tool] ?? {}, tool_use_id: "sample" }
    : {};
  return {
    session_id: "bollard-sample",
    transcript_path: "",
    cwd,
    permission_mode: "default",
    hook_event_name: event,
    ...call,
    ...extras[event],
  };
}

/** What the client would make of a hook's exit code and output. */
export function outcomeOf(
  code: number | string,
  reply: unknown,
): "deny" | "ask" | "allow" | "block" | "pass" | "error" {
  if (code !== 0) return code === 2 ? "block" : "error";
  const decision =
    isRecord(reply) && isRecord(reply.hookSpecificOutput) ? reply.hookSpecificOutput.permissionDecision : undefined;
  if (decision === "deny" || decision === "ask" || decision === "allow") return decision;
  return isRecord(reply) && reply.decision === "block" ? "block" : "pass";
}
