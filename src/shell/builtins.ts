// The commands that change the shell itself. Everything else is a program.
import type { Origin } from "../model/invocations.ts";
import { altered, namesOnly, pathOf } from "../model/targets.ts";
import { concat, isKnown, literal, texts, unknown, type Value, type Word, withText } from "../model/values.ts";
import { splitLines } from "../support/text.ts";
import { escapeRegExp } from "../support/wildcard.ts";
import { decided, testWords } from "./conditions.ts";
import { assignWord, dump } from "./environment.ts";
import { changeFolder, popFolder } from "./folders.ts";
import { type Frame, show } from "./frame.ts";
import { readScript } from "./invoke.ts";
import { ends, type Outcome, type Scope, type ShellOption } from "./scope.ts";

type Builtin = (args: readonly Word[], scope: Scope, frame: Frame, origin: Origin) => Outcome[];

const isFlag = (word: Word): boolean => /^[-+]\w/.test(word.text);

const declare =
  (name: string): Builtin =>
  (args, scope, frame) => {
    const flags = texts(args.filter(isFlag)).join("");
    const operands = args.filter((arg) => !isFlag(arg));
    if (/[fF]/.test(flags)) return ends(scope, "ok");
    if (operands.length === 0 || flags.includes("p")) {
      frame.print(
        operands.length === 0
          ? dump(scope.variables, frame.remote, name === "export")
          : concat(operands.map((operand) => scope.variables.value(operand.text))),
      );
      return ends(scope, "ok");
    }
    if (name === "local") for (const operand of operands) frame.locals.add(operand.text.split("=", 1)[0] ?? "");
    const exported = name === "export" || flags.includes("x");
    const variables = operands.reduce(
      (result, word) => assignWord(result, word, exported, frame.disk),
      scope.variables,
    );
    return ends({ ...scope, variables }, "ok");
  };

const OPTION_LETTERS: readonly (readonly [ShellOption, string])[] = [
  ["errexit", "e"],
  ["xtrace", "x"],
  ["allexport", "a"],
];

const set: Builtin = (args, scope, frame) => {
  if (args.length === 0) frame.print(dump(scope.variables, frame.remote, false));
  const options = { ...scope.options };
  for (let index = 0; index < args.length; index++) {
    const text = args[index]?.text ?? "";
    if (text === "--" || !/^[-+]/.test(text)) {
      return ends(
        { ...scope, options, args: [...scope.args.slice(0, 1), ...args.slice(text === "--" ? index + 1 : index)] },
        "ok",
      );
    }
    const named = text.endsWith("o") ? args[++index]?.text : undefined;
    for (const [option, letter] of OPTION_LETTERS)
      if (text.includes(letter) || named === option) options[option] = text.startsWith("-");
  }
  return ends({ ...scope, options }, "ok");
};

const read: Builtin = (args, scope, frame) => {
  const operands = args.filter((arg, index) => !isFlag(arg) && !/^-\w*[dnNptu]$/.test(args[index - 1]?.text ?? ""));
  const names = operands.length > 0 ? texts(operands) : ["REPLY"];
  const input = frame.stdin ?? unknown();
  const ifs = scope.variables.get("IFS");
  const separators = ifs.state === "set" ? concat(ifs.values).text : " \t";
  const line = splitLines(input.text)[0] ?? "";
  const fields = separators
    ? line.trim().split(new RegExp(`(?:${[...separators].map(escapeRegExp).join("|")})+`))
    : [line];
  const valueFor = (index: number): Value => {
    if (isKnown(line))
      return withText(
        input,
        index === names.length - 1 ? fields.slice(index).join(separators[0]) : (fields[index] ?? ""),
      );
    return unknown(
      index === 0 && names.length > 1 && separators === "=" ? namesOnly(input.sources) : altered(input.sources),
    );
  };
  return ends({
    ...scope,
    variables: names.reduce((result, name, index) => result.set(name, [valueFor(index)]), scope.variables),
  });
};

const readLines: Builtin = (args, scope, { stdin = unknown() }) => {
  const name = args.findLast((arg) => !isFlag(arg))?.text ?? "MAPFILE";
  const lines = splitLines(stdin.text)
    .filter(Boolean)
    .map((text) => ({ text, sources: altered(stdin.sources) }));
  return ends({ ...scope, variables: scope.variables.set(name, lines) }, "ok");
};

const source: Builtin = ([file, ...args], scope, frame, origin) => {
  const path = pathOf(scope, file?.text ?? "");
  const script = file && readScript(path, frame, origin);
  if (!script) return ends(scope);
  const variables = scope.variables.set("BASH_SOURCE", [literal(path)]);
  const inner = { ...scope, variables, args: args.length > 0 ? [...scope.args.slice(0, 1), ...args] : scope.args };
  if (frame.calling.includes(path)) return ends(scope);
  const outcomes = frame.analysis.evaluate(script.code, "bash", inner, {
    ...frame,
    parent: origin,
    scripted: frame.scripted || script.stored !== undefined,
    calling: [...frame.calling, path],
  });
  return outcomes.map((outcome) => {
    if (scope.options.xtrace) show(script.code, frame, origin);
    const restored = outcome.scope.variables.with("BASH_SOURCE", scope.variables.get("BASH_SOURCE"));
    return {
      scope: { ...outcome.scope, variables: restored, args: scope.args },
      status: "either",
      jump: outcome.jump === "exit" ? "exit" : undefined,
    };
  });
};

const jump =
  (kind: Outcome["jump"]): Builtin =>
  ([code], scope) => [
    { scope, status: code?.text === "0" ? "ok" : /^\d+$/.test(code?.text ?? "") ? "failed" : "either", jump: kind },
  ];

const forget = (names: readonly string[], scope: Scope): Scope => ({
  ...scope,
  variables: names.reduce((result, name) => result.set(name, [unknown()]), scope.variables),
});

const BUILTINS: Readonly<Record<string, Builtin>> = {
  ":": (_, scope) => ends(scope, "ok"),
  true: (_, scope) => ends(scope, "ok"),
  false: (_, scope) => ends(scope, "failed"),
  cd: (args, scope, frame) => changeFolder(args, scope, frame),
  pushd: (args, scope, frame) => changeFolder(args, scope, frame, true),
  popd: (_, scope) => popFolder(scope),
  test: (args, scope, frame) => decided(scope, testWords(texts(args), scope, frame)),
  "[": (args, scope, frame) => decided(scope, testWords(texts(args.slice(0, -1)), scope, frame)),
  export: declare("export"),
  declare: declare("declare"),
  typeset: declare("declare"),
  readonly: declare("declare"),
  local: declare("local"),
  unset: (args, scope) =>
    ends({ ...scope, variables: texts(args).reduce((result, name) => result.unset(name), scope.variables) }, "ok"),
  set,
  shopt: (args, scope) =>
    ends(
      texts(args).includes("dotglob")
        ? { ...scope, options: { ...scope.options, dotglob: args[0]?.text === "-s" } }
        : scope,
    ),
  shift: ([by], scope) => ends({ ...scope, args: scope.args.toSpliced(1, Number(by?.text ?? 1) || 1) }, "ok"),
  read,
  mapfile: readLines,
  readarray: readLines,
  getopts: ([, name], scope) => {
    const hasOptions = scope.args.slice(1).some((arg) => isFlag(arg) || !isKnown(arg.text));
    return decided(forget([name?.text ?? "", "OPTARG", "OPTIND"], scope), hasOptions ? undefined : false);
  },
  source,
  ".": source,
  eval: (args, scope, frame, origin) =>
    frame.analysis.evaluate(concat(args, " "), "bash", scope, { ...frame, parent: origin }),
  trap: (args, scope, frame) => {
    frame.traps.push(...args.filter((arg) => !arg.text.startsWith("-")).slice(0, 1));
    return ends(scope, "ok");
  },
  exit: jump("exit"),
  return: jump("return"),
  break: jump("break"),
  continue: jump("continue"),
};

export const builtin = (name: string): Builtin | undefined =>
  Object.hasOwn(BUILTINS, name) ? BUILTINS[name] : undefined;
