// What can be wrong with a hook's command.
import { forEachChild, parse, type SyntaxNode } from "unbash";
import { Facts } from "../../facts/facts.ts";
import { judge } from "../../guard/judge.ts";
import type { Handler } from "../../host/hook-settings.ts";
import { shellCall } from "../../model/calls.ts";
import { isKnown } from "../../model/values.ts";
import { onWindows, resolvePath } from "../../support/paths.ts";
import { unique } from "../../support/text.ts";
import { commandLine } from "./send.ts";

const INVENTED_VARIABLE =
  /\$\{?((?:CLAUDE_)?(?:TOOL_(?:INPUT|OUTPUT|NAME|RESULT|RESPONSE|USE)\w*|FILE_PATHS?)|CLAUDE_(?:FILE|COMMAND|PROMPT|USER_PROMPT|NOTIFICATION|EVENT\w*|PLUGIN_ROOT|PLUGIN_DATA))\b/g;
const PATH_VARIABLE = /^\$\{?(CLAUDE_PROJECT_DIR|HOME|PWD)\}?$/;
const INTERPRETER = /^(?:node|python[\d.]*|(?:ba|z)?sh|ruby|perl|bun|deno|tsx|pwsh)$/;

function unquotedPaths(command: string): string[] {
  const found: string[] = [];
  const visit = (node: SyntaxNode): void => {
    const words = node.type === "Command" ? [node.name, ...node.args].filter((word) => word?.type === "Word") : [];
    found.push(
      ...words.flatMap((word) => word.parts ?? []).flatMap((part) => PATH_VARIABLE.exec(part.text)?.[1] ?? []),
    );
    forEachChild(node, visit);
  };
  visit(parse(command));
  return unique(found);
}

function scriptProblem([program = "", ...args]: readonly string[], cwd: string, { files }: Facts): string | undefined {
  const isDirect = program.includes("/");
  const script = isDirect
    ? program
    : INTERPRETER.test(program) && /^[^-].*\.\w+$/.test(args[0] ?? "")
      ? args[0]
      : undefined;
  if (!script || !isKnown(script + cwd)) return undefined;
  const entry = files.stat(resolvePath(cwd, script));
  const isSplit =
    !entry?.isFile() &&
    args
      .slice(0, 4)
      .some((_, index) =>
        files.stat(resolvePath(cwd, [program, ...args].slice(isDirect ? 0 : 1, index + 2).join(" ")))?.isFile(),
      );
  if (isSplit) return `The path starting ${script} has a space in it and is not in quotes.`;
  if (!entry) return `${script} does not exist.`;
  return isDirect && !onWindows && (entry.mode & 0o111) === 0
    ? `${script} is not executable. Run chmod +x on it.`
    : undefined;
}

export const hookEnvironment = ({ workspace }: Facts) => ({ ...workspace.env, CLAUDE_PROJECT_DIR: workspace.project });

export function commandProblems(handler: Handler, outer: Facts): string[] {
  const env = hookEnvironment(outer);
  const facts = new Facts(
    { ...outer.workspace, cwd: outer.workspace.project, env },
    { ...outer.config, pausedUntil: () => undefined },
    outer.session,
  );
  const command = commandLine(handler, env);
  const written = [handler.command, handler.args].flat().join(" ");
  const { verdict, findings, effects } = judge(shellCall(command), facts);
  const invented = unique([...written.matchAll(INVENTED_VARIABLE)].map(([, name = ""]) => name)).filter(
    (name) => !written.includes(`${name}=`),
  );
  const unquoted = Array.isArray(handler.args) ? [] : unquotedPaths(command);
  return [
    ...invented.map((name) =>
      name.includes("PLUGIN")
        ? `$${name} is set only for a plugin's own hooks.`
        : `$${name} does not exist. A hook gets its input as JSON on stdin.`,
    ),
    ...unquoted.map((name) => `$${name} is unquoted, so a path with a space breaks it. Write "$${name}".`),
    ...effects.flatMap(
      ({ kind, origin }) =>
        (kind === "invoke" && !origin.scripted && !origin.remote && scriptProblem(origin.argv, origin.cwd, facts)) ||
        [],
    ),
    ...(verdict === "pass"
      ? []
      : findings.slice(0, 1).map(({ harm, rule }) => `The guard would stop this command: it ${harm}. [${rule}]`)),
  ];
}
