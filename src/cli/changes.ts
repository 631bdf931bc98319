import type { Facts } from "../facts/facts.ts";
import { writeAtomically } from "../support/write.ts";
import type { FileChange } from "../sync/plan.ts";

export const isPending = ({ before, after }: FileChange): boolean => after !== (before ?? "");

export const statusOf = (change: FileChange): string =>
  !isPending(change) ? "unchanged" : change.before === undefined ? "create" : "update";

export const describeChange = (change: FileChange, facts: Facts): { file: string; status: string } => ({
  file: facts.display(change.path),
  status: statusOf(change),
});

export function applyChanges(changes: readonly FileChange[]): void {
  for (const { path, after, holdsValues } of changes.filter(isPending))
    writeAtomically(path, after, holdsValues ? 0o600 : undefined);
}
