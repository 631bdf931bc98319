// Reads a Makefile's recipes as text. Make is never run: even `make -n` executes parts of it.
import type { Invocation, Program, Step } from "../../model/invocations.ts";
import { HOLE, isKnown, literal, texts } from "../../model/values.ts";
import { join, resolvePath } from "../../support/paths.ts";
import { names, splitLines } from "../../support/text.ts";
import { parseOptions } from "../kit/options.ts";
import { folderOf, OPAQUE, type ProgramTable } from "../kit/steps.ts";

const MAX_DEPTH = 8;
const MAX_LINE = 20_000;

interface Rule {
  readonly needs: string[];
  readonly recipe: string[];
}

class Makefile {
  readonly rules = new Map<string, Rule>();
  private readonly variables: Map<string, string>;
  private readonly included = new Set<string>();

  constructor(
    private readonly invocation: Invocation,
    private readonly folder: string,
    private readonly overrides: ReadonlyMap<string, string>,
  ) {
    this.variables = new Map(Object.entries({ MAKE: "make", RM: "rm -f", CURDIR: folder, PWD: folder }));
  }

  get defaultGoal(): string | undefined {
    return this.variables.get(".DEFAULT_GOAL") ?? [...this.rules.keys()].find((target) => !/^\.|%/.test(target));
  }

  read(file: string): void {
    if (this.included.has(file)) return;
    this.included.add(file);
    const text = this.invocation.disk.read(file)?.text ?? "";
    let current: Rule[] = [];
    let inDefine = false;
    // For each open conditional, whether its present branch is taken. Undefined if nobody can tell.
    const branches: (boolean | undefined)[] = [];
    for (const line of splitLines(text.replace(/\\\r?\n/g, " "))) {
      if (/^(?:define|endef)\b/.test(line)) inDefine = line.startsWith("define");
      else if (inDefine || line.length > MAX_LINE) continue;
      else if (/^ *ifn?(?:eq|def)\b/.test(line)) branches.push(this.holds(line.trim()));
      else if (/^ *(?:else|endif)\b/.test(line)) {
        const taken = branches.pop();
        if (/^ *else/.test(line)) branches.push(taken === undefined || line.trim() !== "else" ? undefined : !taken);
      } else if (branches.includes(false)) continue;
      else if (line.startsWith("\t")) for (const rule of current) rule.recipe.push(line.slice(1));
      else current = this.readStatement(line.replace(/#.*/, "").trim(), branches.includes(undefined)) ?? current;
    }
  }

  private holds(condition: string): boolean | undefined {
    const [, not, name, left = `$(${name})`, right = ""] =
      /^if(n?)(?:def\s+(\w+)|eq\s*\(([^,]*),([^,]*)\))$/.exec(condition) ?? [];
    // A variable that Bollard's own environment lacks is taken to be unset.
    const fromEnvironment = (_: string, variable: string): string =>
      this.invocation.variable(variable).text.replace(HOLE, "");
    const [a = "", b = ""] = [left, right].map((side) =>
      this.expand(side)
        .replace(/\$\{(\w+)\}/g, fromEnvironment)
        .trim(),
    );
    if (not === undefined || !isKnown(a + b) || (a + b).includes("$")) return undefined;
    return (name ? a !== "" : a === b) !== (not === "n");
  }

  /** Returns the rules that the following recipe lines belong to, if the line starts any. */
  private readStatement(line: string, isConditional: boolean): Rule[] | undefined {
    const [, name, operator, value = ""] =
      /^(?:(?:export|override)\s+)?([\w.-]+)\s*([:?+!]{0,2})=\s*(.*)/.exec(line) ?? [];
    if (name) {
      const before = this.variables.get(name);
      if (isConditional || operator === "!") this.variables.set(name, HOLE);
      else if (operator === "+") this.variables.set(name, `${before ?? ""} ${value}`);
      else if (operator !== "?" || before === undefined)
        this.variables.set(name, operator?.startsWith(":") ? this.expand(value).replaceAll("$", "$$$$") : value);
      return undefined;
    }
    for (const file of names(this.expand(/^[-s]?include\s+(.*)/.exec(line)?.[1] ?? "")))
      this.read(resolvePath(this.folder, file));
    const [, targets, needs = "", inline] = /^([^:=]+)::?([^;=]*)(?:;(.*))?$/.exec(line) ?? [];
    return targets === undefined
      ? undefined
      : names(this.expand(targets)).map((target) => {
          const rule = this.rules.get(target) ?? { needs: [], recipe: [] };
          rule.needs.push(needs);
          if (inline) rule.recipe.push(inline);
          this.rules.set(target, rule);
          return rule;
        });
  }

  expand(text: string, target = HOLE, depth = 0): string {
    if (depth > MAX_DEPTH || text.length > MAX_LINE) return HOLE;
    return text.replace(
      /\$(?:\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)|\{([^}]*)\}|(.))/g,
      (_, inParens?: string, inBraces?: string, letter?: string) => {
        const name = inParens ?? inBraces ?? letter ?? "";
        if (name === "$" || name === "@") return name === "$" ? "$" : target;
        if (name.startsWith("shell ")) return `$(${this.expand(name.slice(6), target, depth + 1)})`;
        const value = this.overrides.get(name) ?? this.variables.get(name);
        if (value !== undefined) return this.expand(value, target, depth + 1);
        return /^[A-Za-z_]\w+$/.test(name) ? `\${${name}}` : HOLE;
      },
    );
  }
}

const make: Program = (invocation) => {
  const options = parseOptions(invocation.args, {
    value: "-C -f -I -o -W --directory --file --makefile",
    attached: "-j -l",
  });
  if (options.has("-n -q -v -h --dry-run --just-print --recon --version --help")) return [OPAQUE];
  const cwd = folderOf(invocation, options.value("-C --directory"));
  const given = options.value("-f --file --makefile");
  const file = given
    ? resolvePath(cwd, given.text)
    : ["GNUmakefile", "makefile", "Makefile"].map((name) => join(cwd, name)).find((path) => invocation.disk.kind(path));
  if (!file) return [OPAQUE];
  const operands = texts(options.operands);
  const overrides = operands
    .filter((text) => text.includes("="))
    .map((text): [string, string] => [text.split("=", 1)[0] ?? "", text.slice(text.indexOf("=") + 1)]);
  const makefile = new Makefile(invocation, cwd, new Map(overrides));
  makefile.read(file);

  const visited = new Set<string>();
  const build = (target: string): Step[] => {
    const rule = makefile.rules.get(target);
    // A file that is there and depends on nothing is up to date.
    const isUpToDate =
      invocation.disk.kind(resolvePath(cwd, target)) === "file" &&
      !makefile.rules.get(".PHONY")?.needs.flatMap(names).includes(target);
    if (!rule || visited.has(target) || (isUpToDate && rule.needs.join("").trim() === "")) return [];
    visited.add(target);
    const lines = rule.recipe.map((line) => makefile.expand(line, target).replace(/^[\s@+-]+/, ""));
    const scripts = makefile.rules.has(".ONESHELL") ? [lines.join("\n")] : lines;
    return [
      ...rule.needs.flatMap((needs) => names(makefile.expand(needs))).flatMap(build),
      ...scripts.map((code): Step => ({ kind: "script", code: literal(code), cwd, stored: `${file} ${code}` })),
    ];
  };
  const goals = operands.filter((text) => !/=|^\d+$/.test(text));
  return [...(goals.length > 0 ? goals : [makefile.defaultGoal ?? ""]).flatMap(build), OPAQUE];
};

export const makers: ProgramTable = { "make gmake": make };
