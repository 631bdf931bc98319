import type { Command } from "commander";
import { oneLine } from "../support/text.ts";
import { planSync } from "../sync/sync.ts";
import { applyChanges, describeChange, isPending } from "./changes.ts";
import { factsHere, subcommand } from "./context.ts";
import { bold, complain, say, sayJson, table, yellow } from "./terminal.ts";

function sync(options: { dryRun?: boolean; check?: boolean; json?: boolean }): void {
  const facts = factsHere();
  const { changes, warnings, errors, copilot } = planSync(facts);
  const writes = !options.dryRun && !options.check;
  const isStale = changes.some(isPending);
  if (writes) applyChanges(changes);
  process.exitCode = errors.length > 0 || (options.check && isStale) ? 1 : 0;

  const files = changes.map((change) => describeChange(change, facts));
  if (options.json) {
    sayJson({ written: writes, files, warnings, errors, copilot });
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
