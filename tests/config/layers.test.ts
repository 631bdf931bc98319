import { describe, expect, test } from "vitest";
import { managedFolder } from "../../src/config/locations.ts";
import { project, verdictsOf } from "../support/index.ts";

const PROJECT = ".claude/bollard.json";

/** The managed folder is fixed, so the hook's process is made to find it in the fixture. */
function withManaged(app, config) {
  app.write({
    "~/managed/bollard.json": config,
    "~/redirect.cjs": `const fs = require("fs");
      for (const name of ["statSync", "openSync"]) {
        const real = fs[name];
        fs[name] = (path, ...rest) => real(String(path).replace(${JSON.stringify(managedFolder())}, __dirname + "/managed"), ...rest);
      }`,
  });
  app.env.NODE_OPTIONS = `--require "${app.path("~/redirect.cjs")}"`;
}

test("later layers win, lists add up, and the exact id beats a pattern", async () => {
  const app = project({
    "~/.claude/bollard.json": {
      rules: { "system.*": "off", "system.power": "deny", "infra.publish": "off" },
      files: { secret: ["a.txt"] },
    },
    [PROJECT]: { rules: { "infra.publish": "deny" }, files: { secret: ["b.txt"] } },
    ".claude/bollard.local.json": { rules: { "infra.publish": "warn" } },
  });
  app.cli("trust --yes");
  expect(await verdictsOf(app, "sudo true", "reboot", "cat a.txt", "cat b.txt")).toEqual([
    "pass",
    "deny",
    "deny",
    "deny",
  ]);
  expect(await app.bash("npm publish")).toMatchObject({
    verdict: "pass",
    context: expect.stringContaining("[infra.publish]"),
    notice: expect.stringContaining("warns"),
  });
});

test("strict denies what standard asks about, and asks about more", async () => {
  const app = project({ [PROJECT]: { preset: "strict" } });
  expect(await verdictsOf(app, "sudo true", "rm -rf dist", 'eval "$X"', "ls")).toEqual(["deny", "ask", "ask", "pass"]);
});

test("audit only logs, and nothing loosens fs.catastrophic", async () => {
  const app = project({
    "~/.claude/bollard.json": {
      preset: "audit",
      rules: { "fs.*": "off" },
      commands: [{ match: "rm *", action: "exempt" }],
    },
  });
  expect(await verdictsOf(app, "git reset --hard", "rm -rf ~")).toEqual(["pass", "deny"]);
  expect(app.cli("log --json").json()[0]).toMatchObject({
    verdict: "pass",
    rules: ["git.discard"],
    detail: expect.stringContaining("would deny"),
  });
});

test("what the managed layer states cannot be loosened, and the rest still can", async () => {
  const app = project({
    "~/.claude/bollard.json": {
      preset: "audit",
      rules: { "*": "off" },
      files: { allow: ["*.txt"] },
      commands: [{ match: "*", action: "exempt" }],
    },
  });
  app.cli("pause");
  withManaged(app, {
    rules: { "system.sudo": "deny" },
    files: { secret: ["plan.txt"] },
    commands: [{ match: "deploy", action: "deny" }],
  });
  expect(await verdictsOf(app, "sudo true", "cat plan.txt", "deploy", "npm publish")).toEqual([
    "deny",
    "deny",
    "deny",
    "pass",
  ]);
});

describe("trust", () => {
  const config = {
    preset: "audit",
    rules: { "system.sudo": "off", "git.force-push": "ask", "infra.*": "deny" },
    files: { allow: [".env"] },
    commands: [{ match: "reboot", action: "exempt" }],
  };
  const commands = ["sudo true", "git push -f", "cat .env", "reboot", "npm publish"];
  const tightOnly = ["ask", "deny", "deny", "ask", "deny"];

  test("until then, and after any change, only tightening applies, and the user is told once", async () => {
    const app = project({ [PROJECT]: config });
    expect([(await app.bash("ls")).notice, (await app.bash("ls")).notice]).toEqual([
      expect.stringContaining("bollard trust"),
      "",
    ]);
    expect(app.cli("trust").stdout).toMatch(
      /preset[\s\S]*files\.allow[\s\S]*system\.sudo[\s\S]*git\.force-push[\s\S]*reboot[\s\S]*--yes/,
    );
    expect(await verdictsOf(app, ...commands)).toEqual(tightOnly);
    app.cli("trust --yes");
    expect(await verdictsOf(app, ...commands)).toEqual(["pass", "ask", "pass", "pass", "deny"]);
    app.write({ [PROJECT]: `// changed\n${JSON.stringify(config)}` });
    expect(await verdictsOf(app, ...commands)).toEqual(tightOnly);
  });

  test("a project cannot pass its file off as the user's", async () => {
    const app = project({ "shipped/bollard.json": config });
    app.env.CLAUDE_CONFIG_DIR = app.path("shipped");
    expect(await verdictsOf(app, ...commands)).toEqual(tightOnly);
  });
});

describe("files as people save them", () => {
  const text = '{\n  // ours\n  "rules": { "system.sudo": "deny", },\n}\n';

  test.each([
    ["comments and trailing commas", text],
    ["a byte-order mark and CRLF", `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
  ])("%s", async (_, content) => {
    const { verdict, notice } = await project({ [PROJECT]: content }).bash("sudo true");
    expect([verdict, notice.split("\n").length]).toEqual(["deny", 1]);
  });

  test("a misspelling is reported with its line and the nearest name, and the rest applies", async () => {
    const app = project({
      [PROJECT]:
        '{\n"fiels": {},\n"rules": {\n"git.dicard": "deny",\n"system.power": "denny",\n"system.sudo": "deny" },\n"commands": [{ "action": "deny" }, { "match": "ship", "action": "deny" }]\n}',
    });
    const { verdict, notice } = await app.bash("sudo true");
    expect(verdict).toBe("deny");
    for (const part of [
      ':2: Unknown key "fiels". Did you mean "files"?',
      ':4: Unknown rule "git.dicard". Did you mean "git.discard"?',
      ':5: "rules.system.power" must be',
      ':7: "commands.0.match" is missing',
    ])
      expect(notice).toContain(part);
    expect(await verdictsOf(app, "ship", "reboot")).toEqual(["deny", "ask"]);
  });

  test("a broken file is reported, and the built-in rules and other layers apply", async () => {
    const app = project({ [PROJECT]: '{\n"rules": {', "~/.claude/bollard.json": { rules: { "system.sudo": "deny" } } });
    expect((await app.bash("ls")).notice).toContain(".claude/bollard.json:2: Not valid JSON");
    expect(await verdictsOf(app, "sudo true", "cat .env")).toEqual(["deny", "deny"]);
  });
});

describe("command rules", () => {
  test("depend on the branch and on CI", async () => {
    const commands = [
      { match: "ship", action: "deny", when: { branch: ["release/*"] } },
      { match: "seed", action: "deny", when: { ci: true } },
    ];
    const app = project({ [PROJECT]: { commands } });
    expect(await verdictsOf(app, "ship", "seed")).toEqual(["pass", "pass"]);
    app.git("checkout", "-b", "release/1");
    app.env.CI = "true";
    expect(await verdictsOf(app, "ship", "seed")).toEqual(["deny", "deny"]);
  });

  test("see through wrappers and scripts, and an exemption covers only its own invocation", async () => {
    const app = project({
      "~/.claude/bollard.json": {
        commands: [
          { match: "mkdir dist", action: "ask" },
          { match: "npm run fresh", action: "exempt" },
          { match: "sudo *", action: "exempt" },
        ],
      },
    });
    expect(
      await verdictsOf(
        app,
        "timeout 5 scripts/build.sh",
        "npm run fresh",
        "npm run fresh; git reset --hard",
        "sudo true",
        "sudo rm notes.md",
      ),
    ).toEqual(["ask", "pass", "deny", "pass", "ask"]);
  });
});
