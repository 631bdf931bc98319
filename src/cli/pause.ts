import type { Command } from "commander";
import type { Facts } from "../facts/facts.ts";
import { pause, resume } from "../state/pause.ts";
import { DAY } from "../state/store.ts";
import { UserError } from "../support/errors.ts";
import { audit } from "../workflow/record.ts";
import { factsHere, parseDuration, subcommand } from "./context.ts";
import { localTime, say } from "./terminal.ts";

/** A session that entered a linked worktree still belongs to the main checkout. */
function rootsOf({ config, repository }: Facts): string[] {
  const main = repository(config.root)?.mainCheckout;
  return main ? [config.root, main] : [config.root];
}

function startPause(text = "15m"): void {
  const duration = parseDuration(text);
  if (!duration || duration > DAY)
    throw new UserError(`"${text}" is not a duration of up to 24 hours, such as 90s, 10m or 2h.`);
  const facts = factsHere();
  const until = new Date(Date.now() + duration);
  for (const root of rootsOf(facts)) pause(facts.workspace, root, until);
  const places = rootsOf(facts).map((root) => facts.display(root));
  audit(facts, { event: "config", subject: `paused until ${until.toISOString()}` });
  say(
    `Paused in ${places.join(" and ")} until ${localTime(until)}. \`bollard resume\` ends it sooner.`,
    "fs.catastrophic, self-protection, masking and snapshots stay on.",
  );
}

function endPause(): void {
  const facts = factsHere();
  const wasPaused = facts.config.pausedUntil() !== undefined;
  for (const root of rootsOf(facts)) resume(facts.workspace, root);
  if (wasPaused) audit(facts, { event: "config", subject: "resumed" });
  say(wasPaused ? "Bollard is on again." : "Bollard was not paused in this project.");
}

export function registerPause(program: Command): void {
  subcommand(
    program,
    "pause [duration]",
    "Lift the rules and the gate in this project for a while (default 15m).",
    "pause",
    "pause 2h",
  ).action(startPause);
  subcommand(program, "resume", "End a pause.", "resume").action(endPause);
}
