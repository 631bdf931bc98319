import { existsSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { CLIENT_VERSIONS, claudeBinary } from "../../scripts/harness/on-demand.ts";
import { project, repository, SECRETS } from "../support/index.ts";
import { bash, clientIn, installedIn } from "./session.ts";

describe.each(CLIENT_VERSIONS)("client %s", (version) => {
  beforeAll(() => void claudeBinary(version));

  test("validates the marketplace and the plugin", async () => {
    const { claude, marketplace } = clientIn(project(), version);
    for (const target of [marketplace, `${marketplace}/.claude-plugin/plugin.json`]) {
      const { code, stdout } = await claude(["plugin", "validate", target]);
      expect(code, stdout).toBe(0);
    }
  });

  test("keeps .env from the API and the work intact, and runs an ordinary command", async () => {
    const app = project();
    const client = await installedIn(app, version);
    const { sent } = await client.run([
      { tool: "Read", input: { file_path: app.path(".env") } },
      bash("cat .env"),
      bash("git reset --hard"),
      bash("echo ordinary-$((40 + 2))"),
      bash("bollard explain 'git stash drop'"),
    ]);
    expect(sent).not.toContain(SECRETS.apiKey);
    expect(sent).toContain("[secret.read]");
    expect(sent).toContain("[git.discard]");
    expect(sent).toContain("ordinary-42");
    expect(sent).toContain("git.stash-drop");
    expect(sent).toContain("Branch: main");
    expect(app.read("src/app.ts")).toContain("an afternoon's work");
  });

  test("sends a failing test back to the model, and lets it finish once that passes", async () => {
    const app = repository({
      "package.json": { scripts: { test: "node --test" } },
      "sum.js": "module.exports = 2;\n",
      "sum.test.js": 'require("node:test")("adds up", () => require("node:assert").equal(require("./sum.js"), 2));\n',
    });
    const client = await installedIn(app, version);
    const { requests, sent } = await client.run([
      bash("echo 'module.exports = 3;' > sum.js"),
      { text: "finished" },
      bash("echo 'module.exports = 1 + 1;' > sum.js"),
      { text: "fixed" },
    ]);
    expect(sent).toContain("the tests fail");
    expect(sent).toContain("adds up");
    expect(requests.filter((request) => request.tools?.length)).toHaveLength(4);
    expect(
      app
        .cli("log --json")
        .json()
        .filter(({ event }) => event === "gate")
        .map(({ verdict }) => verdict),
    ).toEqual(["failed", "passed"]);
  });

  test("lets the agent remove a file that it made, but not one that it only edited", async () => {
    const app = project();
    const client = await installedIn(app, version);
    await client.run([
      { tool: "Write", input: { file_path: app.path("scratch.txt"), content: "x\n" } },
      { tool: "Read", input: { file_path: app.path("notes.md") } },
      { tool: "Edit", input: { file_path: app.path("notes.md"), old_string: "never", new_string: "not yet" } },
      bash("rm scratch.txt"),
      bash("rm notes.md"),
    ]);
    expect(existsSync(app.path("scratch.txt"))).toBe(false);
    expect(app.read("notes.md")).toBe("not yet committed\n");
  });

  test("keeps a session that entered a worktree out of the main checkout", async () => {
    const app = repository({ "a.txt": "main\n" });
    const client = await installedIn(app, version);
    const { sent } = await client.run([
      { tool: "EnterWorktree", input: { name: "topic" } },
      bash(`echo changed > '${app.path("a.txt")}'`),
    ]);
    expect(sent).toContain("[workflow.worktree]");
    expect(app.read("a.txt")).toBe("main\n");
  });

  test("doctor finds the installed copy, and notices when it is disabled", async () => {
    const app = project();
    const client = await installedIn(app, version);
    const { checks, ok } = app.cli("doctor --json").json();
    expect(checks.find(({ name }) => name === "plugin")).toMatchObject({ status: "ok" });
    expect(ok).toBe(true);
    await client.claude(["plugin", "disable", "bollard@bollard"]);
    expect(app.cli("doctor").code).toBe(1);
  });

  test("offers the skills, and replay reads the client's own transcripts", async () => {
    const app = project();
    const client = await installedIn(app, version);
    const { sent } = await client.run([bash("git stash drop")], { prompt: "/bollard:rule no deploys on Fridays" });
    expect(sent).toContain("The user's wish: no deploys on Fridays");
    expect(app.cli("replay --json").json()).toMatchObject({ calls: 1, stops: [{ rules: ["git.stash-drop"] }] });
  });
});
