// Short ways to say what a program does.
import type { Hazard, WriteMode } from "../../model/effects.ts";
import type { Invocation, Program, Setting, Step } from "../../model/invocations.ts";
import { contentOf, pathOf, targetOf } from "../../model/targets.ts";
import { concat, literal, type Source, unknown, type Value, type Word } from "../../model/values.ts";
import { memoize } from "../../support/memo.ts";
import { isAmong } from "../../support/text.ts";

/** A key may list several names: "grep egrep fgrep". */
export type ProgramTable = Readonly<Record<string, Program>>;

/** Finds a program in the tables by one of its names. */
export const indexed = (tables: readonly ProgramTable[]): ((name: string) => Program | undefined) =>
  memoize((name) => {
    for (const table of tables) for (const key in table) if (isAmong(key, name)) return table[key];
    return undefined;
  });

export const print = (value: Value): Step => ({ kind: "print", value });

export const printLine = (value: Value): Step => print(concat([value, literal("\n")]));

/** Output that is not known and holds nothing of interest. */
export const OPAQUE: Step = print(unknown());

export const CREDENTIAL: Step = print(unknown([{ kind: "credential" }]));

export const hazard = (kind: Hazard, harm: string): Step => ({ kind: "hazard", hazard: kind, harm });

export const PUBLISHES = hazard("publish", "would publish or withdraw a package, which cannot be taken back");

export const run = (argv: readonly Word[], setting?: Setting): Step[] =>
  argv.length > 0 ? [{ kind: "run", argv, ...setting }] : [];

export const shell = (code: Value, setting?: Setting): Step => ({ kind: "script", code, ...setting });

export const remove = (invocation: Invocation, word: Word, recursive: boolean): Step[] =>
  word.text === "" ? [] : [{ kind: "delete", target: targetOf(invocation, word), recursive }];

export const write = (invocation: Invocation, word: Word, mode: WriteMode, content: Value = unknown()): Step[] =>
  /^(?:-|\/dev\/(?:null|stdout|stderr|tty))?$/.test(word.text)
    ? []
    : [{ kind: "write", target: targetOf(invocation, word), mode, content }];

export const send = (sources: readonly Source[]): Step[] => sources.map((source) => ({ kind: "send", source }));

/** The named files one after another, or standard input. */
export function inputOf(invocation: Invocation, files: readonly Word[]): Value {
  const stdin = invocation.stdin ?? unknown();
  if (files.length === 0) return stdin;
  return concat(
    files.map((file) =>
      /^(?:-|\/dev\/stdin)$/.test(file.text) ? stdin : invocation.disk.trace(contentOf(invocation, file)),
    ),
  );
}

export const folderOf = (invocation: Invocation, word: Word | undefined): string =>
  word ? pathOf(invocation, word.text) : invocation.cwd;
