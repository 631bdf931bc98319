import { isExemption } from "../../config/choices.ts";
import type { CommandRule } from "../../config/schema.ts";
import type { Facts } from "../../facts/facts.ts";
import { effectsOf } from "../../guard/effects.ts";
import { shellCall } from "../../model/calls.ts";
import { matchesCommand } from "../../policy/command-patterns.ts";
import { customId } from "../../policy/commands.ts";

export interface ExampleResult {
  readonly rule: string;
  readonly command: string;
  readonly shouldMatch: boolean;
  readonly ok: boolean;
}

/** Examples test the pattern alone, so that they give the same result on any branch and in CI. */
export function testExamples(rule: CommandRule, facts: Facts): ExampleResult[] {
  const matches = (command: string): boolean =>
    effectsOf(shellCall(command), facts.afresh()).some(
      ({ kind, origin }) => kind === "invoke" && matchesCommand(rule.match, origin.argv, isExemption(rule)),
    );
  const results = (commands: readonly string[] = [], shouldMatch: boolean): ExampleResult[] =>
    commands.map((command) => ({ rule: customId(rule), command, shouldMatch, ok: matches(command) === shouldMatch }));
  return [...results(rule.examples?.match, true), ...results(rule.examples?.noMatch, false)];
}

export const describeExample = ({ command, shouldMatch }: ExampleResult): string =>
  `${shouldMatch ? "should match" : "should not match"}: ${command}`;
