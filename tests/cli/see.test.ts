import { cpSync, existsSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BOLLARD, folder, onWindows, project, SECRETS } from "../support/index.ts";

test("every command has help with examples, and errors have no stack trace or colour", () => {
  const app = folder();
  const commandsIn = (help) => [...help.matchAll(/^ {2}(?!help|bollard)([a-z]+) /gm)].map(([, name]) => name);
  const top = commandsIn(app.cli("--help").stdout);
  const all = [
    ...top,
    ...["rules", "hooks"].flatMap((group) =>
      commandsIn(app.cli(`${group} --help`).stdout).map((name) => `${group} ${name}`),
    ),
  ];
  expect(all.length).toBeGreaterThan(30);
  for (const command of all) expect(app.cli(`${command} --help`).stdout, command).toContain("Examples:\n  bollard ");
  for (const wrong of ["explian", "explain", "explain --cwd nowhere ls", "log --since soon", "rules show nothing"]) {
    const { code, stderr } = app.cli(wrong);
    expect([code, stderr === "", stderr.includes("    at "), stderr.includes("\x1b")], wrong).toEqual([
      1,
      false,
      false,
      false,
    ]);
  }
});

test("explain shows effects, findings and the verdict, and does nothing", () => {
  const app = project();
  expect(app.cli(["explain", "rm notes.md"])).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/delete +notes\.md[\s\S]*fs\.unsaved[\s\S]*verdict: ask/),
  });
  expect(app.cli(["explain", "--json", "--cwd", "dist", "rm -r *"]).json()).toMatchObject({
    verdict: "pass",
    findings: [],
  });
  expect(
    ["--read .env", "--write package-lock.json", "--read README.md"].map((args) => app.cli(`explain ${args}`).code),
  ).toEqual([2, 2, 0]);
  expect([existsSync(app.path("notes.md")), existsSync(app.path("~/.claude"))]).toEqual([true, false]);
});

describe.skipIf(onWindows)("doctor", () => {
  /** With a stand-in for the client, so that the machine's own is never started. */
  function doctor(files, version = "2.1.353") {
    const app = project({ ...files, "~/bin/claude": `#!/bin/sh\necho "${version} (Claude Code)"\n` });
    app.env.PATH = `${app.path("~/bin")}:${app.env.PATH}`;
    return app;
  }
  const notOk = (app) =>
    app
      .cli("doctor --json")
      .json()
      .checks.filter(({ status }) => status !== "ok");

  test("advice comes with a fix and does not fail it", () => {
    const app = doctor(
      { "prod.env": "A=1", "tracked.pem": "x", ".claude/bollard.json": { rules: { "system.sudo": "off" } } },
      "2.1.240",
    );
    app.git("add", "tracked.pem");
    expect(app.cli("doctor").code).toBe(0);
    const advice = notOk(app);
    expect(advice.map(({ message }) => message).join("\n")).toMatch(
      /lacks in-process hooks[\s\S]*bare checkout[\s\S]*untrusted[\s\S]*not ignored[\s\S]*tracked by git/,
    );
    expect(advice.every(({ status, fix }) => status === "advice" && fix)).toBe(true);
  });

  test.each([
    [{ ".claude/settings.local.json": { disableAllHooks: true } }, "disableAllHooks"],
    [{ "~/.claude/settings.json": { enabledPlugins: { "bollard@bollard": false } } }, "disabled"],
    [{ ".claude/bollard.json": "{" }, "Not valid JSON"],
  ])("fails on %j", (files, cause) =>
    expect(doctor(files).cli("doctor")).toMatchObject({ code: 1, stdout: expect.stringContaining(cause) }),
  );

  test("its live calls go through the installed copy", () => {
    const app = doctor({});
    for (const name of ["dist", "hooks"]) cpSync(`${BOLLARD}/${name}`, app.path(`~/copy/${name}`), { recursive: true });
    app.write({
      "~/.claude/plugins/installed_plugins.json": {
        plugins: { "bollard@bollard": [{ installPath: app.path("~/copy") }] },
      },
    });
    expect(notOk(app)).toEqual([]);
    app.write({ "~/copy/dist/hook.cjs": "" });
    expect(app.cli("doctor")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("Expected: A destructive command is denied."),
    });
  });
});

describe("log", () => {
  test("filters by verdict, rule, project and time, and counts by rule", async () => {
    const app = project();
    for (const command of ["ls", "sudo a", "sudo b", "cat .env"]) await app.bash(command);
    const counts = [
      "--verdict deny",
      "--verdict stopped",
      "--rule system.*",
      "--project .",
      "--project ../other",
      "--since 1h",
      "--until 2020-01-01",
      "-n 1",
    ];
    expect(counts.map((filter) => app.cli(`log --json ${filter}`).json().length)).toEqual([1, 3, 2, 4, 0, 4, 0, 1]);
    expect(app.cli("log --summary").stdout).toMatch(/system\.sudo +2 .*\n +secret\.read +1/);
  });

  test("logged text stays text, on the page and in the terminal", async () => {
    const app = project();
    await app.bash(`sudo echo '</code><script>alert(1)</script><img src=x onerror="a">\x1b[2J'`);
    app.cli("log --html page.html");
    expect(app.read("page.html")).toContain("&#60;script&#62;alert(1)");
    expect(app.read("page.html")).not.toMatch(/<script|<img|https?:/);
    expect(app.cli("log").stdout).not.toContain("\x1b");
  });
});

test("replay shows what would be stopped, and changes nothing", () => {
  const app = project();
  const call = (name, input) =>
    JSON.stringify({ type: "assistant", cwd: app.project, message: { content: [{ type: "tool_use", name, input }] } });
  app.write({
    "~/past.jsonl": [
      call("Bash", { command: "ls" }),
      "{ torn",
      call("Bash", { command: `rm notes.md # ${SECRETS.apiKey}` }),
      call("Read", { file_path: ".env" }),
    ].join("\r\n"),
  });
  const result = app.cli(["replay", "--json", app.path("~/past.jsonl")]);
  expect(result.json()).toMatchObject({
    calls: 3,
    stops: [{ verdict: "ask", subject: "rm notes.md # [bollard-masked:API_KEY]" }, { rules: ["secret.read"] }],
  });
  expect(result.stderr).toMatch(/skipped 1 line[\s\S]*3 calls/);
  expect([readdirSync(app.home).includes(".claude"), existsSync(app.path("notes.md"))]).toEqual([false, true]);
  expect(app.cli("replay")).toMatchObject({ code: 1, stderr: expect.stringContaining("no transcripts") });
});
