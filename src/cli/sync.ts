import type { Command } from "commander";
import { oneLine } from "../support/text.ts";
import { planSync } from "../sync/sync.ts";
import { applyChanges, describeChange, isPending } from "./changes.ts";
import { factsWithConfig, subcommand } from "./context.ts";
import { bold, complain, confirmed, isInteractive, say, sayJson, table, yellow } from "./terminal.ts";

async function sync(options: { dryRun?: boolean; check?: boolean; json?: boolean }): Promise<void> {
  const facts = factsWithConfig();
  const { changes, loosens, warnings, errors, copilot } = planSync(facts);
  const writes = !options.dryRun && !options.check;
  const isStale = changes.some(isPending);
  if (isStale && loosens.length > 0 && !options.json) {
    say(oneLine(`The config ${loosens.join("; ")}.`));
    const isForeign = facts.config.layers.some(({ settings, trusted }) => settings.sync && !trusted);
    if (writes && isForeign && isInteractive() && !(await confirmed("You have not trusted it. Go on?", false))) return;
  }
  if (writes) applyChanges(changes);
  process.exitCode = errors.length > 0 || (options.check && isStale) ? 1 : 0;

  const files = changes.map((change) => describeChange(change, facts));
  if (options.json) {
    sayJson({ written: writes, files, loosens, warnings, errors, copilot });
    return;
  }
  say(
    ...table(
      files.map(({ status, file }) => [
        status === "unchanged" ? status : writes ? `${status}d` : `would ${status}`,
        file,
      ]),
    ),
  );
  for (const warning of warnings) say(`${yellow("warning")}: ${oneLine(warning)}`);
  if (copilot && !options.check)
    say("", bold("Copilot: paste this into the repository's Settings > Copilot > Content exclusion"), copilot);
  if (options.check && isStale) say("Out of date. Run `bollard sync`.");
  for (const error of errors) complain(error);
}

export function registerSync(program: Command): void {
  subcommand(
    program,
    "sync",
    "Write the protected paths, permissions and variables in other agents' own formats.",
    "sync --dry-run",
    "sync",
    "sync --check",
  )
    .option("--dry-run", "only show what would change")
    .option("--check", "change nothing, and exit 1 if anything is out of date")
    .option("--json", "print JSON")
    .action(sync);
}
