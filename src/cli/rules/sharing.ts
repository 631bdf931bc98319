import { CONFIG_VERSION, isExemption } from "../../config/choices.ts";
import { describeProblem, readSettings } from "../../config/validate.ts";
import { customId } from "../../policy/commands.ts";
import { UserError } from "../../support/errors.ts";
import { readText } from "../../support/read.ts";
import { count } from "../../support/text.ts";
import { writeAtomically } from "../../support/write.ts";
import { absolute, factsHere } from "../context.ts";
import { confirmed, say, table } from "../terminal.ts";
import { type EditableScope, editConfig } from "./editing.ts";

export function exportRules(file: string | undefined, options: { scope?: EditableScope }): void {
  const layers = factsHere().config.layers.filter(({ scope }) =>
    options.scope ? scope === options.scope : scope !== "managed",
  );
  const rules = Object.fromEntries(layers.flatMap(({ settings }) => Object.entries(settings.rules ?? {})));
  const text = JSON.stringify(
    { version: CONFIG_VERSION, rules, commands: layers.flatMap(({ settings }) => settings.commands ?? []) },
    undefined,
    2,
  );
  if (file) writeAtomically(absolute(file), `${text}\n`);
  say(file ? `Wrote ${file}.` : text);
}

export async function importRules(file: string, options: { scope: EditableScope; yes?: boolean }): Promise<void> {
  const text = readText(absolute(file));
  if (text === undefined) throw new UserError(`${file} is not a file that can be read.`);
  const { settings, problems } = readSettings(file, text);
  if (problems[0]) throw new UserError(`${describeProblem(problems[0])} Nothing was imported.`);
  const { rules = {}, commands = [] } = settings;
  const entries = Object.entries(rules);
  if (entries.length + commands.length === 0) throw new UserError(`${file} has neither "rules" nor "commands".`);
  say(
    ...table(
      [
        ...entries.map(([id, action]) => [action, id, ""]),
        ...commands.map((rule) => [rule.action, customId(rule), rule.match]),
      ],
      "  ",
    ),
  );

  // In a project's file loosening waits for `bollard trust`. In the user's own it would apply at once.
  const mayLoosen =
    options.scope === "user" && (commands.some(isExemption) || entries.some(([, action]) => action !== "deny"));
  if (mayLoosen && !(await confirmed("These may loosen protection in every project. Import them?", options.yes)))
    return;
  const facts = factsHere();
  const present = facts.config.layers.find(({ scope }) => scope === options.scope)?.settings.commands ?? [];
  const isSame = (a: object, b: object): boolean => JSON.stringify(a) === JSON.stringify(b);
  const kept = commands.filter((rule) => present.some((own) => customId(own) === customId(rule) && !isSame(own, rule)));
  const target = editConfig(
    facts,
    options.scope,
    (document) => {
      for (const [id, action] of entries) document.set(["rules", id], action);
      document.addAll(
        ["commands"],
        commands.filter((rule) => !present.some((own) => customId(own) === customId(rule))),
      );
    },
    false,
  );
  for (const rule of kept) say(`${customId(rule)} is already there in another form, and was kept as it is.`);
  say(`Imported ${count(entries.length + commands.length - kept.length, "rule")} into ${target}.`);
}
