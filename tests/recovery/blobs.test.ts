import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Store } from "../../src/recovery/store/store.ts";
import { folder } from "../support/index.ts";
import { erase, factsOf, opaque } from "./support.ts";

const blobsOf = (app) => new Store(factsOf(app).workspace).blobs;

/** Two contents of one length, whose remainders by the checksum's prime are both zero. */
const TWINS = [Buffer.alloc(16), Buffer.from("f7678258ae1020d871e58925fdb759af", "hex")];

test("two files with one checksum both come back", () => {
  const [first, second] = TWINS.map((content) => blobsOf(folder({})).put(content));
  expect(first).toBe(second);

  const app = folder({ "a.dat": TWINS[0], "b.dat": TWINS[1] });
  opaque(app, () => erase(app, "a.dat", "b.dat"));
  app.cli("undo --yes");
  expect(["a.dat", "b.dat"].map((name) => readFileSync(app.path(name)))).toEqual(TWINS);
});

test.each([0, 1, 65_536, 65_537])("damage to a copy of %i bytes shows, and the next copy mends it", (size) => {
  const [blobs, content] = [blobsOf(folder({})), Buffer.alloc(size, 7)];
  const name = blobs.put(content);
  writeFileSync(blobs.pathOf(name), Buffer.concat([content.subarray(1), Buffer.from([6])]));
  expect(blobs.read(name)).toBeUndefined();
  expect(blobs.put(content)).toBe(name);
  expect(blobs.read(name).equals(content)).toBe(true);
});
