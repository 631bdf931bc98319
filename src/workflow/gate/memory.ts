// What the gate remembers between events. A damaged record reads as no record.
import type { Facts } from "../../facts/facts.ts";
import { readRecord, stringsOf, writeRecord } from "../../state/store.ts";
import { shortKey } from "../../support/digest.ts";
import { attempt } from "../../support/errors.ts";
import { isTree, type Tree } from "./tree.ts";

const treesOf = (value: unknown): Tree[] => (Array.isArray(value) ? value.filter(isTree) : []);

/** The trees as the turn found them. */
export interface Turn {
  readonly trees: readonly Tree[];
  /** Its changes are still untested, because background work was running. */
  readonly isDeferred: boolean;
}

export function loadTurn({ session }: Facts): Turn | undefined {
  const record = session.load("turn");
  return record && { trees: treesOf(record.trees), isDeferred: record.isDeferred === true };
}

export const saveTurn = ({ session }: Facts, turn: Turn): boolean => session.save("turn", turn);

/** How one agent has fared since it was first sent back. */
export interface Cycle {
  readonly attempts: number;
  readonly failedOn: readonly Tree[];
  /** The failures that the gate has given up on. They outlast the turn. */
  readonly accepted: readonly string[];
}

const cycleName = (agent?: string): string => (agent ? `gate-${shortKey(agent)}` : "gate");

export function loadCycle({ session }: Facts, agent?: string): Cycle {
  const record = session.load(cycleName(agent));
  return {
    attempts: Number(record?.attempts) || 0,
    failedOn: treesOf(record?.failedOn),
    accepted: stringsOf(record?.accepted),
  };
}

export const saveCycle = ({ session }: Facts, cycle: Cycle, agent?: string): boolean =>
  session.save(cycleName(agent), cycle);

const passFile = ({ workspace }: Facts, root: string): string =>
  `${workspace.stateFolder}/projects/${shortKey(root)}.passed.json`;

/** The last state of a tree in which its tests passed, and the commands that were run on it. */
export function loadPass(facts: Facts, root: string): { tree: Tree; commands: string[] } | undefined {
  const record = readRecord(passFile(facts, root));
  return record && isTree(record.tree) ? { tree: record.tree, commands: stringsOf(record.commands) } : undefined;
}

export function savePass(facts: Facts, tree: Tree, commands: readonly string[]): void {
  attempt(() => writeRecord(passFile(facts, tree.root), { tree, commands }));
}
