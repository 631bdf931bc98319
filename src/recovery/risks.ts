// What the kind of an effect says about the work that it may destroy, with no look at the disk.
import type { Observed } from "../model/effects.ts";

export const isDestructive = ({ kind }: Observed): boolean =>
  kind === "delete" || kind === "discard" || kind === "clean" || kind.startsWith("drop-");

/** For any other effect, `workAtRisk` has nothing to find. */
export const mayLoseWork = (effect: Observed): boolean =>
  isDestructive(effect) || effect.kind === "remove-worktree" || (effect.kind === "write" && effect.mode === "replace");

/** For the end of a question to the user, who may count on a copy. */
export const noSnapshot = (effects: readonly Observed[], cause: string): string | undefined =>
  effects.some(isDestructive) ? `No snapshot was taken: ${cause}.` : undefined;
