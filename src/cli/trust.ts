import type { Command } from "commander";
import { awaitingTrust } from "../policy/review.ts";
import { revokeTrust, trust } from "../state/trust.ts";
import { UserError } from "../support/errors.ts";
import { isWithin } from "../support/paths.ts";
import { oneLine } from "../support/text.ts";
import { factsHere, factsWithConfig, subcommand } from "./context.ts";
import { bold, confirmed, say, table } from "./terminal.ts";

/** A webhook's path is its secret, and its host is what the user needs to judge. */
const shown = (value: unknown): string =>
  JSON.stringify(value).replace(/(https?:\/\/)(?:[^/"@]*@)?([^/"]+)\/[^"]+/g, "$1$2/…");

async function review(options: { yes?: boolean; revoke?: boolean }): Promise<void> {
  const facts = options.revoke ? factsHere() : factsWithConfig();
  const { config, workspace } = facts;
  const layers = config.layers.filter(({ scope }) => scope === "project" || scope === "local");
  const pending = layers.filter(({ trusted }) => !trusted);
  if (options.revoke) for (const { file } of layers) revokeTrust(workspace.stateFolder, file);
  if (options.revoke || pending.length === 0) {
    say(
      layers.length === 0
        ? "This project has no Bollard config."
        : options.revoke
          ? "This project's config now only tightens."
          : "This project's config is already trusted.",
    );
    return;
  }
  if (isWithin(workspace.claudeFolder, config.root))
    throw new UserError(
      "CLAUDE_CONFIG_DIR is inside this project, where a trust record proves nothing. Point it elsewhere.",
    );

  const waiting = awaitingTrust(config);
  for (const { file } of pending) {
    const rows = waiting.filter((each) => each.file === file).map(({ key, value }) => [key, shown(value)]);
    say(
      bold(oneLine(`${facts.display(file)} ${rows.length > 0 ? "loosens:" : "loosens nothing."}`)),
      ...table(rows, "  "),
    );
  }
  if (!(await confirmed("Trust this content?", options.yes))) return;
  for (const { file, text } of pending) trust(workspace.stateFolder, file, text);
  say("Trusted. After any change to the file, only its tightening applies until you trust it again.");
}

export function registerTrust(program: Command): void {
  subcommand(
    program,
    "trust",
    "Show what this project's config loosens, and pin its content.",
    "trust",
    "trust --yes",
    "trust --revoke",
  )
    .option("-y, --yes", "trust without asking")
    .option("--revoke", "take the trust back")
    .action(review);
}
