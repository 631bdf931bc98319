// The remembered `git status` may name too much, and never too little.
import { readdirSync, renameSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Store } from "../../src/recovery/store/store.ts";
import { statusOf } from "../../src/recovery/take/status-cache.ts";
import { sweep } from "../../src/recovery/take/sweep.ts";
import { project } from "../support/index.ts";
import { begin, erase, factsOf, opaque } from "./support.ts";

/** Longer than a tick of the file system's clock. */
const settle = () => sleep(25);

function namedBy(app) {
  const facts = factsOf(app);
  const repository = facts.repository(app.project);
  const paths = (status) => status.map(({ path }) => path);
  return {
    cache: paths(statusOf(repository, new Store(facts.workspace), Date.now(), () => true)),
    git: paths(repository.status()),
  };
}

function editUnseen(app, name) {
  const { atime, mtime, size } = statSync(app.path(name));
  writeFileSync(app.path(name), "x".repeat(size));
  utimesSync(app.path(name), atime, mtime);
}

const STEPS = {
  edit: (app, step) => app.write({ "src/util.ts": `export const util = ${step + 2};\n` }),
  "edit, keeping size and time": (app) => editUnseen(app, "README.md"),
  "add a file": (app, step) => app.write({ [`src/new-${step}.ts`]: "new\n" }),
  "add a folder": (app, step) => app.write({ [`docs/new-${step}/a.md`]: "new\n" }),
  delete: (app) => erase(app, "src/util.ts"),
  "delete what is untracked": (app) => erase(app, "notes.md", "data"),
  "replace by renaming": (app, step) => {
    app.write({ draft: `draft ${step}\n` });
    renameSync(app.path("draft"), app.path("package.json"));
  },
  "ignore less": (app) => app.write({ ".gitignore": "" }),
  stage: (app) => app.git("add", "src"),
  commit: (app) => app.git("commit", "-a", "--allow-empty", "-m", "Step"),
};

test("after any steps, it names all that git does", async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.boolean()), { minLength: 6 });
  const property = fc.asyncProperty(steps, async (chosen) => {
    const app = project();
    await settle();
    namedBy(app);
    for (const [step, [name, waits]] of chosen.entries()) {
      STEPS[name](app, step);
      if (waits) await settle();
      const { cache, git } = namedBy(app);
      expect(cache).toEqual(expect.arrayContaining(git));
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 8 });
});

test("git is not asked again because an untracked file has gone", async () => {
  const app = project();
  await settle();
  namedBy(app);
  erase(app, "notes.md");
  app.env.PATH = "";
  expect(begin(app)().notices).toEqual([]);
});

test("a file in the place of an ignored folder is covered", async () => {
  const app = project({ ".git/info/exclude": "drafts/\n", "drafts/a.md": "a draft\n" });
  await settle();
  namedBy(app);
  erase(app, "drafts");
  app.write({ drafts: "all drafts in one file\n" });
  expect(opaque(app, () => erase(app, "drafts"))).toContain("drafts (deleted)");
});

test.each([
  ["is of another layout", (cache) => ({ ...cache, folders: undefined, paths: "." })],
  ["has lost its stamps", (cache) => ({ ...cache, stamps: [] })],
  ["has nonsense for folders", (cache) => ({ ...cache, folders: [7] })],
])("a cache that %s hides no edit", async (_, damage) => {
  const app = project();
  await settle();
  namedBy(app);
  const folder = "~/.claude/bollard/snapshots/status";
  const file = `${folder}/${readdirSync(app.path(folder))[0]}`;
  app.write({ [file]: damage(JSON.parse(app.read(file))), "src/util.ts": "edited\n" });
  expect(namedBy(app).cache).toContain(app.path("src/util.ts"));
});

test("a sweep has no stamp for what is missing, and ends in the folder that it started in", () => {
  const [app, startedIn] = [project(), process.cwd()];
  const stamps = sweep(app.project, [
    { path: "gone", names: "./README.md" },
    { path: "src", names: "./app.ts/missing.ts" },
  ]);
  expect(stamps).toEqual([
    [undefined, undefined],
    [expect.any(Number), expect.any(Number), undefined],
  ]);
  expect(process.cwd()).toBe(startedIn);
});
