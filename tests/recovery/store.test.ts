import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { Store } from "../../src/recovery/store/store.ts";
import { onPosix, preloading } from "../faults/support.ts";
import { folder, noise, project } from "../support/index.ts";
import { begin, called, erase, factsOf, opaque } from "./support.ts";

const STORE = "~/.claude/bollard/snapshots";

const storedFiles = (app) =>
  readdirSync(app.path(STORE), { recursive: true })
    .map((name) => `${app.path(STORE)}/${name}`)
    .filter((file) => statSync(file).isFile());

const storeSize = (app) => storedFiles(app).reduce((sum, file) => sum + statSync(file).size, 0);

test("the store stays within its limit, and uneventful checkpoints go before a loss", () => {
  const app = folder({ "precious.txt": "the only copy", "~/.claude/bollard.json": { snapshots: { maxMegabytes: 1 } } });
  opaque(app, () => erase(app, "precious.txt"));
  for (let round = 1; round <= 12; round++) {
    app.write({ "data.bin": Buffer.alloc(300_000, round).fill(0, 0, 1) });
    opaque(app);
    expect(storeSize(app)).toBeLessThanOrEqual(1 << 20);
  }
  app.cli("undo --yes");
  expect(app.read("precious.txt")).toBe("the only copy");
});

test("with many unsaved files, a checkpoint adds only what changed", async () => {
  const app = folder(
    Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`many/${index}.txt`, `file ${index}`])),
  );
  await sleep(30);
  // On a busy machine the first checkpoint may run out of time, and the next ones catch up.
  while (begin(app, `warm-${Date.now()}`)().notices.length > 0);
  const before = storeSize(app);
  app.write({ "many/7.txt": "edited" });
  erase(app, "many/8.txt");
  expect(opaque(app, () => erase(app, "many"))).toContain("and 279 more");
  app.cli("undo --yes");
  expect([readdirSync(app.path("many")).length, app.read("many/7.txt")]).toEqual([299, "edited"]);
  const store = new Store(factsOf(app).workspace);
  expect(store.all()[0].files.length).toBeLessThanOrEqual(200);
  expect(storeSize(app) - before).toBeLessThan(100_000);
});

test("a huge file is named once, is not read, and its loss is still told", () => {
  const app = folder({ "video.raw": "", "notes.md": "work" });
  truncateSync(app.path("video.raw"), 5 * 2 ** 30);
  expect([begin(app)().notices, begin(app)().notices]).toEqual([
    ["Bollard's checkpoint leaves out: video.raw (too large)."],
    [],
  ]);
  expect(opaque(app, () => erase(app, "video.raw", "notes.md"))).toMatch(/bollard undo --yes.*no copy of video\.raw/);
});

test.each([
  ["emptied", () => ""],
  ["scrambled", (bytes) => noise(bytes.length)],
])("after every file in the store was %s, the next checkpoint is whole", async (_, damage) => {
  const app = project();
  await sleep(30);
  opaque(app);
  await sleep(30);
  // Hard links are left alone: writing to one would damage the repository itself.
  const own = storedFiles(app).filter((file) => statSync(file).nlink === 1);
  for (const file of own.filter((each) => !each.endsWith(".json"))) writeFileSync(file, damage(readFileSync(file)));
  opaque(app, () => erase(app, "notes.md", ".env", ".git"));
  expect(app.cli("undo --yes").code).toBe(0);
  expect([app.read("notes.md"), app.git("branch", "--show-current").trim()]).toEqual(["never committed\n", "main"]);
});

test("a damaged record of the store's size is written anew", () => {
  const app = project();
  opaque(app);
  app.write({ [`${STORE}/usage`]: noise(1000), "more.md": "more work" });
  opaque(app);
  expect(new Store(factsOf(app).workspace).usage().bytes).toBeGreaterThan(0);
});

test("parallel calls of two sessions spoil nothing", async () => {
  const app = project();
  const pre = (index) =>
    app.bash(`./job ${index}`, { session_id: `session-${index % 2}`, tool_use_id: `call-${index}` });
  const answers = await Promise.all([0, 1, 2, 3].map(pre));
  expect(answers.map(({ stdout }) => stdout)).toEqual(["", "", "", ""]);
  const store = new Store(factsOf(app).workspace);
  const readable = store
    .all()
    .map((each) => store.open(each).files.filter(({ blob }) => store.blobs.read(blob)).length);
  expect(readable).toEqual([5, 5, 5, 5]);
});

onPosix.each([
  ["a kill in mid-write", 'write(file, Buffer.from(data).subarray(0, 3)); process.kill(process.pid, "SIGKILL")', ""],
  [
    "a full disk",
    'throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" })',
    "could not take a checkpoint",
  ],
])("%s spoils no earlier checkpoint", async (_, failure, notice) => {
  const app = project();
  opaque(app, () => erase(app, "notes.md"));
  app.write({ "later.md": "later work" });
  preloading(
    app,
    `const fs = require("fs"), write = fs.writeFileSync; fs.writeFileSync = (file, data, how) => { if (!/snapshots/.test(file)) return write(file, data, how); ${failure}; };`,
  );
  const answer = await app.bash("./job");
  if (notice) expect(answer).toMatchObject({ verdict: "pass", notice: expect.stringContaining(notice) });
  app.env.NODE_OPTIONS = "";
  app.cli("undo --yes");
  expect(app.read("notes.md")).toBe("never committed\n");
  expect((await called(app, "./job", () => erase(app, "later.md"))).context).toContain("later.md");
});

test("where much is to be copied, the turn's start is recorded without keeping the user waiting", async () => {
  const app = folder(Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`${index}.txt`, `file ${index}`])));
  await app.prompt();
  await app.editTool("1.txt", "file", "edited");
  app.write({ "1.txt": "edited 1" });
  app.cli("undo --turn --yes");
  expect(app.read("1.txt")).toBe("file 1");
  // The background process must be done before the folder is removed.
  await vi.waitFor(
    () => expect(readdirSync(app.path("~/.claude/bollard/cache")).join()).toContain("background-"),
    60_000,
  );
});
