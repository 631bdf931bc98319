import type { Command } from "commander";
import type { Facts } from "../facts/facts.ts";
import { judge } from "../guard/judge.ts";
import { chainOf, safely } from "../guard/messages.ts";
import { configNotices, pauseNotice } from "../guard/notices.ts";
import { shellCall, type ToolCall } from "../model/calls.ts";
import type { Observed } from "../model/effects.ts";
import type { Source } from "../model/values.ts";
import type { Finding } from "../model/verdicts.ts";
import { UserError } from "../support/errors.ts";
import { oneLine } from "../support/text.ts";
import { factsHere, subcommand } from "./context.ts";
import { bold, complain, dim, say, sayJson, table, tinted } from "./terminal.ts";

const MOST_EFFECTS = 40;

function sourceText(source: Source, facts: Facts): string | undefined {
  if (source.kind === "file")
    return source.guessed && facts.files.kind(source.path) !== "file" ? undefined : facts.display(source.path);
  if (source.kind === "tree") return `files in ${facts.display(source.path)}`;
  return source.kind === "variable" ? `$${source.name}` : source.kind === "credential" ? "a credential" : undefined;
}

/** Undefined for an effect that is not worth a line. */
function effectText(effect: Observed, facts: Facts): string | undefined {
  if ("target" in effect)
    return `${effect.target.select ? "some of " : ""}${facts.display(effect.target.path)}${effect.kind === "write" ? ` (${effect.mode})` : ""}`;
  switch (effect.kind) {
    case "call":
    case "keep-refs":
    case "mutate":
      return undefined;
    case "invoke":
      return effect.origin.argv.join(" ");
    case "read":
    case "send":
      return sourceText(effect.source, facts);
    case "discard":
    case "clean":
    case "stage":
    case "commit":
      return effect.paths.join(" ").replace(/^(?::\/)?$/, "the whole tree");
    case "drop-stash":
      return effect.stash ?? "all";
    case "drop-refs":
      return effect.refs.join(" ");
    case "remove-worktree":
      return effect.path;
    case "push":
      return effect.updates.map(({ branch, how }) => `${branch} (${how})`).join(" ");
    case "execute":
      return `${effect.code} code`;
    case "hazard":
      return effect.harm;
    case "limit":
      return effect.cause;
  }
}

interface Options {
  json?: boolean;
  cwd?: string;
  read?: string;
  write?: string;
  powershell?: boolean;
}

function callFor(command: string | undefined, { read, write, powershell }: Options): ToolCall {
  if ([command, read, write].filter((given) => given !== undefined).length !== 1)
    throw new UserError("Give one command in quotes, or --read PATH, or --write PATH.");
  if (read !== undefined) return { tool: "Read", request: { kind: "read", path: read }, fields: {} };
  if (write !== undefined) return { tool: "Write", request: { kind: "write", path: write, content: "" }, fields: {} };
  return shellCall(command ?? "", powershell ? "powershell" : "bash");
}

function explain(command: string | undefined, options: Options): void {
  const call = callFor(command, options);
  const facts = factsHere({ cwd: options.cwd, quiet: true }).afresh();
  const decision = judge(call, facts);
  const effects = decision.effects.flatMap((effect) => {
    const text = effectText(effect, facts);
    return text === undefined
      ? []
      : { kind: effect.kind, subject: safely(text, facts, 200), remote: effect.origin.remote };
  });
  const present = ({ rule, action, origin, harm, advice }: Finding) => ({
    rule,
    action,
    command: chainOf(origin, facts),
    harm: safely(harm, facts, 1000),
    advice,
  });
  const [findings, waived] = [decision.findings.map(present), decision.waived.map(present)];
  const notices = [...decision.notices, ...configNotices(facts), ...pauseNotice(facts)];
  process.exitCode = decision.verdict === "pass" ? 0 : 2;
  if (options.json) {
    sayJson({ verdict: decision.verdict, findings, waived, effects, notices });
    return;
  }
  for (const notice of notices) complain(notice.replace(/^Bollard:? /, ""));
  say(
    bold("effects"),
    ...table(
      effects.slice(0, MOST_EFFECTS).map(({ kind, subject, remote }) => [kind, subject, remote ? "(remote)" : ""]),
      "  ",
    ),
  );
  if (effects.length > MOST_EFFECTS) say(dim(`  and ${effects.length - MOST_EFFECTS} more; --json has them all`));
  if (findings.length + waived.length > 0) say(bold("findings"));
  for (const each of findings)
    say(
      `  ${tinted(each.action)} ${each.rule}: \`${each.command}\` ${oneLine(each.harm)}`,
      dim(`    ${oneLine(each.advice)}`),
    );
  for (const each of waived) say(dim(`  not enforced now: ${each.action} ${each.rule}: ${oneLine(each.harm)}`));
  say(`${bold("verdict")}: ${tinted(decision.verdict)}`);
}

export function registerExplain(program: Command): void {
  subcommand(
    program,
    "explain [command]",
    "Show what a command would do, and Bollard's verdict. Nothing is executed.",
    "explain 'git reset --hard'",
    "explain --json --cwd ../api 'npm run clean'",
    "explain --read .env",
  )
    .option("--read <path>", "judge reading a file")
    .option("--write <path>", "judge writing a file")
    .option("--powershell", "read the command as PowerShell")
    .option("--cwd <dir>", "judge it in this folder")
    .option("--json", "print JSON")
    .addHelpText("after", "\nExits 0 on pass, 2 when stopped, 1 on a usage error.")
    .action(explain);
}
