// The same command gets another verdict when something else would be lost.
import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folder, posted, project, repository, rulesOf } from "../support/index.ts";

const verdicts = (app, ...commands) => commands.map((command) => app.judge(command).verdict);

describe("git", () => {
  test("a clean tree has nothing to lose, but a hard reset and a clean still ask", () => {
    const app = repository({ "src/a.ts": "1" });
    expect(verdicts(app, "git checkout .", "git checkout -f", "rm -rf src", "git stash drop")).toEqual([
      "pass",
      "pass",
      "pass",
      "pass",
    ]);
    expect(verdicts(app, "git reset --hard", "git clean -fdx")).toEqual(["ask", "ask"]);
  });

  test("staged changes survive a checkout from the index, but not one from a commit", () => {
    const app = project();
    app.git("add", "src/app.ts");
    expect(
      verdicts(app, "git checkout -- src/app.ts", "git checkout HEAD -- src/app.ts", "git reset -q; git checkout -- ."),
    ).toEqual(["pass", "ask", "deny"]);
  });

  test("a clean that takes only build output asks", () => {
    const app = repository({ ".gitignore": "dist/\n", "package.json": {} });
    app.write({ "dist/a.js": "1" });
    expect(verdicts(app, "git clean -fdx")).toEqual(["ask"]);
  });

  test("aliases are followed", () => {
    const app = project();
    app.git("config", "alias.undo", "reset --hard");
    app.git("config", "alias.nuke", "!git undo && echo done");
    app.git("config", "alias.loop", "loop");
    expect(verdicts(app, "git undo", "git nuke", "git loop", "git no-such-alias")).toEqual([
      "deny",
      "deny",
      "ask",
      "pass",
    ]);
  });

  test("only a worktree with unsaved work is worth a question", () => {
    const app = project();
    app.git("worktree", "add", "../app-wip", "wip");
    expect(verdicts(app, "git worktree remove --force ../app-wip")).toEqual(["pass"]);
    app.write({ "../app-wip/new.ts": "1" });
    expect(verdicts(app, "git worktree remove --force ../app-wip", "git worktree remove -f app-wip")).toEqual([
      "ask",
      "ask",
    ]);
  });

  test("the current branch decides a bare force push", () => {
    const app = repository({ a: "1" });
    app.git("checkout", "-b", "topic");
    expect(verdicts(app, "git push -f", "git push --force-with-lease", "git checkout main && git push -f")).toEqual([
      "ask",
      "pass",
      "deny",
    ]);
  });

  test("work inside a submodule counts", () => {
    const app = repository({ a: "1" });
    app.git("-c", "protocol.file.allow=always", "submodule", "add", repository({ b: "1" }).project, "libs/dep");
    app.git("commit", "-m", "Add");
    expect(verdicts(app, "rm -rf libs")).toEqual(["pass"]);
    app.write({ "libs/dep/b": "2" });
    expect(app.judge("rm -rf libs").findings[0].harm).toContain("libs/dep/b");
  });
});

describe("files", () => {
  test("without a repository the loss is assumed, but not of build output", () => {
    const app = folder({ "src/a.ts": "1", "dist/a.js": "1", "node_modules/x/a.js": "1" });
    expect(verdicts(app, "rm -rf src", "rm -rf dist node_modules", "git checkout .")).toEqual(["ask", "pass", "deny"]);
  });

  test("source in a folder that is named like output is still source", () => {
    const app = project({ "src/build/plan.ts": "1", "build/out.js": "1" });
    expect(verdicts(app, "rm -rf src/build", "rm -rf build")).toEqual(["ask", "pass"]);
  });

  test("a project and a home under the temp folder are protected all the same", () => {
    const app = project();
    expect(verdicts(app, `rm -rf ${app.base}`, `rm -rf ${app.home}/Documents`, `rm -rf ${app.base}/scratch`)).toEqual([
      "deny",
      "ask",
      "pass",
    ]);
  });

  test("TMPDIR cannot declare a folder disposable", () => {
    const app = project();
    app.env.TMPDIR = app.path("~/Documents");
    expect(verdicts(app, "rm -rf ~/Documents/thesis.txt")).toEqual(["ask"]);
  });

  test("a link is deleted by itself, unless a slash goes through it", () => {
    const app = project();
    symlinkSync(app.home, app.path("dist/home"));
    expect(verdicts(app, "rm -rf dist/home", "rm -rf dist/home/", "rm -rf dist/home/Documents")).toEqual([
      "pass",
      "deny",
      "ask",
    ]);
  });

  test("a named file from this session may go, but no other", async () => {
    const app = project();
    await app.send({ hook_event_name: "SessionStart", source: "startup" });
    app.write({ "docs/by-tool.md": "1", "by-program.py": "1" });
    await app.send(posted("Write", { type: "create" }, { file_path: app.path("docs/by-tool.md"), content: "1" }));
    const answers = [
      await app.bash("rm docs/by-tool.md by-program.py"),
      await app.bash("rm -r docs"),
      await app.bash("rm notes.md"),
      await app.bash("rm by-program.py", { session_id: "later" }),
    ];
    expect(answers.map(({ verdict }) => verdict)).toEqual(["pass", "ask", "ask", "ask"]);
  });
});

describe("secret files", () => {
  test.each([
    [".npmrc", "registry=https://example.com\n", "pass"],
    [".npmrc", "//example.com/:_authToken=${NPM_TOKEN}\n", "pass"],
    [".npmrc", "//example.com/:_authToken=made-up-8f2k1\n", "deny"],
    [".pypirc", "[pypi]\nusername = __token__\npassword = made-up-8f2k1\n", "deny"],
    [".git/config", `[remote "origin"]\nurl = https://dev:${"made-up-8f2k1"}@example.com/a.git\n`, "deny"],
    [".git/config", '[credential]\nhelper = store\n[remote "origin"]\nurl = git@example.com:a.git\n', "pass"],
    ["tls/site.pem", "-----BEGIN CERTIFICATE-----\nAAAA\n", "pass"],
    ["tls/cert.pem", `-----BEGIN ${"PRIVATE"} KEY-----\n`, "deny"],
    [".env/pyvenv.cfg", "home = /usr\n", "pass"],
  ])("%s with %j: %s", (name, content, verdict) => {
    const app = folder({ [name]: content });
    expect(app.judge({ file_path: app.path(name) }, "Read").verdict).toBe(verdict);
  });

  test("cutting at = is not safe when a value has several lines", () => {
    expect(verdicts(folder({ ".env": 'KEY="line one\nline two"\n' }), "cut -d= -f1 .env")).toEqual(["deny"]);
  });

  test("a search that skips ignored files still finds an env file that is not ignored", () => {
    const app = project({ "deploy/prod.env": "API_KEY=made-up-8f2k1\n" });
    expect(verdicts(app, "rg API_KEY", "rg API_KEY -t ts", "rg OTHER")).toEqual(["ask", "pass", "pass"]);
  });

  test.each([
    ["mcp__fs__read_file", { path: ".env" }, "deny"],
    ["mcp__fs__read_multiple_files", { paths: ["README.md", "~/.aws/credentials"] }, "deny"],
    ["mcp__fs__write_file", { path: ".env", content: "A=1" }, "deny"],
    ["mcp__fs__delete_directory", { path: "src" }, "ask"],
    ["mcp__fs__get_file_info", { path: ".env" }, "pass"],
    ["mcp__tracker__create_issue", { title: "Stop reading .env" }, "pass"],
    ["SomeNewTool", { options: { filePath: ".env" } }, "deny"],
    ["MultiEdit", { file_path: ".env", edits: [{ old_string: "a", new_string: "b" }] }, "deny"],
    ["NotebookEdit", { notebook_path: "node_modules/x/a.ipynb", new_source: "1" }, "ask"],
    ["Monitor", { command: "tail -f .env" }, "deny"],
    ["Monitor", { ws: "ws://localhost:1" }, "pass"],
    ["Grep", { pattern: "API_KEY", glob: "*", output_mode: "content" }, "ask"],
    ["Grep", { pattern: "API_KEY", output_mode: "content" }, "pass"],
  ])("%s %j: %s", (tool, input, verdict) => expect(project().judge(input, tool).verdict).toBe(verdict));
});

describe("scripts", () => {
  test("pre and post scripts, arguments and workspaces", () => {
    const app = project({
      "package.json": {
        workspaces: ["packages/*"],
        scripts: { prebuild: "git reset --hard", build: "tsc", del: "rm -rf", all: "run-s del build" },
      },
      "packages/api/package.json": { name: "@app/api", scripts: { reset: "prisma migrate reset" } },
    });
    expect(verdicts(app, "npm run build", "npm run all", "npm run del -- src", "npm run del -- dist")).toEqual([
      "deny",
      "deny",
      "ask",
      "pass",
    ]);
    expect(
      verdicts(
        app,
        "pnpm --filter api reset",
        "npm run reset -w @app/api",
        "yarn workspace @app/api reset",
        "npm --prefix packages/api run reset",
      ),
    ).toEqual(Array(4).fill("ask"));
  });

  test("Makefile variables, prerequisites and recursion", () => {
    const app = project({
      Makefile:
        "OUT := dist\nDATA = data\n.PHONY: all\nall: clean\nclean:\n\t@$(RM) -r $(OUT) $(UNSET)/*\nreset: clean\n\t-$(MAKE) wipe\nwipe:\n\trm -rf \\\n\t  ${DATA}\n",
    });
    expect(verdicts(app, "make", "make clean OUT=src", "make -j 4 reset", "make -n reset")).toEqual([
      "pass",
      "ask",
      "ask",
      "pass",
    ]);
  });

  test("justfile parameters, dependencies and aliases", () => {
    const app = project({
      justfile: 'alias r := reset\n\nclean dir="dist":\n  rm -rf {{dir}}\n\nreset: clean\n  @git reset --hard\n',
    });
    expect(verdicts(app, "just", "just clean src", "just r", "just --list")).toEqual(["pass", "ask", "deny", "pass"]);
  });

  test("only the branch of a script that its arguments choose, and only definite harm", () => {
    const script =
      '#!/bin/bash\ncd "$(dirname "$0")/.."\nrm -rf "$BUILD_DIR"/*\nwhile [ $# -gt 0 ]; do\ncase "$1" in\n--hard) git reset --hard;;\n*) echo ok;;\nesac\nshift\ndone\n';
    const app = project({ "scripts/run.sh": script });
    expect(verdicts(app, "scripts/run.sh", "scripts/run.sh --fast", "scripts/run.sh --fast --hard")).toEqual([
      "pass",
      "pass",
      "deny",
    ]);
  });

  test("SQL files given to a client", () => {
    const app = project({
      "reset.sql": "-- start over\nDROP TABLE users;\n",
      "seed.sql": "INSERT INTO a VALUES ('drop table');\n",
    });
    expect(rulesOf(app.judge("psql -f reset.sql"))).toEqual(["data.query"]);
    expect(
      verdicts(app, "cat reset.sql | mysql", "sqlite3 data/app.sqlite '.read reset.sql'", "psql < seed.sql"),
    ).toEqual(["ask", "ask", "pass"]);
  });

  test("a session that has moved into a subfolder", async () => {
    const app = project();
    mkdirSync(app.path("dist/deep"));
    expect((await app.bash("rm -rf *", { cwd: app.path("dist") })).verdict).toBe("pass");
    expect((await app.bash("rm -rf *", { cwd: app.path("src") })).verdict).toBe("ask");
  });
});
