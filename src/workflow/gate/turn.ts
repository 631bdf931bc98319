import type { Facts } from "../../facts/facts.ts";
import { isWithin } from "../../support/paths.ts";
import { unique } from "../../support/text.ts";
import { loadCycle, loadTurn, saveCycle, saveTurn } from "./memory.ts";
import { fingerprint } from "./tree.ts";

/** Looking at a large tree may take longer than a verdict is allowed to. */
export const LOOKING_TIME = 20_000;

/** The working trees in which this session's work happens. */
export function workRoots(facts: Facts): string[] {
  const { workspace, session, files } = facts;
  const rootOf = (folder: string): string => {
    const root = facts.repository(folder)?.root;
    return root && !isWithin(workspace.home, root)
      ? root
      : isWithin(folder, workspace.project)
        ? workspace.project
        : folder;
  };
  const folders = [
    workspace.project,
    workspace.cwd,
    ...session.noted("worktree").slice(-1),
    ...session.noted("visited").slice(-4),
  ];
  return unique(folders.filter((folder) => folder !== "" && files.kind(folder) === "folder").map(rootOf));
}

/** Notes how the trees stand, so that the gate can tell whether the turn changed them. */
export function startTurn(facts: Facts): void {
  const { gate } = facts.config;
  if (!gate.enabled) return;
  const earlier = loadTurn(facts);
  const trees = workRoots(facts).map((root) => {
    const before = earlier?.trees.find((tree) => tree.root === root);
    return earlier?.isDeferred && before ? before : fingerprint(facts, root, before);
  });
  saveTurn(facts, { trees, isDeferred: earlier?.isDeferred ?? false });
  const cycle = loadCycle(facts);
  if (cycle.attempts > 0) saveCycle(facts, { ...cycle, attempts: 0, failedOn: [] });
}
