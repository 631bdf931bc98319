// A stamp is a number that changes whenever a file does.
import { lstatSync, type Stats } from "node:fs";
import { attempt } from "../../support/errors.ts";
import { once } from "../../support/memo.ts";
import { join } from "../../support/paths.ts";

/** Not memoised: a checkpoint must see the file as it is at this moment. */
export const look = (path: string): Stats | undefined => attempt(() => lstatSync(path, { throwIfNoEntry: false }));

export const stampOf = (entry: Stats | undefined): number => (entry ? entry.ctimeMs + entry.mtimeMs + entry.size : 0);

/** Clocks of file systems tick coarsely: in milliseconds, how far a file's time may be from the true one. */
export const CLOCK_TICK = 20;

/** A file that changed just before `time` could change again unseen. */
export function isSettled({ ctimeMs }: Stats, time: number): boolean {
  const tick = ctimeMs % 1000 === 0 ? 2000 : CLOCK_TICK;
  return ctimeMs < time - tick;
}

type StampAt = (path: string) => number;

const stampAt: StampAt = (path) => stampOf(look(path));

/** Where Node keeps each field in the array that its binding fills. */
const [SIZE, MODIFIED, CHANGED] = [8, 12, 14];

/**
 * Node 20 builds four dates for each `lstatSync`, which is two thirds of the time of looking at a whole project. Its
 * binding is asked directly instead, provided that it gives the same answer. Later versions need no such help.
 */
const quickStamps = once((): StampAt => {
  const binding = process.version.startsWith("v20.") && attempt(() => Reflect.get(process, "binding")("fs"));
  if (!binding) return stampAt;
  const context = {};
  const direct: StampAt = (path) => {
    // For a missing file, early releases of Node 20 return nothing and later ones throw. Both end up in the catch.
    try {
      const fields = binding.lstat(path, false, undefined, context);
      const changedAt = fields[CHANGED] * 1e3 + fields[CHANGED + 1] / 1e6;
      return changedAt + (fields[MODIFIED] * 1e3 + fields[MODIFIED + 1] / 1e6) + fields[SIZE];
    } catch {
      return 0;
    }
  };
  return direct(process.execPath) === stampAt(process.execPath) ? direct : stampAt;
});

/** The stamps of many paths, given relative to `root`. From inside it, the system has fewer folders to look up for each. */
export function stampsBelow(root: string, paths: readonly string[]): number[] {
  const quickStamp = quickStamps();
  const cameFrom = attempt(() => {
    const folder = process.cwd();
    process.chdir(root);
    return folder;
  });
  if (cameFrom === undefined) return paths.map((path) => quickStamp(join(root, path)));
  const stamps = paths.map(quickStamp);
  attempt(() => process.chdir(cameFrom));
  return stamps;
}
