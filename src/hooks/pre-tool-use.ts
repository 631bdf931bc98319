import type { Facts } from "../facts/facts.ts";
import { judge } from "../guard/judge.ts";
import { explanation, headline, safely, stopLine, subjectOf } from "../guard/messages.ts";
import { configNotices, pauseNotice } from "../guard/notices.ts";
import type { BeforeTool, Reply } from "../host/events.ts";
import type { ToolCall } from "../model/calls.ts";
import { beforeCall, type Prepared, type Upcoming } from "../recovery/before-call.ts";
import { isKnownReadOnly, mayRunAnything } from "../recovery/read-only.ts";
import { noSnapshot } from "../recovery/risks.ts";
import { attempt } from "../support/errors.ts";
import { unique } from "../support/text.ts";
import { withTimeLimit } from "../support/time-limit.ts";
import { type Settled, settle } from "../workflow/approval.ts";
import { pendingTurn } from "../workflow/background.ts";
import { testBeforeCommit } from "../workflow/gate/before-commit.ts";
import { notify } from "../workflow/notify.ts";
import { audit, remember } from "../workflow/record.ts";
import { recordTurn } from "../workflow/turn.ts";
import { defineHook } from "./hook.ts";
import { rehearseCalls } from "./rehearsal.ts";

/** The analysis watches its own deadline. This one ends what cannot, such as a runaway regular expression. */
const HARD_LIMIT = 5000;

const OUT_OF_TIME =
  "Bollard could not check this call: it takes more than 3 s to analyse. Split it into smaller commands. [exec.unchecked]";

function log(call: ToolCall, { verdict, findings, waived, approved }: Settled, facts: Facts): void {
  const all = [...approved, ...findings, ...waived];
  // File changes are logged once they have happened, and reads only when they are stopped.
  if (all.length === 0 && call.request.kind !== "shell") return;
  const [first] = all;
  const lead = findings.length === 0 ? `let through, but would ${first?.action}: ` : "";
  const detail = first && `${approved.length > 0 ? "allowed once by the user: " : lead}${first.harm}`;
  audit(facts, {
    event: "call",
    tool: call.tool,
    subject: subjectOf(call, facts),
    verdict,
    rules: unique(all.map(({ rule }) => rule)),
    detail,
  });
}

function replyTo(decision: Settled, snapshot: string | undefined, facts: Facts): Reply {
  const { verdict, findings, waived, notices, approved, recourse } = decision;
  const [first] = findings;
  const told = [
    ...approved.slice(0, 1).map((finding) => headline(finding, facts, "allowed once")),
    ...facts.session.untold(notices),
    ...configNotices(facts),
    ...(waived.length > 0 ? pauseNotice(facts) : []),
  ];
  if (!first) return { notices: told };
  const reason = explanation(findings, facts);
  if (verdict === "pass")
    return { context: reason, notices: [...findings.slice(0, 3).map((finding) => headline(finding, facts)), ...told] };
  notify(facts, "stop", headline(first, facts));
  const line = stopLine(first, recourse, facts);
  return {
    stop: { verdict, reason: snapshot ? `${reason}\n${snapshot}` : reason, canBeAllowed: recourse !== "none" },
    notices: [line, ...told],
  };
}

const savedBefore = (upcoming: Upcoming, facts: Facts): Prepared =>
  facts.config.snapshots.enabled
    ? beforeCall(upcoming, facts)
    : { sentence: noSnapshot(upcoming.effects, "snapshots are switched off"), notices: [] };

/** Makes sure that what the call may destroy can be brought back. */
function prepare({ call, key }: BeforeTool, { effects, verdict, approved }: Settled, facts: Facts): Prepared {
  if (isKnownReadOnly(call, effects)) return { notices: [] };
  const turn = pendingTurn(facts);
  if (turn) attempt(() => recordTurn(facts, turn, "waiting"));
  const needsCheckpoint = mayRunAnything(call);
  const onlyEdits = effects.every(
    (effect) => effect.kind === "call" || (effect.kind === "write" && effect.mode === "edit"),
  );
  if (!needsCheckpoint && onlyEdits) return { notices: [] };
  const subject = call.request.kind === "shell" ? call.request.command : `${call.tool} ${subjectOf(call, facts)}`;
  const isApproved = verdict === "ask" || approved.length > 0;
  return savedBefore({ key, effects, needsCheckpoint, isApproved, describe: () => safely(subject, facts, 200) }, facts);
}

/** Nothing is known of the call, and the user may well approve it. */
function outOfTime({ call, key }: BeforeTool, facts: Facts): Reply {
  const subject = `${call.tool}, too long to check`;
  attempt(() => audit(facts, { event: "call", tool: call.tool, subject, verdict: "ask", rules: ["exec.unchecked"] }));
  const upcoming = { key, effects: [], needsCheckpoint: true, isApproved: false, describe: () => subject };
  return {
    stop: { verdict: "ask", reason: OUT_OF_TIME },
    notices: [OUT_OF_TIME, ...savedBefore(upcoming, facts).notices],
  };
}

export const hook = defineHook({
  kind: "pre-tool-use",
  rehearse: rehearseCalls,
  async handle({ event, facts, transcript }) {
    const { call } = event;
    const judged = withTimeLimit(HARD_LIMIT, () => judge(call, facts, transcript))?.value;
    if (!judged) return outOfTime(event, facts.afresh());
    const decision = settle(call, judged, facts);

    // Keeping records must never change a verdict.
    attempt(() => log(call, decision, facts));
    if (decision.verdict === "deny") return replyTo(decision, undefined, facts);
    attempt(() => remember(decision.effects, facts));
    const prepared = prepare(event, decision, facts);
    const reply = replyTo(decision, prepared.sentence, facts);

    const tests = facts.config.gate.beforeCommit ? await testBeforeCommit(decision.effects, facts) : undefined;
    const notices = [...(tests?.notices ?? []), ...(reply.notices ?? []), ...prepared.notices];
    return tests?.feedback ? { stop: { verdict: "deny", reason: tests.feedback }, notices } : { ...reply, notices };
  },
});
