import { type Command, Option } from "commander";
import type { CommandRule } from "../../config/schema.ts";
import type { Facts } from "../../facts/facts.ts";
import { UNLOOSENABLE } from "../../policy/actions.ts";
import { patternProblem } from "../../policy/command-patterns.ts";
import { customId, customRules } from "../../policy/commands.ts";
import { configProblems } from "../../policy/review.ts";
import { UserError } from "../../support/errors.ts";
import { didYouMean } from "../../support/suggest.ts";
import { count, oneLine, shorten } from "../../support/text.ts";
import { wildcard } from "../../support/wildcard.ts";
import { collect, factsHere, subcommand } from "../context.ts";
import { bold, say, sayJson, table, tinted } from "../terminal.ts";
import { type EditableScope, editConfig } from "./editing.ts";
import { describeExample, testExamples } from "./examples.ts";
import { type ListedRule, listRules } from "./listing.ts";
import { exportRules, importRules } from "./sharing.ts";

/** A custom or hookify rule may be named without its family. */
function rulesNamed(name: string, facts: Facts): { key: string; rules: [ListedRule, ...ListedRule[]] } {
  const all = listRules(facts);
  for (const key of [name, `custom.${name}`, `hookify.${name}`]) {
    const [first, ...rest] = all.filter(({ id }) => wildcard(key)(id));
    if (first) return { key, rules: [first, ...rest] };
  }
  throw new UserError(
    `There is no rule "${name}".${didYouMean(
      name,
      all.map(({ id }) => id),
    )}`,
  );
}

function list(options: { json?: boolean }): void {
  const rules = listRules(factsHere());
  const width = Math.max(40, (process.stdout.columns ?? 160) - 36);
  if (options.json) sayJson(rules);
  else say(...table(rules.map(({ id, action, summary }) => [id, action, shorten(summary, width)])));
}

function show(name: string, options: { json?: boolean }): void {
  const { rules } = rulesNamed(name, factsHere());
  if (options.json) sayJson(rules.length === 1 ? rules[0] : rules);
  for (const { id, action, default: usual, source, summary, advice, examples } of options.json ? [] : rules) {
    const rows = [
      ["from", source],
      ["advice", advice],
      ...examples.stops.map((command) => ["matches", command]),
      ...examples.passes.map((command) => ["not", command]),
    ];
    say(
      `${bold(oneLine(id))}: ${tinted(action)}${action === usual ? "" : ` (${usual} by default)`}`,
      oneLine(summary),
      ...table(
        rows.filter(([, text]) => text),
        "  ",
      ),
    );
  }
}

interface AddOptions {
  match?: string;
  action: CommandRule["action"];
  message?: string;
  id?: string;
  branch?: string[];
  ci?: boolean;
  example?: string[];
  notExample?: string[];
  scope: EditableScope;
}

function add(
  pattern: string | undefined,
  { id, action, message, branch, ci, example, notExample, scope, ...options }: AddOptions,
): void {
  const match = pattern ?? options.match;
  if (!match) throw new UserError("Give the pattern to match, such as 'npm run deploy*'.");
  const problem = patternProblem(match);
  if (problem) throw new UserError(`That rule could never match. ${problem}`);
  const facts = factsHere();
  const when = branch || ci !== undefined ? { branch, ci } : undefined;
  const rule: CommandRule = {
    id,
    match,
    action,
    message,
    when,
    examples: example || notExample ? { match: example, noMatch: notExample } : undefined,
  };
  if (customRules(facts.config).some((other) => other.id === customId(rule) && other.layer.scope === scope))
    throw new UserError(`${customId(rule)} already exists. Choose another name with --id.`);
  const failed = testExamples(rule, facts).find(({ ok }) => !ok);
  if (failed) throw new UserError(`The rule was not added, as an example fails. It ${describeExample(failed)}`);
  say(`Added ${customId(rule)} to ${editConfig(facts, scope, (document) => document.addAll(["commands"], [rule]))}.`);
}

function switchRule(name: string, scope: EditableScope, on: boolean): void {
  const facts = factsHere();
  const { key, rules } = rulesNamed(name, facts);
  if (!on && key === UNLOOSENABLE) throw new UserError(`${UNLOOSENABLE} cannot be loosened.`);
  if (rules.every(({ action }) => action === "exempt"))
    throw new UserError(`${key} is an exemption. Remove it from ${rules[0].source} to end it.`);
  const disabled = facts.config.hookifyRules().find(({ id, enabled }) => id === key && !enabled);
  if (on && disabled) throw new UserError(`${facts.display(disabled.file)} says "enabled: false". Change it there.`);
  const offenders = (): ListedRule[] =>
    rulesNamed(key, factsHere({ quiet: true })).rules.filter(
      ({ id, action }) => id !== UNLOOSENABLE && (action === "off") === on,
    );
  const file = editConfig(facts, scope, (document) => {
    if (!on) document.set(["rules", key], "off");
    else if (document.get(["rules", key]) === "off") document.remove(["rules", key]);
  });
  // It may be off by default, by a wildcard, or in an earlier layer.
  const stillOff = on ? offenders() : [];
  if (stillOff.length > 0)
    editConfig(factsHere({ quiet: true }), scope, (document) =>
      stillOff.map(({ id }) => document.set(["rules", id], "on")),
    );
  const [unmoved] = offenders();
  if (unmoved)
    throw new UserError(
      `${file} was changed, but ${unmoved.id} is still ${unmoved.action}: a later layer decides, or the file waits for \`bollard trust\`.`,
    );
  say(`${key} is ${on ? "on" : "off"} (${file}).`);
}

function test(name: string | undefined, options: { json?: boolean }): void {
  const facts = factsHere();
  const wanted = name === undefined ? undefined : rulesNamed(name, facts).rules.map(({ id }) => id);
  const isWanted = ({ id }: { id: string }): boolean => wanted?.includes(id) ?? true;
  const results = customRules(facts.config)
    .filter(isWanted)
    .flatMap((rule) => testExamples(rule, facts));
  const dead = listRules(facts).filter((rule) => rule.action === "dead" && isWanted(rule));
  const failures = results.filter(({ ok }) => !ok).length + dead.length;
  process.exitCode = failures + configProblems(facts.config).length > 0 ? 1 : 0;
  if (options.json)
    sayJson({ results, dead: dead.map(({ id, source, summary }) => ({ rule: id, file: source, problem: summary })) });
  else if (results.length + dead.length === 0)
    say("No rule has examples. `bollard rules add --help` shows how to give some.");
  else {
    say(
      ...table([
        ...results.map((result) => [result.ok ? "ok" : "fail", result.rule, describeExample(result)]),
        ...dead.map(({ id, source, summary }) => ["fail", id, `${source}: ${summary}`]),
      ]),
    );
    say(`${count(results.length, "example")}, ${count(failures, "failure")}.`);
  }
}

export const scopeOption = (fallback?: EditableScope): Option =>
  new Option("--scope <scope>", "which file").choices(["user", "project", "local"]).default(fallback);

export function registerRules(program: Command): void {
  const rules = subcommand(
    program,
    "rules",
    "List, add, switch, test and share rules.",
    "rules list",
    "rules show git.discard",
    "rules disable system.sudo --scope user",
  );
  subcommand(rules, "list", "List every rule and what it does here.", "rules list --json")
    .option("--json", "print JSON")
    .action(list);
  rules.option("--json", "print JSON").allowExcessArguments(false).action(list);
  subcommand(rules, "show <id>", "Show one rule, with its advice and examples.", "rules show fs.unsaved")
    .option("--json", "print JSON")
    .action(show);
  subcommand(
    rules,
    "add [pattern]",
    "Add a rule for commands.",
    "rules add 'npm run deploy*' --message 'Deploys need a person.' --example 'npm run deploy -- --prod'",
    "rules add 'git commit*' --action deny --branch main",
  )
    .option("--match <pattern>", "the pattern, if not given as an argument")
    .addOption(
      new Option("--action <action>", "what happens").choices(["deny", "ask", "warn", "exempt"]).default("ask"),
    )
    .option("--message <text>", "what the agent is told")
    .option("--id <name>", "name it custom.NAME")
    .option("--branch <pattern>", "only on this branch (repeatable)", collect)
    .option("--ci", "only in CI")
    .option("--no-ci", "only outside CI")
    .option("--example <command>", "a command that must match (repeatable)", collect)
    .option("--not-example <command>", "a command that must not match (repeatable)", collect)
    .addOption(scopeOption("project"))
    .action(add);
  for (const [verb, on] of [
    ["enable", true],
    ["disable", false],
  ] as const) {
    subcommand(
      rules,
      `${verb} <id>`,
      `Switch a rule ${on ? "on" : "off"}. The id may contain *.`,
      `rules ${verb} system.sudo`,
      `rules ${verb} 'infra.*' --scope local`,
    )
      .addOption(scopeOption("project"))
      .action((id: string, { scope }: { scope: EditableScope }) => switchRule(id, scope, on));
  }
  subcommand(
    rules,
    "test [id]",
    "Run the rules' examples, and report hookify rules that can never fire. Exits 1 on a failure.",
    "rules test",
  )
    .option("--json", "print JSON")
    .action(test);
  subcommand(
    rules,
    "export [file]",
    "Print or write your rule settings and command rules.",
    "rules export team-rules.json",
  )
    .addOption(scopeOption())
    .option("--force", "replace a file that is not an earlier export")
    .action(exportRules);
  subcommand(rules, "import <file>", "Merge exported rules into a config.", "rules import team-rules.json")
    .addOption(scopeOption("project"))
    .option("-y, --yes", "do not ask")
    .action(importRules);
}
