// A stamp is a number that changes whenever a file does.
import { lstatSync, type Stats } from "node:fs";
import { attempt } from "../../support/errors.ts";

/** Not memoised: a checkpoint must see the file as it is at this moment. */
export const look = (path: string): Stats | undefined => attempt(() => lstatSync(path, { throwIfNoEntry: false }));

export const stampOf = (entry: Stats | undefined): number => (entry ? entry.ctimeMs + entry.mtimeMs + entry.size : 0);

/** Clocks of file systems tick coarsely: in milliseconds, how far a file's time may be from the true one. */
export const CLOCK_TICK = 20;

/** A file that changed just before `time` could change again unseen. */
export function isSettled({ ctimeMs }: Pick<Stats, "ctimeMs">, time: number): boolean {
  const tick = ctimeMs % 1000 === 0 ? 2000 : CLOCK_TICK;
  return ctimeMs < time - tick;
}
