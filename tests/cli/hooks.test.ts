import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { onWindows, project } from "../support/index.ts";

const SETTINGS = ".claude/settings.json";

const entry = (command, more = {}, matcher = "Bash") => ({ matcher, hooks: [{ type: "command", command, ...more }] });
const withHooks = (hooks, files = {}) => project({ [SETTINGS]: { model: "x", hooks }, ...files });
const commandsOf = (app) =>
  app
    .cli("hooks list --json")
    .json()
    .map(({ handler }) => handler.command ?? handler.type);

test.skipIf(onWindows).each([
  [{ PreCommit: [entry("true")] }, 'no event "PreCommit"'],
  [{ PreToolUse: [{ matcher: "Bash", command: "true" }] }, "is flat"],
  [{ PreToolUse: [entry("true", {}, { tool: "Bash" })] }, "must be a string"],
  [{ PreToolUse: [entry("true", {}, "Bash(git *)")] }, "never matches"],
  [{ PreToolUse: [entry("true", {}, "edit|Write")] }, 'Did you mean "Edit"?'],
  [{ PreToolUse: [entry('echo "$TOOL_INPUT"')] }, "$TOOL_INPUT does not exist"],
  [{ Stop: [entry("true", { timeout: 5000 })] }, "Did you mean 5?"],
  [{ Stop: [entry('python3 "$CLAUDE_PROJECT_DIR/gone.py"')] }, "gone.py does not exist"],
  [{ Stop: [entry("./README.md")] }, "not executable"],
  [{ Stop: [entry("$CLAUDE_PROJECT_DIR/scripts/build.sh")] }, "unquoted"],
  [{ Stop: [entry("git reset --hard")] }, "[git.discard]"],
])("validate catches %j", (hooks, problem) => {
  const { code, stdout } = withHooks(hooks).cli("hooks validate");
  expect([code, stdout]).toEqual([1, expect.stringContaining(problem)]);
  expect(stdout).toMatch(/^\.claude\/settings\.json:\d+: /);
});

test("sound hooks and the templates are valid", () => {
  const app = withHooks({
    Stop: [
      entry('"$CLAUDE_PROJECT_DIR"/scripts/build.sh', { timeout: 600 }),
      entry("node", { args: ["${CLAUDE_PROJECT_DIR}/src/app.ts"] }),
    ],
  });
  for (const name of ["second-opinion", "verify-work", "verify-work"]) app.cli(`hooks add ${name} --scope local`);
  expect(commandsOf(app).slice(2)).toEqual(["prompt", "agent"]);
  expect(app.cli("hooks validate").code).toBe(0);
});

test("test sends a sample event and shows the outcome, but runs nothing that the guard stops", () => {
  const script =
    'const { tool_input } = JSON.parse(require("fs").readFileSync(0)); console.error(tool_input.command); process.exit(2)';
  const app = withHooks({ PreToolUse: [entry("node check.js"), entry("rm notes.md")] }, { "check.js": script });
  expect(app.cli("hooks test PreToolUse --command ship --json").json()).toMatchObject([
    { outcome: "block", output: "ship" },
    { outcome: "error" },
  ]);
  expect(existsSync(app.path("notes.md"))).toBe(true);
});

test("disable, enable and remove leave the rest of the file as it was", () => {
  const app = withHooks({
    Stop: [entry("one")],
    PreToolUse: [{ hooks: [...entry("two").hooks, ...entry("three").hooks] }],
  });
  const [one, two] = app.cli("hooks list --json").json();
  app.cli(`hooks disable ${one.id}`);
  app.cli(`hooks remove ${two.id}`);
  expect(JSON.parse(app.read(SETTINGS))).toEqual({
    model: "x",
    hooks: { PreToolUse: [{ hooks: entry("three").hooks }] },
  });
  expect(app.cli("hooks list").stdout).toMatch(/disabled +Stop/);
  app.cli(`hooks enable ${one.id}`);
  expect(JSON.parse(app.read(SETTINGS)).hooks.Stop).toEqual([entry("one")]);
  expect(app.cli("hooks remove nothing").code).toBe(1);
});

test.each([
  ["skip", ["mine"]],
  ["replace", ["theirs"]],
  ["keep-both", ["mine", "theirs"]],
])("import with --on-conflict %s", (choice, commands) => {
  const app = withHooks(
    { Stop: [entry("mine")] },
    { "shared.json": withHooks({ Stop: [entry("theirs")] }).cli("hooks export").stdout },
  );
  expect(app.cli(`hooks import shared.json --on-conflict ${choice}`).stdout).toMatch(
    /conflict +theirs[\s\S]*Nothing was changed/,
  );
  app.cli(`hooks import shared.json --on-conflict ${choice} --yes`);
  expect(commandsOf(app)).toEqual(commands);
});
