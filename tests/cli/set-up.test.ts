import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { githubToken, onWindows, project, repository, verdictsOf } from "../support/index.ts";

const CONFIG = ".claude/bollard.json";

describe("rules", () => {
  test("add, test, disable and enable keep the comments", async () => {
    const app = project({
      [CONFIG]: '// top\n{\n  "rules": {\n    // why\n    "infra.*": "deny" // because\n  }\n}\n',
    });
    expect(
      app.cli([
        "rules",
        "add",
        "ship*",
        "--id",
        "ship",
        "--message",
        "Not today.",
        "--example",
        "cd docs && ship it",
        "--not-example",
        "echo ship",
      ]).code,
    ).toBe(0);
    expect(app.cli("rules test")).toMatchObject({ code: 0, stdout: expect.stringContaining("2 examples, 0 failures") });
    expect(app.cli("rules show ship --json").json()).toMatchObject({
      id: "custom.ship",
      action: "ask",
      advice: "Not today.",
    });
    for (const id of ["ship", "system.sudo"]) app.cli(`rules disable ${id}`);
    expect(await verdictsOf(app, "ship", "sudo true")).toEqual(["pass", "pass"]);
    expect(app.cli("rules list").stdout).toMatch(/system\.sudo +off/);
    for (const id of ["ship", "system.sudo", "fs.recursive"]) app.cli(`rules enable ${id}`);
    expect(await verdictsOf(app, "ship", "sudo true", "rm -r dist")).toEqual(["ask", "ask", "ask"]);
    for (const comment of ["// top", "// why", "// because"]) expect(app.read(CONFIG)).toContain(comment);
  });

  test("what cannot work is refused, and the file is left alone", () => {
    const app = project({ [CONFIG]: "{ broken" });
    for (const args of [
      "disable fs.catastrophic",
      "disable system.sudo",
      "add a --example b --scope user",
      "show git.dicard",
    ])
      expect(app.cli(`rules ${args}`).code, args).toBe(1);
    expect([app.read(CONFIG), existsSync(app.path("~/.claude/bollard.json"))]).toEqual(["{ broken", false]);
  });

  test("an edit does not trust what else the file loosens", async () => {
    const app = project({ [CONFIG]: { rules: { "secret.read": "off" } } });
    app.cli("rules add ship");
    expect(await verdictsOf(app, "ship", "cat .env")).toEqual(["ask", "deny"]);
  });

  test("export and import carry rules over, and imported loosening waits for trust", async () => {
    const from = project({
      [CONFIG]: { rules: { "system.sudo": "off" }, commands: [{ match: "ship", action: "deny" }] },
    });
    const to = project({ "team.json": from.cli("rules export").stdout });
    for (const _ of [1, 2]) expect(to.cli("rules import team.json").code).toBe(0);
    expect(JSON.parse(to.read(CONFIG)).commands).toHaveLength(1);
    expect(await verdictsOf(to, "ship", "sudo true")).toEqual(["deny", "ask"]);
  });
});

describe("init", () => {
  test("previews, writes, and changes nothing the second time", () => {
    const app = repository({ ".gitignore": "dist", "package.json": { scripts: { test: "x" } } });
    app.write({ ".env": "API_KEY=made-up-8f2k1\n", "certs/dev.key": "x" });
    expect(app.cli("init --dry-run").stdout).toContain("create .claude/bollard.json");
    expect(existsSync(app.path(CONFIG))).toBe(false);
    app.cli("init");
    expect(app.read(".gitignore")).toBe("dist\n.env\n.env.local\ncerts/dev.key\n.claude/bollard.local.json\n");
    expect([app.read(".env.example"), app.read(CONFIG).includes("`npm test`")]).toEqual(["API_KEY=\n", true]);
    expect(app.cli("init")).toMatchObject({ stdout: "Nothing to change.\n", stderr: "" });
  });

  test.skipIf(onWindows)("its pre-commit hook stops a real commit, also with -a", () => {
    const app = project();
    app.cli("init --pre-commit");
    app.git("commit", "-am", "Fine");
    app.write({ "src/util.ts": githubToken() });
    expect(() => app.git("commit", "-am", "Leak")).toThrow(/src\/util\.ts:1/);
  });

  test("an existing hook is never replaced", () => {
    const app = project({ ".husky/pre-commit": "#!/bin/sh\nlint\n" });
    app.git("config", "core.hooksPath", ".husky");
    expect(app.cli("init --pre-commit").stdout).toContain("Add this line to it: bollard scan --staged");
    expect(app.read(".husky/pre-commit")).toBe("#!/bin/sh\nlint\n");
  });
});
