import type { Invocation, Program, Step } from "../../model/invocations.ts";
import { pathOf, targetOf } from "../../model/targets.ts";
import { HOLE, literal, type Predicate, texts, unknown, type Value, type Word } from "../../model/values.ts";
import { once } from "../../support/memo.ts";
import { ancestry, extensionOf, isWithin, join, nameOf, relativeTo } from "../../support/paths.ts";
import { wildcard } from "../../support/wildcard.ts";
import { parseOptions } from "../kit/options.ts";
import { lineFilter } from "../kit/patterns.ts";
import { type ProgramTable, printLine, run } from "../kit/steps.ts";
import { compileTests, PRUNE, TAKES_VALUE } from "./find-tests.ts";

/** Puts the found paths in the place of `marker`. */
export const substituted = (argv: readonly Word[], marker: string, found: Value): Word[] =>
  argv.map((word) => {
    if (word.text === marker) return found;
    return word.text.includes(marker)
      ? { text: word.text.replaceAll(marker, () => found.text), sources: [...word.sources, ...found.sources] }
      : word;
  });

interface Expression {
  readonly tokens: string[];
  /** By position among the tokens: the command of each -exec, and nothing for the other actions. */
  readonly actions: Map<number, readonly Word[]>;
}

function parseExpression(args: readonly Word[]): Expression {
  const expression: Expression = { tokens: [], actions: new Map() };
  for (let index = 0; index < args.length; index++) {
    const text = args[index]?.text ?? "";
    if (/^-(?:exec|ok)(?:dir)?$/.test(text)) {
      const end = args.findIndex(
        (arg, at) => at > index && (arg.text === ";" || (arg.text === "+" && args[at - 1]?.text === "{}")),
      );
      expression.actions.set(expression.tokens.length, args.slice(index + 1, end === -1 ? undefined : end));
      index = end === -1 ? args.length : end;
    } else if (/^-(?:delete|print0?|printf)$/.test(text)) {
      expression.actions.set(expression.tokens.length, []);
    }
    expression.tokens.push(text, ...(TAKES_VALUE.has(text) ? [args[++index]?.text ?? ""] : []));
  }
  return expression;
}

function selection(invocation: Invocation, start: Word, { tokens }: Expression, action: number | undefined): Value {
  const path = pathOf(invocation, start.text);
  const test = once(() => compileTests(tokens, invocation.disk));
  const limit = (name: string, otherwise: number): number =>
    tokens.includes(name) ? Number(tokens[tokens.indexOf(name) + 1]) : otherwise;
  const visit = (entry: string): { matched: boolean; reached: Set<number> } => {
    const reached = new Set<number>();
    const shown = entry === path ? start.text : join(start.text, relativeTo(entry, path));
    return { matched: test()({ path: entry, shown, reached }) !== false, reached };
  };
  const select: Predicate = (entry) => {
    const above = ancestry(entry)
      .slice(1)
      .filter((folder) => isWithin(folder, path));
    if (above.length < limit("-mindepth", 0) || above.length > limit("-maxdepth", Number.POSITIVE_INFINITY))
      return false;
    if (tokens.includes("-prune") && above.some((folder) => visit(folder).reached.has(PRUNE))) return false;
    const { matched, reached } = visit(entry);
    return action === undefined ? matched : reached.has(action);
  };
  const narrows = (token: string, index: number): boolean =>
    token.startsWith("-") &&
    !/^-(?:type|m..depth|depth|xdev|mount|delete|exec\w*|print0?)$/.test(token) &&
    tokens[index + 1] !== "*";
  const isShallow = tokens.includes("-maxdepth") && tokens.includes("f");
  return unknown([
    { kind: "names", path, select, broad: !tokens.some(narrows) && !isShallow && !tokens.includes("l") },
  ]);
}

const find: Program = (invocation) => {
  const args = invocation.args.filter((arg, index) => index > 1 || !/^-[HLPEx]$/.test(arg.text));
  const firstTest = args.findIndex((arg) => /^[-(!]/.test(arg.text));
  const starts = firstTest === -1 ? args : args.slice(0, firstTest);
  const expression = parseExpression(args.slice(starts.length));
  return (starts.length > 0 ? starts : [literal(".")]).flatMap((start): Step[] => {
    if (expression.actions.size === 0) return [printLine(selection(invocation, start, expression, undefined))];
    return [...expression.actions].flatMap(([position, command]): Step[] => {
      const found = selection(invocation, start, expression, position);
      if (expression.tokens[position] === "-delete")
        return [{ kind: "delete", target: targetOf(invocation, found), recursive: true }];
      return command.length > 0 ? run(substituted(command, "{}", found)) : [printLine(found)];
    });
  });
};

const fd: Program = (invocation) => {
  const split = invocation.args.findIndex((arg) => /^(?:-[xX]|--exec(?:-batch)?)$/.test(arg.text));
  const options = parseOptions(invocation.args.slice(0, split === -1 ? undefined : split), {
    value: "-e -t -d -E --extension --type --max-depth --exclude",
  });
  const [pattern = literal(""), start = literal(".")] = options.operands;
  const path = pathOf(invocation, start.text);
  const extensions = texts(options.values("-e --extension"));
  const matches = options.has("-g --glob")
    ? wildcard(pattern.text)
    : lineFilter({ patterns: [pattern.text], syntax: "extended", ignoreCase: true });
  const select: Predicate = (entry) =>
    entry !== path &&
    matches(nameOf(entry)) &&
    (extensions.length === 0 || extensions.includes(extensionOf(entry))) &&
    (options.has("-H -u --hidden") || !/(?:^|\/)\./.test(relativeTo(entry, path)));
  const found: Value = {
    text: HOLE,
    sources: [{ kind: "names", path, select, broad: /^\.?$/.test(pattern.text) && extensions.length === 0 }],
  };
  if (split === -1) return [printLine(found)];
  const command = invocation.args.slice(split + 1);
  return run(
    command.some((word) => word.text.includes("{}")) ? substituted(command, "{}", found) : [...command, found],
  );
};

export const finders: ProgramTable = { "find gfind": find, "fd fdfind": fd };
