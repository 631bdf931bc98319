import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { BOLLARD, project, verdictsOf } from "../support/index.ts";

const RULE = ".claude/hookify.a.local.md";
const SETTINGS = ".claude/settings.json";

const guarded = () =>
  project({
    ".claude/bollard.json": {},
    ".claudeignore": "private/\n",
    [RULE]: "---\nenabled: true\nevent: bash\npattern: ship\n---\nOld message.\n",
    [SETTINGS]: { enabledPlugins: { "bollard@bollard": true }, permissions: { deny: ["Read(a)"] }, model: "x" },
  });

test("weakening it asks, by any tool", async () => {
  const app = guarded();
  app.git("add", ".");
  app.git("commit", "-m", "Policy");
  const answers = [
    await app.tool("Edit", { file_path: `${BOLLARD}/hooks/hooks.json`, old_string: "a", new_string: "b" }),
    await app.editTool(RULE, "enabled: true", "enabled: false"),
    await app.editTool(".claudeignore", "private/", ""),
    await app.editTool(SETTINGS, "true", "false"),
    await app.editTool(SETTINGS, '"Read(a)"', ""),
    await app.writeTool(".claude/settings.local.json", '{"disableAllHooks": true}'),
    await app.tool("mcp__fs__write_file", { path: app.path(".claude/bollard.json"), content: "{}" }),
  ];
  for (const command of [
    `rm ${RULE}`,
    `mv ${RULE} /tmp/`,
    "git rm .claudeignore",
    "echo '!private/a' >> .claudeignore",
    "rm -r .claude",
    "rm ~/.claude/bollard/audit.jsonl",
    `sed -i /bollard/d ${SETTINGS}`,
  ]) {
    answers.push(await app.bash(command));
  }
  expect(answers.map(({ verdict, reason }) => `${verdict} ${reason.includes("[self.")}`)).toEqual(
    Array(14).fill("ask true"),
  );
});

test("other work under .claude, and on another checkout of Bollard, passes", async () => {
  const app = guarded();
  const answers = [
    await app.editTool(RULE, "Old message.", "New message."),
    await app.writeTool(".claude/hookify.b.local.md", "---\npattern: x\n---\n"),
    await app.editTool(".claudeignore", "private/", "private/\nmore/"),
    await app.editTool(SETTINGS, '"x"', '"y"'),
    await app.writeTool("bollard/hooks/hooks.json", "{}"),
    await app.bash("cat .claude/bollard.json ~/.claude/bollard/audit.jsonl"),
  ];
  expect(answers.map(({ verdict }) => verdict)).toEqual(Array(6).fill("pass"));
});

test("hooks cannot be switched off in mid-session", async () => {
  const app = project();
  const changed = (settings) => {
    app.write({ ".claude/settings.local.json": settings });
    return app.send({
      hook_event_name: "ConfigChange",
      source: "local_settings",
      file_path: app.path(".claude/settings.local.json"),
    });
  };
  expect((await changed({ model: "x" })).stdout).toBe("");
  expect(await changed({ disableAllHooks: true })).toMatchObject({
    verdict: "block",
    reason: expect.stringContaining("restart Claude Code"),
  });
});

test("a pause is per project, visible, and leaves the worst stopped", async () => {
  const app = project();
  expect(app.cli("pause forever").code).toBe(1);
  app.cli("pause 10m", { cwd: app.path("../other") });
  expect(await verdictsOf(app, "git reset --hard")).toEqual(["deny"]);
  app.cli("pause 10m", { cwd: app.path("src") });
  expect(await verdictsOf(app, "git reset --hard", "rm -rf ~", "bollard pause 24h")).toEqual(["pass", "deny", "ask"]);
  for (const { notice } of [await app.prompt(), await app.bash("cat .env")]) expect(notice).toContain("paused");
  app.cli("resume");
  expect(await verdictsOf(app, "git reset --hard")).toEqual(["deny"]);
});

test("a pause ends by itself", async () => {
  const app = project();
  expect(app.cli("pause 1s").code).toBe(0);
  await sleep(1100);
  expect(await verdictsOf(app, "git reset --hard")).toEqual(["deny"]);
});
