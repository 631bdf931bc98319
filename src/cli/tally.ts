import { table } from "./terminal.ts";

export interface RuleCount {
  readonly rule: string;
  total: number;
  deny: number;
  ask: number;
}

/** Noisiest first. */
export function countByRule(
  records: readonly { readonly verdict?: string; readonly rules?: readonly string[] }[],
): RuleCount[] {
  const counts = new Map<string, RuleCount>();
  for (const { verdict, rules = [] } of records) {
    for (const rule of rules) {
      const entry = counts.get(rule) ?? { rule, total: 0, deny: 0, ask: 0 };
      entry.total++;
      if (verdict === "deny" || verdict === "ask") entry[verdict]++;
      counts.set(rule, entry);
    }
  }
  return [...counts.values()].sort((a, b) => b.total - a.total || a.rule.localeCompare(b.rule));
}

export const ruleTable = (counts: readonly RuleCount[]): string[] =>
  table(
    counts.map(({ rule, total, deny, ask }) => [rule, String(total), `${deny} denied, ${ask} asked`]),
    "  ",
  );
