import { type Command, Option } from "commander";
import { lineOf, parseJsonc, valueAt } from "../../config/jsonc.ts";
import { settingsFiles } from "../../config/locations.ts";
import { HOOK_EVENTS, type HookEntry, sampleEvent, toSection } from "../../host/hook-settings.ts";
import { UserError } from "../../support/errors.ts";
import { didYouMean } from "../../support/suggest.ts";
import { count, oneLine, shorten } from "../../support/text.ts";
import { objectionTo } from "../../workflow/guarded.ts";
import { absolute, factsHere, subcommand } from "../context.ts";
import type { EditableScope } from "../rules/editing.ts";
import { scopeOption } from "../rules/rules.ts";
import { dim, say, sayJson, table, tinted } from "../terminal.ts";
import { hookEnvironment } from "./commands.ts";
import { commandLine, sendEvent } from "./send.ts";
import { exportHooks, importHooks, RESOLUTIONS } from "./sharing.ts";
import { allHooks, HookFile, hookById, scopesOf, whatRuns } from "./store.ts";
import { TEMPLATES } from "./templates.ts";
import { validateHooks } from "./validate.ts";

function list(options: { scope?: EditableScope; json?: boolean }): void {
  const facts = factsHere();
  const hooks = allHooks(facts, options.scope);
  if (options.json) sayJson(facts.scanner().maskDeep(hooks));
  else if (hooks.length === 0)
    say("There are no hooks in your settings. Plugins' own hooks, such as Bollard's, are not listed.");
  else
    say(
      ...table(
        hooks.map((hook) => [
          hook.id,
          hook.scope,
          hook.enabled ? "on" : "disabled",
          hook.event,
          hook.matcher ?? "*",
          shorten(facts.scanner().mask(whatRuns(hook)), 80),
        ]),
      ),
    );
}

function validate(given: string | undefined, options: { scope?: EditableScope; json?: boolean }): void {
  const facts = factsHere();
  if (given && facts.files.kind(absolute(given)) !== "file") throw new UserError(`${given} is not a file.`);
  const files = given
    ? [absolute(given)]
    : scopesOf(facts, options.scope)
        .map((scope) => settingsFiles(facts.workspace, facts.config.root)[scope])
        .filter(facts.files.lstat);
  const problems = files.flatMap((path) => {
    const [file, text] = [facts.display(path), facts.files.text(path) ?? ""];
    const parsed = parseJsonc(text);
    if ("cause" in parsed) return [{ file, line: parsed.line, problem: `Not valid JSON: ${parsed.cause}.` }];
    return validateHooks(valueAt(parsed.value, ["hooks"]), facts).map(({ path: place, problem }) => ({
      file,
      line: lineOf(text, ["hooks", ...place]),
      problem: facts.scanner().mask(problem),
    }));
  });
  process.exitCode = problems.length > 0 ? 1 : 0;
  if (options.json) sayJson({ problems });
  else
    say(
      ...problems.map(({ file, line, problem }) => oneLine(`${file}:${line}: ${problem}`)),
      `${count(problems.length, "problem")} in ${count(files.length, "settings file")}.`,
    );
}

async function test(which: string | undefined, options: { command?: string; json?: boolean }): Promise<void> {
  const facts = factsHere();
  const { project } = facts.workspace;
  const hooks =
    which === undefined || HOOK_EVENTS.includes(which)
      ? allHooks(facts).filter(({ event, enabled }) => enabled && (which ?? event) === event)
      : [hookById(facts, which)];
  if (hooks.length === 0) throw new UserError(`There are no hooks${which ? ` for ${which}` : ""} to test.`);
  const results = [];
  for (const hook of hooks) {
    const { id, event, handler } = hook;
    const refusal =
      handler.type === "command"
        ? objectionTo(commandLine(handler, hookEnvironment(facts)), project, facts)
        : `Only the client can run a ${handler.type} hook.`;
    const sample = sampleEvent(
      hook,
      project,
      options.command === undefined ? undefined : { tool: "Bash", input: { command: options.command } },
    );
    const finished = refusal ? undefined : await sendEvent(handler, sample, project, hookEnvironment(facts));
    const output = facts
      .scanner()
      .mask(refusal ?? finished?.output ?? "")
      .trim();
    results.push({
      id,
      event,
      outcome: finished?.outcome ?? (handler.type === "command" ? "error" : "skipped"),
      exit: finished?.code,
      output,
    });
  }
  process.exitCode = results.some(({ outcome }) => outcome === "error") ? 1 : 0;
  if (options.json) sayJson(results);
  else
    for (const { id, event, outcome, exit, output } of results)
      say(
        `${id} ${oneLine(event)}: ${tinted(outcome)}${exit === undefined ? "" : ` (exit: ${exit})`}`,
        ...(output ? [dim(`  ${shorten(oneLine(output), 600)}`)] : []),
      );
}

interface AddOptions {
  scope: EditableScope;
  event?: string;
  matcher?: string;
  command?: string;
  timeout?: string;
}

function entryFor(name: string | undefined, { event, matcher, command, timeout }: AddOptions): HookEntry {
  const template = name !== undefined && Object.hasOwn(TEMPLATES, name) ? TEMPLATES[name] : undefined;
  if (name !== undefined && !template)
    throw new UserError(`There is no template "${name}".${didYouMean(name, Object.keys(TEMPLATES))}`);
  if (template) return template;
  if (!event || !command) throw new UserError("A hook of your own needs --event and --command.");
  return { event, matcher, handler: { type: "command", command, ...(timeout ? { timeout: Number(timeout) } : {}) } };
}

function add(name: string | undefined, options: AddOptions): void {
  if (!name && !options.event && !options.command) {
    say(
      "Templates for `bollard hooks add NAME`:",
      ...table(
        Object.entries(TEMPLATES).map(([key, { event, handler, about }]) => [key, `${event}, ${handler.type}`, about]),
        "  ",
      ),
    );
    return;
  }
  const facts = factsHere();
  const entry = entryFor(name, options);
  const [first] = validateHooks(toSection([entry]), facts);
  if (first) throw new UserError(`The hook was not added. ${first.problem}`);
  const file = new HookFile(facts, options.scope);
  file.add(entry);
  file.save();
  say(`${facts.display(file.file)} has the ${entry.event} hook.`);
}

function change(id: string, to: "removed" | "enabled" | "disabled"): void {
  const facts = factsHere();
  const hook = hookById(facts, id);
  const file = new HookFile(facts, hook.scope);
  if (to === "disabled") file.shelve(hook, true);
  if (to === "enabled") file.add(hook);
  else file.remove(hook);
  file.save();
  if (to !== "disabled") file.shelve(hook, false);
  say(oneLine(`Hook ${id} is ${to} (${facts.display(file.file)}): ${facts.scanner().mask(whatRuns(hook))}`));
}

export function registerHooks(program: Command): void {
  const hooks = subcommand(
    program,
    "hooks",
    "Manage the other hooks in your user, project and local settings.",
    "hooks list",
    "hooks validate",
    "hooks add verify-work",
  );
  subcommand(hooks, "list", "List the hooks, with their ids.", "hooks list --scope user")
    .addOption(scopeOption())
    .option("--json", "print JSON")
    .action(list);
  subcommand(hooks, "validate [file]", "Find hooks that cannot work. Exits 1 on any.", "hooks validate")
    .addOption(scopeOption())
    .option("--json", "print JSON")
    .action(validate);
  subcommand(
    hooks,
    "test [id-or-event]",
    "Run hooks with a sample event, and show the outcome.",
    "hooks test 3fa9c1",
    "hooks test PreToolUse --command 'git push'",
  )
    .option("--command <text>", "the command in the sample Bash call; it is not executed")
    .option("--json", "print JSON")
    .action(test);
  subcommand(
    hooks,
    "add [template]",
    "Add a hook from a template, or your own. Without arguments, list the templates.",
    "hooks add",
    "hooks add second-opinion --scope user",
    "hooks add --event Stop --command 'make docs'",
  )
    .option("--event <name>", "such as PreToolUse")
    .option("--matcher <tools>", "such as 'Edit|Write'")
    .option("--command <text>", "the command to run")
    .option("--timeout <seconds>", "how long it may take")
    .addOption(scopeOption("project"))
    .action(add);
  subcommand(hooks, "remove <id>", "Remove a hook.", "hooks remove 3fa9c1").action((id: string) =>
    change(id, "removed"),
  );
  subcommand(
    hooks,
    "disable <id>",
    "Take a hook out of the settings, and keep it for `enable`.",
    "hooks disable 3fa9c1",
  ).action((id: string) => change(id, "disabled"));
  subcommand(hooks, "enable <id>", "Put a disabled hook back.", "hooks enable 3fa9c1").action((id: string) =>
    change(id, "enabled"),
  );
  subcommand(hooks, "export [file]", "Print or write the hooks.", "hooks export hooks.json --scope project")
    .addOption(scopeOption())
    .option("--force", "replace a file that is not an earlier export")
    .action(exportHooks);
  subcommand(
    hooks,
    "import <file>",
    "Show what a file's hooks would run, then add them.",
    "hooks import hooks.json",
    "hooks import hooks.json --on-conflict replace --yes",
  )
    .addOption(scopeOption("project"))
    .addOption(
      new Option(
        "--on-conflict <choice>",
        "when the same event and matcher already have a hook (default: ask, or else skip)",
      ).choices(RESOLUTIONS),
    )
    .option("-y, --yes", "do not ask")
    .action(importHooks);
}
