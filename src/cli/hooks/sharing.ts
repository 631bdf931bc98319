import { parseJsonc, valueAt } from "../../config/jsonc.ts";
import { type HookEntry, hooksIn, toSection } from "../../host/hook-settings.ts";
import { UserError } from "../../support/errors.ts";
import { readText } from "../../support/read.ts";
import { count, oneLine } from "../../support/text.ts";
import { absolute, factsHere } from "../context.ts";
import { writeExport } from "../export-file.ts";
import type { EditableScope } from "../rules/editing.ts";
import { ask, bold, complain, confirmed, isInteractive, say, table, yellow } from "../terminal.ts";
import { allHooks, HookFile, isSameHook, whatRuns } from "./store.ts";
import { validateHooks } from "./validate.ts";

export const RESOLUTIONS = ["skip", "replace", "keep-both"] as const;

type Resolution = (typeof RESOLUTIONS)[number];

export function exportHooks(file: string | undefined, options: { scope?: EditableScope; force?: boolean }): void {
  const facts = factsHere();
  const text = JSON.stringify(
    { version: 1, hooks: toSection(allHooks(facts, options.scope).filter(({ enabled }) => enabled)) },
    undefined,
    2,
  );
  const masked = facts.scanner().mask(text);
  if (masked !== text) complain("Secrets in the hooks were replaced by placeholders.");
  if (file) writeExport(file, `${masked}\n`, options.force);
  say(file ? `Wrote ${file}.` : masked);
}

function readSection(file: string): unknown {
  const text = readText(absolute(file));
  if (text === undefined) throw new UserError(`${file} is not a file that can be read.`);
  const parsed = parseJsonc(text);
  if ("cause" in parsed) throw new UserError(`${file}:${parsed.line}: not valid JSON (${parsed.cause}).`);
  return valueAt(parsed.value, ["hooks"]);
}

async function resolutionFor(entry: HookEntry, given: Resolution | undefined): Promise<Resolution> {
  if (given || !isInteractive()) return given ?? "skip";
  const answer = await ask(
    oneLine(`${entry.event} ${entry.matcher ?? ""} already has a hook. [S]kip, [r]eplace or [k]eep both?`),
  );
  return RESOLUTIONS.find((each) => answer !== "" && each.startsWith(answer)) ?? "skip";
}

export async function importHooks(
  file: string,
  options: { scope: EditableScope; onConflict?: Resolution; yes?: boolean },
): Promise<void> {
  const facts = factsHere();
  const section = readSection(file);
  const problems = validateHooks(section, facts);
  const incoming = hooksIn(section);
  if (incoming.length === 0) throw new UserError(`${file} has no usable hooks. ${problems[0]?.problem ?? ""}`);
  const target = new HookFile(facts, options.scope);
  const present = target.hooks().filter(({ enabled }) => enabled);
  const rivalsOf = (entry: HookEntry) =>
    present.filter(
      (hook) =>
        hook.event === entry.event &&
        hook.matcher === entry.matcher &&
        !incoming.some((each) => isSameHook(each, hook)),
    );
  const fresh = incoming.filter((entry) => !present.some((hook) => isSameHook(hook, entry)));
  if (fresh.length === 0) {
    say(`${facts.display(target.file)} already has all of these hooks.`);
    return;
  }
  say(
    bold("These would run with your rights:"),
    ...table(
      fresh.map((entry) => [
        entry.event,
        entry.matcher ?? "*",
        rivalsOf(entry).length > 0 ? "conflict" : "new",
        whatRuns(entry),
      ]),
      "  ",
    ),
  );
  for (const { path, problem } of problems) say(`${yellow("warning")}: ${oneLine(`${path[0]}: ${problem}`)}`);
  if (!(await confirmed(`Import into ${facts.display(target.file)}?`, options.yes))) return;

  let skipped = 0;
  for (const entry of fresh) {
    const resolution = rivalsOf(entry).length > 0 ? await resolutionFor(entry, options.onConflict) : "keep-both";
    for (const rival of resolution === "replace" ? rivalsOf(entry) : []) {
      target.remove(rival);
      say(oneLine(`Removed: ${whatRuns(rival)}`));
    }
    if (resolution === "skip") skipped++;
    else target.add(entry);
  }
  target.save();
  say(
    `Imported ${count(fresh.length - skipped, "hook")}.${skipped > 0 ? ` Skipped ${skipped} in conflict; --on-conflict can replace or keep both.` : ""}`,
  );
}
