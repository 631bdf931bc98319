import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { posted, preToolUse, project, SECRETS } from "../support/index.ts";
import { expectGuarded, onPosix, preloading } from "./support.ts";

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
