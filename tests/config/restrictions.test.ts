import { describe, expect, test } from "vitest";
import { posted, project, verdictsOf } from "../support/index.ts";

const read = async (app, name) => (await app.tool("Read", { file_path: app.path(name) })).verdict;

describe("ignore files", () => {
  const files = { "private/a.txt": "needle\n", "private/open.txt": "other\n" };

  test(".claudeignore holds for file tools and the shell, with negation", async () => {
    const app = project({ ...files, ".claudeignore": "\uFEFF# ours\r\nprivate/*\r\n!private/open.txt\r\ndist/\r\n" });
    expect([
      await read(app, "private/a.txt"),
      await read(app, "private/open.txt"),
      (await app.writeTool("private/b.txt", "")).verdict,
    ]).toEqual(["deny", "pass", "deny"]);
    expect(
      await verdictsOf(
        app,
        "cd private && head a.txt",
        "viewer private/a.txt",
        "cp private/a.txt /tmp/x",
        "grep -r needle .",
      ),
    ).toEqual(Array(4).fill("deny"));
    expect(
      await verdictsOf(app, "ls private", "grep -r other .", "node dist/app.js", "rm -rf dist", "scripts/build.sh"),
    ).toEqual(Array(5).fill("pass"));
  });

  test("other tools' files are opt-in", async () => {
    const app = project({ ...files, ".cursorignore": "private/\n" });
    expect(await read(app, "private/a.txt")).toBe("pass");
    app.write({ ".claude/bollard.json": { files: { ignoreFiles: [".cursorignore"] } } });
    expect(await read(app, "private/a.txt")).toBe("deny");
  });
});

test("Claude Code's deny rules hold for the shell, in their four forms", async () => {
  const app = project();
  app.write({
    ".claude/settings.json": {
      permissions: {
        deny: [
          "Read(./docs/**)",
          "Read(*.yaml)",
          "Edit(/src/util.ts)",
          `Read(/${app.home}/work/other/**)`,
          "Read(~/Documents/*.txt)",
          "Bash(ls)",
        ],
      },
    },
  });
  expect(
    await verdictsOf(
      app,
      "cat docs/guide.md",
      "cat compose.yaml",
      "echo x >> src/util.ts",
      "rm -r src",
      "cat ../other/main.go",
      "cat ~/Documents/thesis.txt",
    ),
  ).toEqual(Array(6).fill("deny"));
  expect(await verdictsOf(app, "cat src/util.ts README.md", "ls docs")).toEqual(["pass", "pass"]);
});

describe("worktrees", () => {
  function withWorktree() {
    const app = project();
    app.git("worktree", "add", ".claude/worktrees/topic");
    return { app, tree: app.path(".claude/worktrees/topic") };
  }

  test("from inside one, the main checkout may be read but not changed", async () => {
    const { app, tree } = withWorktree();
    const inside = { cwd: tree };
    expect((await app.writeTool("src/util.ts", "x", inside)).reason).toContain(`Use ${tree}/src/util.ts instead`);
    expect((await app.bash(`git -C ${app.project} commit -m 'a b'`, inside)).reason).toContain(
      `git -C ${tree} commit -m 'a b'`,
    );
    expect((await app.bash("cd ../../.. && touch x", inside)).verdict).toBe("deny");
    expect(
      (await app.bash(`cat ${app.project}/README.md; git -C ${app.project} log; echo x > a; git add a`, inside))
        .verdict,
    ).toBe("pass");
  });

  test("entering one counts until it is left", async () => {
    const { app, tree } = withWorktree();
    await app.send(posted("EnterWorktree", { worktreePath: tree }));
    expect((await app.writeTool("README.md", "x")).verdict).toBe("deny");
    await app.send(posted("ExitWorktree", {}));
    expect((await app.writeTool("README.md", "x")).verdict).toBe("pass");
  });
});

describe("opt-in limits", () => {
  test("calls per minute", async () => {
    const app = project({ ".claude/bollard.json": { workflow: { callsPerMinute: 2 } } });
    expect(await verdictsOf(app, "ls", "ls", "ls")).toEqual(["pass", "pass", "ask"]);
  });

  test("pushes in one turn, until the user speaks", async () => {
    const app = project({ ".claude/bollard.json": { workflow: { pushesPerTurn: 1 } } });
    expect(await verdictsOf(app, "git push", "git push --dry-run", "git push")).toEqual(["pass", "pass", "ask"]);
    await app.prompt("<task-notification>done</task-notification>");
    expect(await verdictsOf(app, "git push")).toEqual(["ask"]);
    await app.prompt("go on");
    expect(await verdictsOf(app, "git push")).toEqual(["pass"]);
  });

  test("a required file lifts its rule", async () => {
    const app = project({
      ".claude/bollard.json": {
        workflow: { require: [{ file: "stories/*.md", edits: ["src/**"], message: "Pick a story." }] },
      },
    });
    expect((await app.editTool("src/util.ts", "1", "2")).reason).toContain("Pick a story.");
    app.write({ "stories/7.md": "" });
    expect((await app.editTool("src/util.ts", "1", "2")).verdict).toBe("pass");
  });
});
