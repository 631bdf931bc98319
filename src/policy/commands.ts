// The user's own `commands` entries. They match parsed invocations, not raw text.

import { isExemption } from "../config/choices.ts";
import type { Config } from "../config/config.ts";
import type { Layer } from "../config/layers.ts";
import type { CommandRule } from "../config/schema.ts";
import type { Facts } from "../facts/facts.ts";
import type { Observed } from "../model/effects.ts";
import type { Origin } from "../model/invocations.ts";
import type { Finding } from "../model/verdicts.ts";
import { matchesAny } from "../support/wildcard.ts";
import { matchesCommand } from "./command-patterns.ts";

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

/** The branch that an invocation runs on, after any switch earlier in the same command. */
function branchAt(origin: Origin, effects: readonly Observed[], facts: Facts): string | undefined {
  const repository = facts.repository(origin.cwd);
  let branch = repository?.branch();
  for (const effect of effects) {
    if (effect.origin === origin) break;
    if (effect.kind === "mutate" && effect.change === "switch" && facts.repository(effect.folder) === repository)
      branch = effect.names[0] ?? branch;
  }
  return branch;
}

function applies({ when }: CustomRule, origin: Origin, effects: readonly Observed[], facts: Facts): boolean {
  const inCi = !/^(?:|0|false)$/i.test(facts.workspace.env.CI ?? "");
  if (when?.ci !== undefined && when.ci !== inCi) return false;
  if (when?.branch === undefined) return true;
  const branch = branchAt(origin, effects, facts);
  return branch !== undefined && matchesAny([when.branch].flat(), branch);
}

export function customFindings(effects: readonly Observed[], facts: Facts): Finding[] {
  const rules = customRules(facts.config);
  return effects.flatMap(({ kind, origin }) =>
    rules.flatMap((rule): Finding[] => {
      const { id, action, match, message = "Ask the user how to go on." } = rule;
      if (kind !== "invoke" || action === "exempt" || action === "allow") return [];
      if (!matchesCommand(match, origin.argv) || !applies(rule, origin, effects, facts)) return [];
      const harm = `matches the rule "${match}" in ${facts.display(rule.layer.file)}`;
      return [{ rule: id, action, origin, harm, advice: message }];
    }),
  );
}

/** An exemption covers the invocation that it matches and the stored scripts that this starts, but not its redirects. */
export function isExempt(origin: Origin, effects: readonly Observed[], facts: Facts): boolean {
  const covers = (rule: CustomRule): boolean =>
    isExemption(rule) &&
    rule.layer.trusted &&
    matchesCommand(rule.match, origin.argv, true) &&
    applies(rule, origin, effects, facts);
  if (!origin.isRedirect && customRules(facts.config).some(covers)) return true;
  return origin.scripted && origin.parent !== undefined && isExempt(origin.parent, effects, facts);
}
