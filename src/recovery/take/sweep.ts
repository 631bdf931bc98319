// Stamps for thousands of files at once. They compare only with those of a sweep on the same version of Node.
import type { Stats } from "node:fs";
import { attempt } from "../../support/errors.ts";
import { join } from "../../support/paths.ts";
import { isSettled, look, stampOf } from "./stamps.ts";

export interface Sweepable {
  /** Relative to the root. */
  readonly path: string;
  /** Joined by slashes. `.` is the folder itself. */
  readonly names: string;
}

/** Undefined for a file that is missing. */
export type Stamp = number | undefined;

interface Stamper {
  stampAt(path: string): Stamp;
  /** When the file that was stamped last had changed. */
  changedAt(): number;
}

function plainStamper(): Stamper {
  let entry: Stats | undefined;
  return {
    stampAt(path) {
      entry = look(path);
      return entry && stampOf(entry);
    },
    changedAt: () => entry?.ctimeMs ?? 0,
  };
}

/** What Node's binding fills: the size, then seconds and nanoseconds of the modification and of the change. */
type Fields = Readonly<Record<8 | 12 | 13 | 14 | 15, number>>;

/**
 * Node 20 builds four dates for each `lstatSync`, which is two thirds of the time of a sweep. Its binding is asked
 * directly instead, provided that it gives the same answer. Later versions need no such help.
 */
function directStamper(): Stamper | undefined {
  if (!process.version.startsWith("v20.")) return undefined;
  const [binding, context] = [Reflect.get(process, "binding")("fs"), {}];
  const latest: Fields = binding.statValues;
  const stamper: Stamper = {
    // One function and small integers: more calls or more garbage make V8 stop to compile or to collect.
    stampAt(path) {
      // For a missing file, early releases of Node 20 return nothing and later ones throw. Both end up in the catch.
      try {
        const fields: Fields = binding.lstat(path, false, undefined, context);
        return (fields[8] << 16) ^ (fields[12] << 8) ^ (fields[13] << 1) ^ fields[14] ^ fields[15];
      } catch {
        return undefined;
      }
    },
    changedAt: () => latest[14] * 1e3 + latest[15] / 1e6,
  };
  stamper.stampAt(process.execPath);
  return stamper.changedAt() === look(process.execPath)?.ctimeMs ? stamper : undefined;
}

const quickestStamper = (): Stamper => attempt(directStamper) ?? plainStamper();

const enter = (folder: string): true | undefined =>
  attempt(() => {
    process.chdir(folder);
    return true;
  });

/** From inside a folder, the system has only one name to look up for each file. */
function inEachFolder(root: string, folders: readonly Sweepable[], stampAt: Stamper["stampAt"]): Stamp[][] {
  const cameFrom = attempt(() => process.cwd());
  const stamps = folders.map(({ path, names }) => {
    const folder = join(root, path);
    const isInside = cameFrom !== undefined && enter(folder);
    return names.split("/").map(isInside ? stampAt : (name) => stampAt(join(folder, name)));
  });
  if (cameFrom !== undefined) enter(cameFrom);
  return stamps;
}

/** For each folder, the stamps of its names. */
export const sweep = (root: string, folders: readonly Sweepable[]): Stamp[][] =>
  inEachFolder(root, folders, quickestStamper().stampAt);

/** The same, but a file that was not settled at `time` gets no stamp. */
export function sweepSettled(root: string, folders: readonly Sweepable[], time: number): Stamp[][] {
  const { stampAt, changedAt } = quickestStamper();
  return inEachFolder(root, folders, (path) => {
    const stamp = stampAt(path);
    return isSettled({ ctimeMs: changedAt() }, time) ? stamp : undefined;
  });
}
