// What scripts, recipes and submodules on disk make of a harmless-looking command.
import { expect, test } from "vitest";
import { project, repository } from "../support/index.ts";

const verdicts = (app, ...commands) => commands.map((command) => app.judge(command).verdict);

test("only the branch of a Makefile that is taken counts", () => {
  const app = project({ Makefile: "lint:\nifeq ($(WIPE),true)\n\tgit clean -fdx\nelse\n\techo kept\nendif\n" });
  expect(verdicts(app, "make lint", "make lint WIPE=true", "WIPE=true make lint")).toEqual(["pass", "deny", "deny"]);
});

test("a script may print a plain setting of an env file, but not a secret one", () => {
  const show = (name) => `V=$(grep ^${name}= .env | cut -d= -f2)\necho "$V"\n`;
  const app = project({ "port.sh": show("PORT"), "key.sh": show("API_KEY") });
  expect(verdicts(app, "sh port.sh", "sh key.sh")).toEqual(["pass", "deny"]);
});

test("task runners reach the scripts of workspace packages", () => {
  const app = project({
    "package.json": { workspaces: ["packages/*"] },
    "packages/db/package.json": { name: "db", scripts: { "db:reset": "prisma migrate reset", build: "tsc" } },
  });
  const stopped = ["lerna run db:reset", "nx run db:db:reset", "nx run-many -t db:reset", "nx db:reset db"];
  expect(verdicts(app, ...stopped, "nx build db")).toEqual([...stopped.map(() => "ask"), "pass"]);
});

test("every file that is piped into a database client is read", () => {
  const app = project({ "db/a.sql": "SELECT 1;", "db/b.sql": "DROP TABLE users;" });
  expect(verdicts(app, "cat db/*.sql | psql", "cat db/a.sql db/a.sql | psql")).toEqual(["ask", "pass"]);
});

test("forced updates of a submodule count its work", () => {
  const app = repository({ a: "1" });
  app.git("-c", "protocol.file.allow=always", "submodule", "add", repository({ b: "1" }).project, "libs/dep");
  app.git("commit", "-m", "Add");
  const commands = [
    "git submodule update --force",
    "git submodule foreach 'git checkout .'",
    "git checkout -f --recurse-submodules",
  ];
  expect(verdicts(app, ...commands)).toEqual(["pass", "pass", "pass"]);
  app.write({ "libs/dep/b": "2" });
  expect(verdicts(app, ...commands)).toEqual(["deny", "deny", "deny"]);
});

test("a build folder is known by what its tool leaves there", () => {
  const app = project({ "release/CMakeCache.txt": "", "release/app.txt": "1", "drafts/app.txt": "1" });
  expect(verdicts(app, "rm -rf release", "rm -rf drafts")).toEqual(["pass", "ask"]);
});

test("accents match in either Unicode form", () => {
  const app = project({
    ".claudeignore": "café.txt\n".normalize("NFD"),
    ".claude/bollard.json": { files: { readOnly: ["résumé".normalize("NFD")] } },
  });
  expect(verdicts(app, "cat café.txt", "echo x > résumé")).toEqual(["deny", "deny"]);
});
