// When to prune. Pruning reads every snapshot, so most calls only add to an estimate.
import type { Facts } from "../../facts/facts.ts";
import { DAY } from "../../state/store.ts";
import { MEGABYTE } from "../../support/read.ts";
import { prune } from "./prune.ts";
import { Store } from "./store.ts";

const PRUNE_AT_COUNT = 700;

/** How much one snapshot may hold. Lost work keeps its place, up to half of the store. */
export function roomIn(store: Store, { config }: Facts): number {
  const limit = config.snapshots.maxMegabytes * MEGABYTE;
  return limit - Math.min(store.usage().lostBytes, limit / 2);
}

/** After a snapshot was added. */
export function keepWithinLimits(store: Store, facts: Facts): void {
  const usage = store.usage();
  const bytes = usage.bytes + store.added + store.blobs.added;
  const isTooLarge = bytes > facts.config.snapshots.maxMegabytes * MEGABYTE;
  if (isTooLarge || store.isOutgrown || store.count >= PRUNE_AT_COUNT) prune(store, facts);
  else store.saveUsage({ ...usage, bytes });
}

/** When a session starts: once a day, or when the oldest snapshot has expired. */
export function pruneIfDue(facts: Facts): void {
  const store = new Store(facts.workspace);
  const oldest = store.names().at(-1);
  if (oldest === undefined) return;
  const age = Date.now() - Date.parse(store.load(oldest)?.time ?? "");
  const { prunedAt, bytes } = store.usage();
  const { maxDays, maxMegabytes } = facts.config.snapshots;
  if (age > maxDays * DAY || bytes > maxMegabytes * MEGABYTE || Date.now() - prunedAt > DAY) prune(store, facts);
}
