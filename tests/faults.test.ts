// The limits and failures of the threat model, through the real bundle. None may open the guard, hang it or lose a record.
import { execFileSync, spawn } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { BOLLARD, launchesFor, onWindows, posted, preToolUse, project, SECRETS, start } from "./support/index.ts";

const RESET = preToolUse("Bash", { command: "git reset --hard" });
const onPosix = test.skipIf(onWindows);

/** Runs `code` in the hook's process before Bollard does. */
function preloading(app, code) {
  app.write({ "~/preload.cjs": code });
  app.env.NODE_OPTIONS = `--require "${app.path("~/preload.cjs")}"`;
}

async function expectGuarded(app) {
  const answers = [await app.bash("git reset --hard"), await app.bash("rm notes.md"), await app.bash("ls")];
  expect(answers.map(({ verdict }) => verdict)).toEqual(["deny", "ask", "pass"]);
  return answers;
}

const logged = (app) => app.cli("log --json").json();

describe("input", () => {
  test.each([
    ["", "the input is empty"],
    ['{"tool_name": "Ba', "not valid JSON"],
    ["[]", "not a JSON object"],
    ['{"tool_name":"Bash"}', '"tool_input"'],
    ['{"tool_name":"Bash","tool_input":{"command":7}}', '"command"'],
  ])("an unreadable payload is denied: %j", async (input, cause) => {
    expect(await project().send(RESET, { input })).toMatchObject({
      verdict: "deny",
      reason: expect.stringContaining(cause),
      code: 0,
    });
  });

  test("over 16 MB is denied", async () => {
    expect(await project().writeTool("big.txt", "x".repeat(17 << 20))).toMatchObject({
      verdict: "deny",
      reason: expect.stringContaining("16 MB"),
    });
  });

  test("an unknown event, tool or field passes", async () => {
    const app = project();
    expect((await app.send(RESET, { input: '{"hook_event_name":"FromTheFuture"}' })).stdout).toBe("");
    expect((await app.tool("Teleport", { to: 3 })).stdout).toBe("");
    expect((await app.tool("Bash", { command: "ls", colour: 1 }, { mood: [] })).stdout).toBe("");
  });

  test.each(readdirSync(`${BOLLARD}/tests/payloads`))("the recorded payload %s is understood", async (name) => {
    const app = project();
    const answer = await app.send(
      JSON.parse(
        readFileSync(`${BOLLARD}/tests/payloads/${name}`, "utf8").replaceAll("/home/dev/project", app.project),
      ),
    );
    expect(answer).toMatchObject({ code: 0, stderr: "" });
    expect(answer.stdout).not.toMatch(/could not check|hook failed/);
  });

  test("stdin that arrives slowly is waited for", async () => {
    const [{ argv, env, cwd, input }] = launchesFor(RESET, project());
    const child = spawn(argv[0], argv.slice(1), { env, cwd });
    for (const part of input.match(/.{1,60}/g)) await sleep(60, child.stdin.write(part));
    child.stdin.end();
    expect((await child.stdout.toArray()).join("")).toContain("[git.discard]");
  });

  test("output larger than a pipe buffer arrives whole", async () => {
    const filler = "é line of output\n".repeat(200_000);
    const { output } = await project().send(posted("Bash", { stdout: filler + SECRETS.apiKey }));
    expect(output.stdout === `${filler}[bollard-masked:API_KEY]`).toBe(true);
  });
});

describe("analysis", () => {
  test.each([
    ["over 1 MB", `echo ${"x".repeat(1 << 20)}`],
    ["nested more than 32", `${"$(echo ".repeat(40)}x${")".repeat(40)}`],
    ["nested more than 32", `${"env ".repeat(40)}ls`],
    ["syntax error", "echo $(if)"],
    ["syntax error", "ls; echo 'open"],
    ["too many words", `echo ${"{a,b}".repeat(30)}`],
    [
      "more than 3 s",
      `${[..."abcde"].map((name) => `for ${name} in {1..200}; do`).join(" ")} : ; ${"done; ".repeat(5)}`,
    ],
  ])("asks when it is %s (%#), and an earlier deny stands", async (cause, command) => {
    const app = project();
    expect(await app.bash(command)).toMatchObject({ verdict: "ask", reason: expect.stringContaining(cause) });
    expect((await app.bash(`rm -rf ~\n${command}`)).verdict).toBe("deny");
  });

  test("a runaway search pattern is cut off", async () => {
    const app = project({ ".env": `A=${"a".repeat(60)}!\n` });
    expect(await app.bash("grep -rE '(a+)+$' .")).toMatchObject({
      verdict: "ask",
      reason: expect.stringContaining("more than 3 s"),
    });
  });

  test("scripts that call each other end, and what they do is found", async () => {
    const app = project({
      "a.sh": "sh b.sh\nsource a.sh\n",
      "b.sh": "sh a.sh\nnpm run x\n",
      "package.json": { scripts: { x: "npm run y", y: "npm run x; git reset --hard" } },
    });
    expect((await app.bash("sh a.sh")).verdict).toBe("deny");
  });

  test("a glob with thousands of matches still finds the one that matters", async () => {
    const app = project(Object.fromEntries(Array.from({ length: 2500 }, (_, index) => [`many/${index}.log`, ""])));
    expect((await app.bash("rm many/*; echo {1..100000} */*/*/*/*/*")).verdict).toBe("pass");
    app.write({ "many/work.ts": "1" });
    expect((await app.bash("rm many/*")).reason).toContain("many/work.ts");
  });

  test("a variable that doubles itself does not use up the memory", async () => {
    expect((await project().bash("x=ab; for i in {1..60}; do x=$x$x; done; rm -rf ~")).verdict).toBe("deny");
  });

  test("a crash is a deny before a call, and a visible message after any other event", async () => {
    const app = project();
    preloading(app, 'require("path").posix.normalize = () => { throw new Error("broken on purpose"); };');
    expect(await app.bash("ls")).toMatchObject({
      verdict: "deny",
      reason: expect.stringContaining("broken on purpose"),
    });
    for (const answer of [await app.stop(), await app.prompt(), await app.send(posted("Bash", {}))]) {
      expect(answer).toMatchObject({ verdict: "pass", notice: expect.stringContaining("broken on purpose") });
    }
  });

  test("a missing bundle blocks", async () => {
    const app = project();
    for (const name of ["dist", "hooks"]) cpSync(`${BOLLARD}/${name}`, `${app.base}/copy/${name}`, { recursive: true });
    rmSync(`${app.base}/copy/dist/parts/commands.js`);
    expect((await start(launchesFor(RESET, app, `${app.base}/copy`)[0])).outcome).toBe("deny");
    rmSync(`${app.base}/copy/dist/pre-tool-use.js`);
    expect((await start(launchesFor(RESET, app, `${app.base}/copy`)[0])).outcome).toBe("block");
  });
});

describe("files", () => {
  onPosix("a FIFO where a script, an env file or a config is expected", async () => {
    const app = project({ ".claude/keep": "" });
    for (const name of ["pipe.sh", ".env.pipe", ".claudeignore", ".claude/bollard.json", ".claude/hookify.x.local.md"])
      execFileSync("mkfifo", [app.path(name)]);
    expect((await app.bash("sh pipe.sh")).verdict).toBe("ask");
    expect((await app.bash("cat .env.pipe")).verdict).toBe("deny");
    expect((await app.bash("source .env.pipe; psql -f pipe.sh")).code).toBe(0);
    expect((await app.send(posted("Bash", { stdout: SECRETS.apiKey }))).output.stdout).toContain("masked");
  });

  test("a huge file where a script or an env file is expected", async () => {
    const app = project({ "huge.sh": "#!/bin/sh\n" });
    for (const name of ["huge.sh", ".env"]) truncateSync(app.path(name), 1 << 30);
    expect((await app.bash("./huge.sh")).verdict).toBe("ask");
    expect((await app.bash("cat .env")).verdict).toBe("deny");
    expect((await app.send(posted("Bash", { stdout: SECRETS.password }))).output.stdout).toContain("masked");
  });

  test("links that loop", async () => {
    const app = project();
    for (const [target, name] of [
      ["b", "a"],
      ["a", "b"],
      [".", "src/self"],
    ])
      symlinkSync(target, app.path(name));
    expect((await app.bash("cat a a/x; sh b; ls src/*/*/*; grep -r x src")).verdict).toBe("pass");
    expect((await app.bash("cat src/self/self/../.env")).verdict).toBe("deny");
    await expectGuarded(app);
  });

  onPosix("a working directory that has been deleted", async () => {
    const app = project();
    mkdirSync(app.path("gone"));
    preloading(app, "require('fs').rmdirSync(process.cwd());");
    expect(
      (
        await app.send(
          { ...preToolUse("Bash", { command: "rm -rf ~" }), cwd: app.path("gone") },
          { cwd: app.path("gone") },
        )
      ).reason,
    ).toContain("fs.catastrophic");
    app.env.NODE_OPTIONS = "";
    expect((await app.bash("ls", { cwd: app.path("gone") })).verdict).toBe("pass");
    expect((await app.bash("git reset --hard", { cwd: app.path("gone") })).verdict).not.toBe("pass");
  });
});

describe("git", () => {
  const withGit = (app, script) => {
    app.write({ "~/bin/keep": "", ...(script ? { "~/bin/git": script } : {}) });
    symlinkSync(process.execPath, app.path("~/bin/node"));
    app.env.PATH = app.path("~/bin");
  };

  onPosix.each([
    ["missing", undefined],
    ["hanging", "#!/bin/sh\nexec /bin/sleep 60\n"],
  ])("when it is %s, the loss is assumed", async (_, script) => {
    const app = project();
    withGit(app, script);
    await expectGuarded(app);
    expect((await app.bash("rm -r docs")).verdict).toBe("ask");
    expect((await app.bash("rm -rf node_modules dist")).verdict).toBe("pass");
  });

  onPosix("an ordinary call does not start it", async () => {
    const app = project();
    withGit(app, `#!/bin/sh\n: > "${app.base}/started"\n`);
    for (const command of [
      "git status",
      "npm test",
      "rm -rf dist node_modules",
      "echo x > src/util.ts",
      "cat README.md",
    ])
      await app.bash(command);
    await app.writeTool("src/app.ts", "new");
    await app.send(posted("Bash", { stdout: "fine" }));
    expect(existsSync(`${app.base}/started`)).toBe(false);
  });

  onPosix("looking at a repository runs none of its helpers, and leaves its index alone", async () => {
    const app = project({ "~/helper": `#!/bin/sh\n: > "$HOME/ran"\ncat\n`, ".gitattributes": "* filter=x diff=x\n" });
    for (const key of [
      "core.fsmonitor",
      "filter.x.clean",
      "filter.x.process",
      "diff.x.textconv",
      "diff.external",
      "core.pager",
    ])
      app.git("config", key, app.path("~/helper"));
    app.git("config", "filter.x.required", "true");
    cpSync(app.path("~/helper"), app.path(".git/hooks/post-index-change"));
    utimesSync(app.path("src/util.ts"), new Date(), new Date(Date.now() + 5000));
    const index = readFileSync(app.path(".git/index"));

    expect((await expectGuarded(app))[0].reason).toContain("changes: src/app.ts.");
    for (const command of ["git add . && git commit -m x", "git clean -fdx", "git stash drop", "git branch -D wip"])
      await app.bash(command);
    await app.send({ hook_event_name: "SessionStart", source: "startup" });
    await app.prompt();
    await app.stop();
    expect(existsSync(app.path("~/ran"))).toBe(false);
    expect(readFileSync(app.path(".git/index")).equals(index)).toBe(true);
  });
});

describe("state", () => {
  test("32 hooks at once, on a cold cache and across a rotation, lose no record", async () => {
    const app = project({ "~/.claude/bollard/audit.jsonl": `${" ".repeat(5 * 1024 * 1024 - 1500)}\n` });
    const answers = await Promise.all(Array.from({ length: 32 }, (_, index) => app.bash(`sudo true ${index}`)));
    expect(new Set(answers.map(({ verdict }) => verdict))).toEqual(new Set(["ask"]));
    expect(new Set(logged(app).map(({ subject }) => subject)).size).toBe(32);
    expect(readdirSync(app.path("~/.claude/bollard")).some((name) => name.startsWith("audit-"))).toBe(true);
  });

  onPosix("a hook that is killed in mid-write spoils no later record", async () => {
    const app = project();
    await app.bash("echo before");
    preloading(
      app,
      'const fs = require("fs"), write = fs.writeSync; fs.writeSync = (file, text) => { write(file, text.slice(0, 30)); process.kill(process.pid, "SIGKILL"); };',
    );
    await app.bash("echo killed");
    app.env.NODE_OPTIONS = "";
    await app.bash("echo after");
    expect(logged(app).map(({ subject }) => subject)).toEqual(["echo before", "echo after"]);
  });

  test.each([
    ["emptied", () => ""],
    ["cut short", (bytes) => bytes.subarray(0, bytes.length / 3)],
    ["damaged in the middle", (bytes) => bytes.fill(0xa5, bytes.length >> 3, bytes.length >> 2)],
    ["replaced by other JSON", () => '{"version":1,"trees":[7],"folders":{},"files":null}'],
  ])("the code cache and every state file %s", async (_, damage) => {
    const app = project();
    await app.prompt();
    await expectGuarded(app);
    for (const entry of readdirSync(app.path("~/.claude/bollard"), { recursive: true, withFileTypes: true }).filter(
      (each) => each.isFile(),
    )) {
      writeFileSync(`${entry.parentPath}/${entry.name}`, damage(readFileSync(`${entry.parentPath}/${entry.name}`)));
    }
    await expectGuarded(app);
    expect((await app.stop()).notice).not.toContain("hook failed");
    expect(app.cli("snapshots").code).toBe(0);
  });

  test("the code cache is used once it is there, and not for a changed bundle", async () => {
    const app = project();
    for (const name of ["dist", "hooks"]) cpSync(`${BOLLARD}/${name}`, `${app.base}/copy/${name}`, { recursive: true });
    const [launch] = launchesFor(RESET, app, `${app.base}/copy`);
    const cache = app.path("~/.claude/bollard/cache");
    const versions = () => readdirSync(cache).map((name) => statSync(`${cache}/${name}`).mtimeMs);
    await start(launch);
    const first = versions();
    await start(launch);
    expect(versions()).toEqual(first);
    const bundle = `${app.base}/copy/dist/pre-tool-use.js`;
    writeFileSync(bundle, readFileSync(bundle, "utf8").replace("stopped this.", "STOPPED this."));
    expect((await start(launch)).stdout).toContain("STOPPED this.");
  });

  test.each(["ENOSPC", "EROFS"])("a state folder that fails with %s changes no verdict", async (code) => {
    const app = project();
    const fail = `() => { throw Object.assign(new Error("${code}"), { code: "${code}" }); }`;
    preloading(
      app,
      `const fs = require("fs"), write = fs.writeSync; fs.writeFileSync = ${fail}; fs.writeSync = (file, ...rest) => (file > 2 ? (${fail})() : write(file, ...rest));`,
    );
    expect((await expectGuarded(app))[1].reason).toContain("No snapshot was taken");
  });

  onPosix("nor does one that is read-only, or is a file", async () => {
    const app = project({ "~/.claude/bollard": "in the way" });
    await expectGuarded(app);
    rmSync(app.path("~/.claude/bollard"));
    chmodSync(app.path("~/.claude"), 0o500);
    await expectGuarded(app);
    chmodSync(app.path("~/.claude"), 0o700);
  });

  onPosix("it is private, and nothing is written into the project", async () => {
    const app = project();
    const before = app.git("status", "--porcelain", "--ignored");
    await app.prompt();
    await expectGuarded(app);
    appendFileSync(app.path("src/app.ts"), "// more\n");
    await app.stop();
    expect(statSync(app.path("~/.claude/bollard")).mode & 0o077).toBe(0);
    expect(statSync(app.path("~/.claude/bollard/audit.jsonl")).mode & 0o077).toBe(0);
    expect(app.git("status", "--porcelain", "--ignored")).toBe(before);
  });
});
