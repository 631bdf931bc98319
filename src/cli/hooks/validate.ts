// The mistakes that guides and blog posts make in hook settings.
import type { JsonPath } from "../../config/jsonc.ts";
import type { Facts } from "../../facts/facts.ts";
import { HOOK_EVENTS, HOOK_TYPES, matcherAccepts, TOOL_EVENTS } from "../../host/hook-settings.ts";
import { attempt, isRecord } from "../../support/errors.ts";
import { didYouMean } from "../../support/suggest.ts";
import { names } from "../../support/text.ts";
import { commandProblems } from "./commands.ts";

export interface HookProblem {
  /** Within the `hooks` section. */
  readonly path: JsonPath;
  readonly problem: string;
}

const SHAPE = '{ "matcher": "Bash", "hooks": [{ "type": "command", "command": "…" }] }';
const TOOLS = names("Bash Read Edit Write Grep Glob NotebookEdit WebFetch WebSearch Agent Monitor");
const REQUIRED_FIELD: Readonly<Record<string, string>> = {
  command: "command",
  prompt: "prompt",
  agent: "prompt",
  http: "url",
};

function matcherProblem(matcher: unknown, event: string): string | undefined {
  if (matcher === undefined || matcher === "") return undefined;
  if (typeof matcher !== "string") return 'The matcher must be a string such as "Edit|Write", not an object or a list.';
  if (attempt(() => matcherAccepts(matcher, "")) === undefined)
    return `The matcher "${matcher}" is not a valid regular expression.`;
  if (!TOOL_EVENTS.includes(event)) return undefined;
  if (TOOLS.some((tool) => matcher.startsWith(`${tool}(`) || matcher.startsWith(`${tool}:`)))
    return `The matcher "${matcher}" never matches: it is tested against the tool's name alone.`;
  const miscased = matcher
    .split(/[|,]/)
    .find((name) => !TOOLS.includes(name) && TOOLS.some((tool) => tool.toLowerCase() === name.trim().toLowerCase()));
  return miscased && `The matcher "${miscased}" never matches: tool names are exact.${didYouMean(miscased, TOOLS)}`;
}

function handlerProblems(handler: unknown, facts: Facts): string[] {
  if (!isRecord(handler)) return ['A hook must be an object such as { "type": "command", "command": "…" }.'];
  const { type, timeout } = handler;
  if (typeof type !== "string" || !HOOK_TYPES.includes(type))
    return [`"type" must be one of ${HOOK_TYPES.join(", ")}.`];
  const required = REQUIRED_FIELD[type];
  if (required && (typeof handler[required] !== "string" || handler[required] === ""))
    return [`A ${type} hook needs a "${required}".`];
  const problems = type === "command" ? commandProblems(handler, facts) : [];
  if (timeout !== undefined && !(typeof timeout === "number" && timeout > 0))
    problems.push('"timeout" must be a number of seconds.');
  else if (Number(timeout) >= 1000 && (Number(timeout) > 3600 || Number(timeout) % 500 === 0))
    problems.push(
      `"timeout" is in seconds, and ${timeout} looks like milliseconds. Did you mean ${Number(timeout) / 1000}?`,
    );
  return problems;
}

function groupProblems(group: unknown, event: string, path: JsonPath, facts: Facts): HookProblem[] {
  const at =
    (where: JsonPath) =>
    (problem: string): HookProblem => ({ path: [...path, ...where], problem });
  const matcher = isRecord(group) ? matcherProblem(group.matcher, event) : undefined;
  const own = matcher ? [at(["matcher"])(matcher)] : [];
  if (isRecord(group) && Array.isArray(group.hooks))
    return [
      ...own,
      ...group.hooks.flatMap((handler, index) => handlerProblems(handler, facts).map(at(["hooks", index]))),
    ];
  const inner =
    isRecord(group) && typeof group.command === "string" ? handlerProblems({ ...group, type: "command" }, facts) : [];
  return [
    ...own,
    ...[`This entry is flat. Its hooks must be in a nested "hooks" list: ${SHAPE}`, ...inner].map(at([])),
  ];
}

export function validateHooks(section: unknown, facts: Facts): HookProblem[] {
  if (section === undefined) return [];
  if (!isRecord(section)) return [{ path: [], problem: '"hooks" must be an object with one list for each event.' }];
  return Object.entries(section).flatMap(([event, groups]) => {
    const hint = /commit|push/i.test(event)
      ? ' Use PreToolUse with the matcher "Bash", or a git hook.'
      : didYouMean(event, HOOK_EVENTS);
    const unknown = HOOK_EVENTS.includes(event)
      ? []
      : [{ path: [event], problem: `There is no event "${event}".${hint}` }];
    if (!Array.isArray(groups))
      return [...unknown, { path: [event], problem: `"${event}" must be a list of entries such as ${SHAPE}` }];
    return [...unknown, ...groups.flatMap((group, index) => groupProblems(group, event, [event, index], facts))];
  });
}
