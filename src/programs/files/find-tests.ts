// The tests of a `find` expression, as a question about one path.
import type { Disk } from "../../model/invocations.ts";
import { isKnown } from "../../model/values.ts";
import { nameOf } from "../../support/paths.ts";
import { nameSet } from "../../support/text.ts";
import { wildcard } from "../../support/wildcard.ts";
import { toRegExp } from "../kit/patterns.ts";

export interface Entry {
  readonly path: string;
  /** As find would print it. */
  readonly shown: string;
  /** The positions of the actions that it reached. -1 stands for -prune. */
  readonly reached: Set<number>;
}

/** Undefined: the test is not modelled, so the entry may match. */
type Test = (entry: Entry) => boolean | undefined;

export const PRUNE = -1;

export const TAKES_VALUE = nameSet(`
  -name -iname -path -ipath -wholename -iwholename -regex -iregex -regextype -lname -type -xtype -maxdepth -mindepth -mtime
  -atime -ctime -mmin -amin -cmin -newer -newermt -size -perm -user -group -uid -gid -links -inum -samefile -printf -fstype`);

const ALWAYS_TRUE = nameSet("-maxdepth -mindepth -depth -xdev -mount -follow -regextype -true");

function age(disk: Disk, amount: string, unit: number): Test {
  const limit = Math.abs(Number(amount));
  return ({ path }) => {
    const elapsed = Math.floor((Date.now() - (disk.stat(path)?.mtimeMs ?? Number.NaN)) / unit);
    if (Number.isNaN(elapsed + limit)) return undefined;
    return amount.startsWith("+") ? elapsed > limit : amount.startsWith("-") ? elapsed < limit : elapsed === limit;
  };
}

function primary(name: string, value: string, position: number, disk: Disk): Test {
  if (ALWAYS_TRUE.has(name)) return () => true;
  if (/^-(?:delete|exec|execdir|ok|okdir|print0?|printf|prune)$/.test(name)) {
    return ({ reached }) => Boolean(reached.add(name === "-prune" ? PRUNE : position));
  }
  if (!isKnown(value)) return () => undefined;
  if (/^-i?(?:name|path|wholename)$/.test(name)) {
    const matches = wildcard(value, name.startsWith("-i"));
    return ({ path, shown }) => matches(/^-i?name$/.test(name) ? nameOf(path) : shown);
  }
  if (name === "-regex")
    return ({ shown }) => toRegExp(`^(?:${value.replace(/\\([()|])/g, "$1")})$`, "extended")?.test(shown);
  if (name === "-type" && /^[fd]$/.test(value))
    return ({ path }) =>
      disk.kind(path) === "folder" || !disk.stat(path) ? disk.stat(path) && value === "d" : value === "f";
  if (name === "-empty") return ({ path }) => disk.stat(path)?.size === 0;
  if (name === "-mtime" || name === "-mmin") return age(disk, value, name === "-mmin" ? 60_000 : 86_400_000);
  return () => undefined;
}

/** Stops at the first operand that settles it, as find does, so that later actions are not reached. */
const combined =
  (tests: readonly Test[], decisive: boolean): Test =>
  (entry) => {
    let result: boolean | undefined = !decisive;
    for (const test of tests) {
      const truth = test(entry);
      if (truth === decisive) return decisive;
      if (truth === undefined) result = undefined;
    }
    return result;
  };

/** `tokens` has each -exec without its command. */
export function compileTests(tokens: readonly string[], disk: Disk): Test {
  let position = 0;
  const term = (): Test => {
    const start = position;
    const token = tokens[position++] ?? "";
    if (token === "!" || token === "-not") {
      const inner = term();
      return (entry) => {
        const truth = inner(entry);
        return truth === undefined ? undefined : !truth;
      };
    }
    if (token !== "(") return primary(token, TAKES_VALUE.has(token) ? (tokens[position++] ?? "") : "", start, disk);
    const inner = alternatives();
    position++;
    return inner;
  };
  const alternatives = (): Test => {
    const groups: Test[][] = [[]];
    for (let token = tokens[position]; token !== undefined && token !== ")"; token = tokens[position]) {
      if (token === "-o" || token === "-or") groups.push([]);
      if (/^-(?:o|or|a|and)$/.test(token)) position++;
      else groups.at(-1)?.push(term());
    }
    return combined(
      groups.map((group) => combined(group, false)),
      true,
    );
  };
  return alternatives();
}
