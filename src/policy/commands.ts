// The user's own `commands` entries. They match parsed invocations, not raw text.

import { isExemption } from "../config/choices.ts";
import type { Config } from "../config/config.ts";
import type { Layer } from "../config/layers.ts";
import type { CommandRule } from "../config/schema.ts";
import type { Facts } from "../facts/facts.ts";
import type { Observed } from "../model/effects.ts";
import { type Origin, programName } from "../model/invocations.ts";
import type { Finding } from "../model/verdicts.ts";
import { memoize } from "../support/memo.ts";
import { matchesAny, wildcard } from "../support/wildcard.ts";

export interface CustomRule extends CommandRule {
  readonly id: string;
  readonly layer: Layer;
}

const slug = (text: string): string =>
  text
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join("-") ?? "any";

export const customId = ({ id, match }: CommandRule): string => `custom.${id?.replace(/^custom\./, "") ?? slug(match)}`;

export const customRules = (config: Config): CustomRule[] =>
  config.layers.flatMap((layer) =>
    (layer.settings.commands ?? []).map((rule) => ({ ...rule, id: customId(rule), layer })),
  );

const compiled = memoize((pattern): ((line: string) => boolean) => {
  const plain = pattern.replace(/["']/g, "").trim().replace(/\s+/g, " ");
  const lead = plain.replace(/[*?[\\].*/s, "").trimEnd();
  let matches: ((line: string) => boolean) | undefined;
  return (line) => {
    if (!line.startsWith(lead)) return false;
    matches ??= wildcard(plain);
    return matches(line) || (plain.endsWith(" *") && matches(`${line} `));
  };
});

/** The ways to write an invocation: with and without the program's folder, and without options before its subcommand. */
function spellings([program = "", ...args]: readonly string[]): string[] {
  const subcommands = args.flatMap((word, index) => {
    const leading = args.slice(0, index);
    const isAfterOptions =
      index > 0 && index < 8 && leading.every((each, at) => each.startsWith("-") || leading[at - 1]?.startsWith("-"));
    return isAfterOptions && !word.startsWith("-") ? [args.slice(index)] : [];
  });
  return [[program, ...args], ...[args, ...subcommands].map((rest) => [programName(program), ...rest])].map((words) =>
    words.join(" "),
  );
}

const spelled = new WeakMap<readonly string[], string[]>();

/** Further arguments do not matter, unless `exactly` is set, as it is for exemptions. */
export function matchesCommand(pattern: string, argv: readonly string[], exactly = false): boolean {
  const lines = spelled.get(argv) ?? spellings(argv.slice(0, 200));
  spelled.set(argv, lines);
  if (exactly) return argv.length <= 200 && lines.slice(0, 2).some(compiled(pattern));
  return lines.some(compiled(pattern)) || (!pattern.endsWith("*") && lines.some(compiled(`${pattern} *`)));
}

function applies({ when, layer }: CustomRule, origin: Origin, facts: Facts, loosens: boolean): boolean {
  const inCi = !/^(?:|0|false)$/i.test(facts.workspace.env.CI ?? "");
  const branch = when?.branch === undefined ? undefined : facts.repository(origin.cwd)?.branch();
  const isOnBranch = when?.branch === undefined || (branch !== undefined && matchesAny([when.branch].flat(), branch));
  return (layer.trusted || !loosens) && isOnBranch && (when?.ci === undefined || when.ci === inCi);
}

export function customFindings(rules: readonly CustomRule[], effects: readonly Observed[], facts: Facts): Finding[] {
  return effects.flatMap(({ kind, origin }) =>
    rules.flatMap((rule): Finding[] => {
      const { id, action, match, message } = rule;
      if (kind !== "invoke" || action === "exempt" || action === "allow") return [];
      if (!matchesCommand(match, origin.argv) || !applies(rule, origin, facts, false)) return [];
      return [
        {
          rule: id,
          action,
          origin,
          harm: `matches the rule "${match}" in ${facts.display(rule.layer.file)}`,
          advice: message ?? "Ask the user how to go on.",
        },
      ];
    }),
  );
}

/** An exemption covers the invocation that it matches, and the stored scripts that this starts. */
export function isExempt(rules: readonly CustomRule[], origin: Origin, facts: Facts): boolean {
  const isMatch = (rule: CustomRule): boolean =>
    isExemption(rule) && matchesCommand(rule.match, origin.argv, true) && applies(rule, origin, facts, true);
  return (
    rules.some(isMatch) || (origin.scripted && origin.parent !== undefined && isExempt(rules, origin.parent, facts))
  );
}
