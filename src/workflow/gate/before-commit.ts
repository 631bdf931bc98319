import type { Facts } from "../../facts/facts.ts";
import { repositoryOf } from "../../facts/git-losses.ts";
import type { Observed } from "../../model/effects.ts";
import { type GateResult, testsForUncommitted } from "./gate.ts";
import { failuresIn, feedbackOn, noticesOn, runTests } from "./run.ts";
import { LOOKING_TIME } from "./turn.ts";

/** Within the PreToolUse hook's own timeout. */
const MOST_SECONDS = 140;

export async function testBeforeCommit(effects: readonly Observed[], initial: Facts): Promise<GateResult> {
  const facts = initial.afresh(LOOKING_TIME);
  const { gate } = facts.config;
  const commit = effects.find((effect) => effect.kind === "commit");
  const root = commit && repositoryOf(facts, commit)?.root;
  if (!root || !gate.enabled || facts.config.pausedUntil()) return { notices: [] };
  const results = await runTests(testsForUncommitted(facts, root), facts, Math.min(gate.timeout, MOST_SECONDS));
  const [failed] = failuresIn(results);
  if (!failed) return { notices: noticesOn(results) };
  return {
    feedback: `Bollard stopped this commit, as the tests fail. Fix them first. [gate.beforeCommit]\n\n${feedbackOn(results)}`,
    notices: [`Bollard stopped a commit: ${failed.summary}`],
  };
}
