import { execFileSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { expect, test } from "vitest";
import { folder, onWindows, project, SECRETS } from "../support/index.ts";

const BYTES = Buffer.from([0, 255, 13, 10, 254, 128]);

test.skipIf(onWindows)("after a real delete, bytes, modes and links come back", async () => {
  const app = project({ "src/deep/a b.bin": BYTES, "src/run.sh": "#!/bin/sh\n" });
  chmodSync(app.path("src/run.sh"), 0o751);
  chmodSync(app.path("src/deep"), 0o700);
  symlinkSync("../nowhere", app.path("src/link"));
  const index = readFileSync(app.path(".git/index"));
  expect((await app.bash("rm -rf src")).reason).toMatch(/A snapshot of 4 files was taken first: `\S*bollard undo \w+`/);
  rmSync(app.path("src"), { recursive: true });

  expect(app.cli("undo").stdout).toMatch(/create +src\/app.ts[\s\S]*--yes/);
  expect(existsSync(app.path("src"))).toBe(false);
  expect(app.cli("undo --yes").code).toBe(0);
  expect(readFileSync(app.path("src/deep/a b.bin"))).toEqual(BYTES);
  expect(["src/run.sh", "src/deep"].map((name) => statSync(app.path(name)).mode & 0o777)).toEqual([0o751, 0o700]);
  expect(readlinkSync(app.path("src/link"))).toBe("../nowhere");
  expect(readFileSync(app.path(".git/index"))).toEqual(index);
});

test("after a real git checkout the edit comes back, and the undo can be undone", async () => {
  const app = project();
  const edited = app.read("src/app.ts");
  await app.bash("git checkout -- src/app.ts");
  execFileSync("git", ["checkout", "--", "src/app.ts"], { cwd: app.project, env: app.env });
  app.cli("undo --yes");
  expect(app.read("src/app.ts")).toBe(edited);
  app.cli("undo --yes");
  expect(app.read("src/app.ts")).toBe("export const app = 1;\n");
});

test("it works without git, restores chosen paths, and stores each content once", async () => {
  const app = folder({ "a/one": "same", "a/two": "same" });
  await app.bash("rm -r a");
  await app.bash("rm a/one");
  rmSync(app.path("a"), { recursive: true });
  const [, older] = app.cli("snapshots --json").json();
  app.cli(`undo ${older.id} a/two --yes`);
  expect(readdirSync(app.path("a"))).toEqual(["two"]);
  expect(readdirSync(app.path("~/.claude/bollard/snapshots/blobs"))).toHaveLength(1);
  expect(app.cli("undo nonsense")).toMatchObject({ code: 1, stderr: expect.stringContaining("No snapshot") });
});

test("an overwrite that passes is snapshotted only if the file was unsaved", async () => {
  const app = project();
  for (const command of ["echo x > src/util.ts", "rm -rf dist docs", "rm -rf ~", "echo x > notes.md"])
    await app.bash(command);
  await app.writeTool("src/app.ts", "new");
  expect(
    app
      .cli("snapshots --json")
      .json()
      .map(({ files }) => files.map(({ path }) => path)),
  ).toEqual([[app.path("src/app.ts")], [app.path("notes.md")]]);
});

test.each([
  "cp -r docs/. src/",
  "rsync -a docs/ src/",
  "git mv -f docs/app.ts src/app.ts",
  "sort -o src/app.ts README.md",
])("%s is an overwrite too", async (command) => {
  const app = project({ "docs/app.ts": "other" });
  await app.bash(command);
  expect(app.cli("snapshots").stdout).toMatch(/ src\/app\.ts\n/);
});

test("for a branch or a stash the commit is recorded", async () => {
  const app = project();
  for (const [command, ref, advice] of [
    ["git branch -D wip", "wip", "branch wip"],
    ["git stash drop", "stash", "stash store -m restored"],
  ]) {
    await app.bash(command);
    expect(app.cli("undo").stdout).toContain(`${advice} ${app.git("rev-parse", ref)}`);
  }
});

test("what is too large is left out, and the message says so", async () => {
  const app = project({
    "src/big.bin": Buffer.alloc(2 << 20),
    "src/.env": `API_KEY=${SECRETS.apiKey}`,
    "~/.claude/bollard.json": { snapshots: { maxMegabytes: 1 } },
  });
  expect((await app.bash("rm -rf src")).reason).toMatch(/snapshot of 2 files .* Not copied.*: src\/big\.bin\.$/);
  expect(app.stateText()).not.toContain(SECRETS.apiKey);
  app.userConfig({ snapshots: { enabled: false } });
  expect((await app.bash("rm -rf src")).reason).toContain("No snapshot was taken: snapshots are switched off.");
});

test("old snapshots go when a session starts", async () => {
  const app = project({ "~/.claude/bollard.json": { snapshots: { maxDays: 1e-9 } } });
  await app.bash("rm notes.md");
  expect(app.cli("snapshots --json").json()).toHaveLength(1);
  await app.send({ hook_event_name: "SessionStart", source: "startup" });
  expect(app.cli("snapshots --json").json()).toEqual([]);
});

test("it never deletes what is in the way", async () => {
  const app = project();
  await app.bash("rm notes.md");
  rmSync(app.path("notes.md"));
  mkdirSync(app.path("notes.md"));
  expect(app.cli("undo --yes")).toMatchObject({ code: 1, stdout: expect.stringContaining("blocked") });
  expect(statSync(app.path("notes.md")).isDirectory()).toBe(true);
});
