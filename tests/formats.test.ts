// What users have stored must open in every later release. These samples are frozen: add new ones, never edit them.
import { expect, test } from "vitest";
import { shortKey } from "../src/support/digest.ts";
import { project } from "./support/index.ts";

const STATE = "~/.claude/bollard";

test("records are found under the same names", () => expect(shortKey("/home/dev/app")).toBe("2a6cbf595f37f28f"));

test("version 1: audit log", () => {
  const line =
    '{"version":1,"time":"2026-12-01T10:00:00.000Z","project":"/p","session":"s","event":"call","tool":"Bash","subject":"sudo x","verdict":"ask","rules":["system.sudo"],"detail":"d"}';
  const { version: _, ...record } = JSON.parse(line);
  expect(
    project({ [`${STATE}/audit.jsonl`]: `${line}\n` })
      .cli("log --json")
      .json(),
  ).toEqual([record]);
});

test("version 1: config and trust", async () => {
  const app = project();
  const [file, text] = [app.path(".claude/bollard.json"), '{ "version": 1, "rules": { "system.sudo": "off" } }'];
  app.write({ ".claude/bollard.json": text, [`${STATE}/trust/${shortKey(file)}.json`]: { version: 1, file, text } });
  expect((await app.bash("sudo true")).stdout).toBe("");
});

test("version 1: pause", async () => {
  const app = project();
  app.write({
    [`${STATE}/pauses/${shortKey(app.project)}.json`]: {
      version: 1,
      project: app.project,
      until: "2999-01-01T00:00:00.000Z",
    },
  });
  expect((await app.bash("sudo true")).verdict).toBe("pass");
});

test("version 1: snapshot", () => {
  const app = project();
  const blob = "5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03";
  const files = [{ path: app.path("lost.txt"), mode: 420, size: 6, blob, isLink: false }];
  app.write({
    [`${STATE}/snapshots/blobs/${blob}`]: "hello\n",
    [`${STATE}/snapshots/abc.json`]: {
      version: 1,
      id: "abc",
      time: "2026-12-01T10:00:00.000Z",
      project: app.project,
      reason: "rm lost.txt",
      files,
      commits: [],
    },
  });
  app.cli("undo abc --yes");
  expect(app.read("lost.txt")).toBe("hello\n");
});

test("version 1: disabled hooks", () => {
  const app = project();
  const file = app.path(".claude/settings.json");
  app.write({
    [`${STATE}/disabled-hooks/${shortKey(file)}.json`]: {
      version: 1,
      file,
      hooks: { Stop: [{ hooks: [{ type: "command", command: "true" }] }] },
    },
  });
  expect(app.cli("hooks list --json").json()).toMatchObject([{ event: "Stop", enabled: false }]);
});
