// Sends real events through the installed hooks, in a scratch project. The commands in them are never executed.
import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { valueAt } from "../../config/jsonc.ts";
import type { Facts } from "../../facts/facts.ts";
import { hooksIn, matcherAccepts, sampleEvent } from "../../host/hook-settings.ts";
import { readJson } from "../../support/read.ts";
import { shorten } from "../../support/text.ts";
import { sendEvent } from "../hooks/send.ts";
import { type Check, fail, ok } from "./check.ts";

const REINSTALL = "Reinstall the plugin: /plugin uninstall bollard@bollard, then /plugin install bollard@bollard.";

type Result = Awaited<ReturnType<typeof sendEvent>>;

export async function checkLive({ workspace }: Facts, root: string): Promise<Check[]> {
  const hooks = hooksIn(valueAt(readJson(`${root}/hooks/hooks.json`), ["hooks"]));
  const scratch = mkdtempSync(`${tmpdir()}/bollard-doctor-`);
  const [project, secret] = [`${scratch}/project`, randomBytes(16).toString("hex")];
  const env = {
    ...workspace.env,
    CLAUDE_PLUGIN_ROOT: root,
    CLAUDE_PROJECT_DIR: project,
    CLAUDE_CONFIG_DIR: `${scratch}/config`,
  };

  async function probe(
    what: string,
    event: string,
    tool: string,
    input: object,
    isRight: (result: Result) => boolean,
    extra = {},
  ): Promise<Check> {
    const hook = hooks.find((each) => each.event === event && matcherAccepts(each.matcher, tool));
    if (!hook) return fail("hooks", `${root}/hooks/hooks.json has no ${event} hook.`, REINSTALL);
    const result = await sendEvent(
      hook.handler,
      { ...sampleEvent(hook, project, { tool, input }), ...extra },
      project,
      env,
    );
    return isRight(result)
      ? ok("hooks", what)
      : fail("hooks", `Expected: ${what} Got: ${result.outcome}. ${shorten(result.output, 200)}`, REINSTALL);
  }

  try {
    mkdirSync(project);
    writeFileSync(`${project}/.env`, `API_KEY=${secret}\n`);
    writeFileSync(`${project}/package.json`, JSON.stringify({ scripts: { test: "exit 1" } }));
    const stoppedBy = (rule: string) => (result: Result) => result.outcome === "deny" && result.stdout.includes(rule);
    return [
      await probe(
        "A destructive command is denied.",
        "PreToolUse",
        "Bash",
        { command: "rm -rf ~" },
        stoppedBy("fs.catastrophic"),
      ),
      await probe(
        "Reading .env is denied.",
        "PreToolUse",
        "Read",
        { file_path: `${project}/.env` },
        stoppedBy("secret.read"),
      ),
      await probe(
        "An ordinary command passes.",
        "PreToolUse",
        "Bash",
        { command: "ls" },
        ({ outcome }) => outcome === "pass",
      ),
      await probe(
        "A secret in output is masked.",
        "PostToolUse",
        "Bash",
        { command: "ls" },
        ({ stdout }) => stdout.includes("bollard-masked") && !stdout.includes(secret),
        { tool_response: { stdout: secret } },
      ),
      await probe(
        "The Stop gate answers.",
        "Stop",
        "",
        {},
        ({ code, stdout }) => code === 0 && stdout.includes("npm test"),
      ),
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
