import type { Program, Step } from "../../model/invocations.ts";
import { HOLE, literal, texts } from "../../model/values.ts";
import { ancestry, join, parentOf } from "../../support/paths.ts";
import { names, splitLines } from "../../support/text.ts";
import { parseOptions } from "../kit/options.ts";
import { folderOf, OPAQUE, type ProgramTable } from "../kit/steps.ts";

interface Recipe {
  readonly parameters: readonly string[];
  readonly needs: readonly string[];
  readonly body: string[];
}

const unquoted = (text: string): string => /^(["'])([^"']*)\1$/.exec(text.trim())?.[2] ?? HOLE;

function parseJustfile(text: string): {
  recipes: Map<string, Recipe>;
  variables: Map<string, string>;
  aliases: Map<string, string>;
} {
  const justfile = {
    recipes: new Map<string, Recipe>(),
    variables: new Map<string, string>(),
    aliases: new Map<string, string>(),
  };
  let current: Recipe | undefined;
  for (const line of splitLines(text.replace(/\\\r?\n/g, " "))) {
    const [, keyword, variable, value = ""] = /^(?:(alias|export) +)?([\w-]+) *:=(.*)/.exec(line) ?? [];
    const [, name, parameters = "", needs = ""] = /^@?([\w-]+)( [^:]*)?:(?!=)([^#]*)/.exec(line) ?? [];
    if (/^\s+\S/.test(line)) current?.body.push(line.trim());
    else if (variable && keyword === "alias") justfile.aliases.set(variable, value.trim());
    else if (variable) justfile.variables.set(variable, unquoted(value));
    else if (name) {
      current = {
        parameters: names(parameters),
        needs: needs.replace(/"[^"]*"|'[^']*'/g, "").match(/[\w-]+/g) ?? [],
        body: [],
      };
      justfile.recipes.set(name, current);
    }
  }
  return justfile;
}

const just: Program = (invocation) => {
  const options = parseOptions(invocation.args, { value: "-f -d --justfile --working-directory", stop: true });
  const candidates = ancestry(invocation.cwd).flatMap((folder) =>
    ["justfile", "Justfile", ".justfile"].map((name) => join(folder, name)),
  );
  const file = options.has("-f --justfile")
    ? folderOf(invocation, options.value("-f --justfile"))
    : candidates.find((path) => invocation.disk.kind(path));
  if (!file || options.has("-n -l -s --dry-run --list --show --summary --dump --evaluate --fmt --help --version"))
    return [OPAQUE];
  const { recipes, variables, aliases } = parseJustfile(invocation.disk.read(file)?.text ?? "");

  const visited = new Set<Recipe>();
  /** Takes the recipe's arguments from the front of `args`. */
  const cook = (name: string, args: string[]): Step[] => {
    const recipe = recipes.get(aliases.get(name) ?? name);
    if (!recipe || visited.has(recipe)) return [];
    visited.add(recipe);
    const values = new Map(variables);
    for (const parameter of recipe.parameters) {
      const [, variadic, key = "", fallback = ""] = /^([*+]?)\$?([\w-]*)=?(.*)/.exec(parameter) ?? [];
      values.set(key, args.splice(0, variadic ? args.length : 1).join(" ") || unquoted(fallback));
    }
    const lines = recipe.body.map((line) =>
      line.replace(/^[@-]+/, "").replace(/\{\{([^}]*)\}\}/g, (_, key: string) => values.get(key.trim()) ?? HOLE),
    );
    const shebang = lines[0]?.startsWith("#!") ? lines[0] : undefined;
    const scripts = !shebang ? lines : /sh\b/.test(shebang) ? [lines.join("\n")] : [];
    return [
      ...recipe.needs.flatMap((need) => cook(need, [])),
      ...scripts.map(
        (code): Step => ({ kind: "script", code: literal(code), cwd: parentOf(file), stored: `${file} ${code}` }),
      ),
    ];
  };
  const args = options.operands.length > 0 ? texts(options.operands) : [...recipes.keys()].slice(0, 1);
  const steps: Step[] = [];
  for (let name = args.shift(); name !== undefined; name = args.shift()) steps.push(...cook(name, args));
  return [...steps, OPAQUE];
};

export const recipeRunners: ProgramTable = { just };
