import { isExemption } from "../../config/choices.ts";
import type { Facts } from "../../facts/facts.ts";
import type { Action } from "../../model/verdicts.ts";
import { actionFor } from "../../policy/actions.ts";
import { RULES } from "../../policy/catalog.ts";
import { customRules } from "../../policy/commands.ts";

export interface ListedRule {
  readonly id: string;
  /** What it does here, after presets and config. */
  readonly action: Action | "exempt" | "dead";
  readonly default: string;
  readonly source: string;
  readonly summary: string;
  readonly advice: string;
  readonly examples: { readonly stops: readonly string[]; readonly passes: readonly string[] };
}

export function listRules(facts: Facts): ListedRule[] {
  const { config } = facts;
  const builtIn = RULES.map(({ id, action, summary, advice, examples: { stops, passes } }) => ({
    id,
    action: actionFor(id, action, config),
    default: action,
    source: "built in",
    summary,
    advice,
    examples: { stops, passes },
  }));
  const custom = customRules(config).map((rule): ListedRule => {
    const { id, action, match, message = "", when, examples, layer } = rule;
    const conditions = [
      when ? ` when ${JSON.stringify(when)}` : "",
      isExemption(rule) && !layer.trusted ? " (waits for `bollard trust`)" : "",
    ].join("");
    return {
      id,
      action: action === "exempt" || action === "allow" ? "exempt" : actionFor(id, action, config),
      default: action,
      source: facts.display(layer.file),
      summary: match + conditions,
      advice: message,
      examples: { stops: examples?.match ?? [], passes: examples?.noMatch ?? [] },
    };
  });
  const hookify = config.hookifyRules().map(
    ({ id, action, enabled, dead, event, file, message }): ListedRule => ({
      id,
      action: dead ? "dead" : enabled ? actionFor(id, action, config) : "off",
      default: action,
      source: facts.display(file),
      summary: dead ? `It can never fire. ${dead}` : `A hookify rule for ${event} events.`,
      advice: message,
      examples: { stops: [], passes: [] },
    }),
  );
  return [...builtIn, ...custom, ...hookify];
}
