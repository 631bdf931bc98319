import { expect, test } from "vitest";
import { project, verdictsOf } from "../support/index.ts";

const rule = (name, front, message = "The message.") => ({
  [`.claude/hookify.${name}.local.md`]: `---\nname: ${name}\n${front}\n---\n${message}\n`,
});

test("a warning reaches the model and the user, also from a subfolder and for Write", async () => {
  const app = project(
    rule(
      "debug",
      "event: file\nconditions:\n  - field: file_path\n    operator: ends_with\n    pattern: .ts\n  - field: new_text\n    pattern: console\\.log\\(",
    ),
  );
  const answer = await app.writeTool("src/x.ts", "CONSOLE.log(1)", { cwd: app.path("src") });
  expect(answer).toMatchObject({
    verdict: "pass",
    context: expect.stringContaining("The message."),
    notice: expect.stringContaining("The message."),
  });
  expect((await app.writeTool("src/x.js", "console.log(1)")).stdout).toBe("");
  expect((await app.bash("echo 'console.log(' x.ts")).stdout).toBe("");
});

test.each([
  ['pattern: "ship\\s+it"', "ship  it", "deny"],
  ["pattern: (?i)\\A(?P<w>\\w+) (?P=w)\\Z", "go go", "deny"],
  ["pattern: a---b", "a---b", "deny"],
  ["pattern: ship # not a comment", "ship", "pass"],
  ["pattern: ship\nenabled: 'FALSE'", "ship", "pass"],
  ["pattern: ship\ntool_matcher: Monitor|PowerShell", "ship", "pass"],
  ["conditions:\n  - field: command, operator: contains, pattern: Ship", "ship", "pass"],
  ["conditions:\n  - field: command, operator: not_regex_match, value: ^ls", "ship", "deny"],
  ["conditions:\n  - field: description\n    operator: not_contains\n    pattern: x", "ship", "pass"],
])("%j on %s", async (front, command, verdict) => {
  expect(await verdictsOf(project(rule("x", `event: bash\naction: block\n${front}`)), command)).toEqual([verdict]);
});

test("a rule in the home folder, with a byte-order mark and CRLF, can ask", async () => {
  const app = project({
    "~/.claude/hookify.x.local.md": "\uFEFF---\r\nevent: bash\r\naction: ask\r\npattern: ship\r\n---\r\nSure?\r\n",
  });
  expect(await app.bash("ship")).toMatchObject({ verdict: "ask", reason: expect.stringContaining("Sure?") });
});

test("a block on the path alone also covers Read", async () => {
  const path = "event: file\nconditions:\n  - field: file_path\n    pattern:";
  const app = project({ ...rule("a", `action: block\n${path} guide`), ...rule("b", `${path} README`) });
  expect((await app.tool("Read", { file_path: app.path("docs/guide.md") })).verdict).toBe("deny");
  expect((await app.tool("Read", { file_path: app.path("README.md") })).stdout).toBe("");
});

test("prompt rules fire, and a stop rule blocks once in a turn", async () => {
  const app = project({
    ...rule("p", "event: prompt\naction: block\npattern: production"),
    ...rule("s", "event: stop\naction: block\npattern: .*"),
  });
  expect((await app.prompt("deploy to Production")).verdict).toBe("block");
  for (const _ of [1, 2]) {
    await app.prompt();
    expect([(await app.stop()).verdict, (await app.stop({ stop_hook_active: true })).verdict]).toEqual([
      "block",
      "pass",
    ]);
  }
});

test("a runaway pattern is cut off and reported, and cancels nothing", async () => {
  const app = project({
    ...rule("a-slow", "event: bash\npattern: (a+)+$"),
    ...rule("b-next", "event: bash\naction: block\npattern: ship"),
  });
  const word = `${"a".repeat(60)}!`;
  expect(await app.bash(`sudo ${word}`)).toMatchObject({
    verdict: "ask",
    notice: expect.stringContaining("a-slow.local.md took too long"),
  });
  expect(await verdictsOf(app, `git reset --hard ${word}`, `ship ${word}`)).toEqual(["deny", "deny"]);
});

test("rules that can never fire are reported", () => {
  const app = project({
    ...rule("event", "event: bsh\npattern: x"),
    ...rule("regex", "event: bash\npattern: (x"),
    ...rule("empty", "event: bash"),
    ...rule("field", "event: bash\nconditions:\n  - field: comand\n    pattern: x"),
    ".claude/hookify.misnamed.md": "---\npattern: x\n---\n",
  });
  expect(app.cli("rules test --json").json().dead).toHaveLength(5);
  expect(app.cli("doctor").stdout).toContain('Did you mean "command"?');
});
