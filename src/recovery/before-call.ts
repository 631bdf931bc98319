// Before a call that may go ahead: a checkpoint if it can run anything, and otherwise a copy of what it overwrites.
import type { Facts } from "../facts/facts.ts";
import type { Observed } from "../model/effects.ts";
import { isKnown } from "../model/values.ts";
import { messageOf } from "../support/errors.ts";
import { isWithin } from "../support/paths.ts";
import { count, listed, oneLine } from "../support/text.ts";
import { isDestructive, mayLoseWork, noSnapshot } from "./risks.ts";
import type { Snapshot } from "./store/snapshot.ts";
import { Store } from "./store/store.ts";
import { callTag } from "./tags.ts";
import { workAtRisk } from "./take/at-risk.ts";
import { coveredRoots, type Taken, takeSnapshot } from "./take/checkpoint.ts";
import { LEFT_OUT_BY_CHOICE } from "./take/copier.ts";

/** With the hook's own time and the last writes, a call stays under two seconds. */
const COPYING_TIME = 1100;
/** Git is given longer, since without its answer the checkpoint is a poor one. */
const GIT_TIME = 1600;

export interface Upcoming {
  /** The same before and after the call. */
  readonly key: string;
  readonly effects: readonly Observed[];
  readonly needsCheckpoint: boolean;
  /** It runs only if the user agrees. */
  readonly isApproved: boolean;
  describe(): string;
}

export interface Prepared {
  /** What came of the copy, for the end of a question to the user. */
  readonly sentence?: string;
  readonly notices: readonly string[];
}

const NOTHING_AT_RISK: ReturnType<typeof workAtRisk> = { files: [], commits: [] };

/** The targets of some effects, where they are known. */
const pathsOf = (effects: readonly Observed[], facts: Facts, isWanted: (effect: Observed) => boolean): string[] =>
  effects.filter(isWanted).flatMap((effect) => {
    const target = "target" in effect ? effect.target : undefined;
    return target && !target.select && isKnown(target.path) ? facts.files.physical(target.path) : [];
  });

function sentenceOn({ id, atRisk, files, commits }: Snapshot, facts: Facts): string {
  const copied = new Set(files.map(({ path }) => path));
  const left = atRisk.filter((path) => !copied.has(path)).map((path) => facts.display(path));
  const gap =
    left.length > 0
      ? ` Not copied, being too large, left out by the config or impossible to store: ${listed(left)}.`
      : "";
  const saved = atRisk.length - left.length;
  const held = [
    ...(saved > 0 ? [count(saved, "file")] : []),
    ...(commits.length > 0 ? [count(commits.length, "commit")] : []),
  ];
  if (held.length === 0) return `No snapshot was taken.${gap}`;
  return `A snapshot of ${held.join(" and ")} was taken first: \`bollard undo ${id}\`.${gap}`;
}

/** Each gap is named once in a session. Files that time ran out for are one gap, as they differ from call to call. */
function gapNotices({ snapshot, gaps }: Taken, facts: Facts): string[] {
  const skipped = snapshot.skipped.filter(({ why }) => why !== LEFT_OUT_BY_CHOICE);
  const late = skipped.find(({ why }) => why === "out of time");
  const lasting = skipped.filter(({ why }) => why !== "out of time");
  const fresh = facts.session.untold([
    ...lasting.map(({ path, why }) => `${facts.display(path)} (${why})`),
    ...gaps,
    ...(late ? ["the files that it had no time for, which later ones catch up on"] : []),
  ]);
  return fresh.length > 0 ? [oneLine(`Bollard's checkpoint leaves out: ${listed(fresh)}.`)] : [];
}

/** Never throws: what goes wrong here must not change a verdict. */
export function beforeCall({ key, effects, needsCheckpoint, isApproved, describe }: Upcoming, facts: Facts): Prepared {
  try {
    const deadline = Date.now() + COPYING_TIME;
    const { files: atRisk, commits, doubt } = effects.some(mayLoseWork) ? workAtRisk(effects, facts) : NOTHING_AT_RISK;
    const isAtRisk = atRisk.length + commits.length > 0;
    if (!isAtRisk && !needsCheckpoint)
      return { sentence: noSnapshot(effects, doubt ?? "no unsaved file was found to copy"), notices: [] };

    // The guard lets the agent delete what it made itself. If it lets more through, nobody has agreed to that.
    const agreed = isApproved ? atRisk : atRisk.filter((path) => facts.isFromThisSession(path));
    const removed = pathsOf(effects, facts, ({ kind }) => kind === "delete");
    const isRemoved = (path: string): boolean => removed.some((each) => isWithin(path, each));
    const ownFiles = removed.length > 0 ? facts.session.noted("created").filter(isRemoved) : [];
    const expected = [...pathsOf(effects, facts, ({ kind }) => kind === "move"), ...agreed, ...ownFiles];
    const edited = pathsOf(effects, facts, (effect) => effect.kind === "write" && effect.mode === "edit");
    const roots = needsCheckpoint ? coveredRoots(facts) : [];
    const taken = takeSnapshot(new Store(facts.workspace), facts.afresh(GIT_TIME), {
      occasion: "call",
      reason: describe(),
      tag: callTag(facts, key),
      scanner: facts.scanner,
      ...{ roots, atRisk, commits, expected, edited, deadline },
    });
    const checkpointed = effects.some(isDestructive) ? "A checkpoint was taken first, for `bollard undo`." : undefined;
    return { sentence: isAtRisk ? sentenceOn(taken.snapshot, facts) : checkpointed, notices: gapNotices(taken, facts) };
  } catch (error) {
    const notice = `Bollard could not take a checkpoint, so \`bollard undo\` does not cover this call: ${messageOf(error)}.`;
    // The cause names a draft file, which differs each time.
    const isNews = facts.session.untold([notice.replace(/\d+|'.*/g, "")]).length > 0;
    return { sentence: `No snapshot was taken: ${messageOf(error)}.`, notices: isNews ? [oneLine(notice)] : [] };
  }
}
