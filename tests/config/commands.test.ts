import { expect, test } from "vitest";
import { project, verdictsOf } from "../support/index.ts";

function ruled(...commands) {
  const app = project();
  app.userConfig({ commands });
  return app;
}

test.each([
  ["npm run deploy*", "npm run -s deploy", "deny"],
  ["npm run deploy*", "npm run -w web deploy:prod", "deny"],
  ["npm run deploy*", "npm run-script deploy", "deny"],
  ["npm run deploy*", "npm run build -- deploy", "pass"],
  ["git commit --no-verify", "git commit -m x --no-verify", "deny"],
  ["git commit --no-verify", "git commit -m 'not --no-verify'", "pass"],
  ["git push --force", "git push origin wip --force", "deny"],
  ["git push --force", "git push origin wip --force-with-lease", "pass"],
  ["kubectl -n prod apply", "kubectl -n dev apply -f prod", "pass"],
  ["./deploy.sh", "bash -e ./deploy.sh", "deny"],
])("%s against %s", async (match, command, verdict) => {
  expect(await verdictsOf(ruled({ match, action: "deny" }), command)).toEqual([verdict]);
});

test("a condition on the branch follows a switch in the same command", async () => {
  const app = ruled({ match: "git commit", action: "deny", when: { branch: "main" } });
  const commands = ["git checkout -b x && git commit -m x", "git switch wip && git switch main && git commit -m x"];
  expect(await verdictsOf(app, ...commands)).toEqual(["pass", "deny"]);
});

test("an exemption does not cover a redirect", async () => {
  const app = ruled({ match: "docker compose down -v", action: "exempt" });
  const commands = ["> log.txt", "> .env", "> .claude/bollard.json"].map((rest) => `docker compose down -v ${rest}`);
  expect(await verdictsOf(app, ...commands)).toEqual(["pass", "deny", "ask"]);
});

test("a pattern that can never match is reported", () => {
  const app = ruled({ match: "Bash(deploy:*)", action: "deny" });
  expect(app.cli("rules test")).toMatchObject({ code: 1, stderr: expect.stringContaining("can never match") });
  expect(project().cli(["rules", "add", "a | b"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("pipeline"),
  });
});

test("a rule that is switched on again has its own action", async () => {
  const app = project();
  app.userConfig({ rules: { "git.*": "off" } });
  app.cli("rules enable git.force-push");
  expect(await verdictsOf(app, "git push -f origin main", "git push -f origin wip")).toEqual(["deny", "ask"]);
});

test("a .claude folder further down does not hide the repository's config", async () => {
  const app = project({
    ".claude/bollard.json": { commands: [{ match: "ship", action: "deny" }] },
    "docs/.claude/settings.local.json": { permissions: { deny: ["Read(/guide.md)"] } },
  });
  for (const command of ["ship", "cat guide.md"])
    expect(
      app.cli(["explain", "--cwd", "docs", command], { env: { CLAUDE_PROJECT_DIR: app.path("docs") } }).stdout,
    ).toContain("deny");
});

test("other ways to a protected file are judged too", async () => {
  const app = project({
    ".claude/bollard.json": { files: { readOnly: ["docs/**"] } },
    ".claudeignore": "private/*\n",
    "private/a.txt": "a",
  });
  const expected = {
    "git restore --source HEAD~1 .claude/bollard.json": "ask",
    "git checkout wip -- docs": "deny",
    "git checkout wip -- package-lock.json": "pass",
    "cp -r private /tmp/copy": "deny",
    "bollard log --html .env": "deny",
    "bollard rules export .claude/bollard.json": "ask",
    "bollard sync": "ask",
    "bollard sync --dry-run": "pass",
    'echo \'{"env":{"CLAUDE_CONFIG_DIR":"/tmp/x"}}\' > .claude/settings.json': "ask",
  };
  expect(await verdictsOf(app, ...Object.keys(expected))).toEqual(Object.values(expected));
});
