// From words to paths.
import { parentOf, resolvePath, withSlashes } from "../support/paths.ts";
import type { Target } from "./effects.ts";
import type { Language } from "./invocations.ts";
import { HOLE, isKnown, type Source, unknown, type Value, type Word } from "./values.ts";

export interface Place {
  readonly cwd: string;
  readonly language?: Language;
}

export const UNKNOWN_FOLDER = `/${HOLE}`;

export function pathOf({ cwd, language = "bash" }: Place, written: string): string {
  // Text of several lines comes from output that may have been any one of them.
  const text = (language === "bash" ? written : withSlashes(written)).replace(/^[^\n]*\n.*/s, HOLE);
  const path = text.startsWith(HOLE) ? `/${text}` : text;
  if (isKnown(path) && isKnown(cwd)) return resolvePath(cwd, path);
  // Nobody knows where `..` leads from an unknown folder.
  const hole = isKnown(cwd) ? path.indexOf(HOLE) : 0;
  return resolvePath(cwd, path.slice(0, hole) + path.slice(hole).replace(/(?<=^|\/)\.\.(?=\/|$)/g, HOLE));
}

const selectionIn = (word: Value) =>
  word.text === HOLE ? word.sources.find((source) => source.kind === "names") : undefined;

export function targetOf(place: Place, word: Word): Target {
  const selection = selectionIn(word);
  if (selection)
    return {
      path: selection.path,
      select: selection.select,
      allOf: selection.broad ? selection.path : undefined,
      matched: true,
    };
  const path = pathOf(place, word.text);
  return {
    path,
    allOf: word.glob === "all" ? parentOf(path) : undefined,
    matched: word.glob !== undefined,
    follow: /\/\.?$/.test(word.text),
  };
}

/** The content of the file, or the files, that a word names. */
export function fileSource(place: Place, word: Value, guessed = false): Source {
  const selection = selectionIn(word);
  if (selection) return { kind: "tree", path: selection.path, select: selection.select };
  return { kind: "file", path: pathOf(place, word.text), whole: true, guessed };
}

export const contentOf = (place: Place, word: Value): Value => unknown([fileSource(place, word)]);

/** The same sources after the text has been cut or changed. */
export const altered = (sources: readonly Source[]): Source[] =>
  sources.map((source) => (source.kind === "file" ? { ...source, whole: false } : source));

export const namesOnly = (sources: readonly Source[]): Source[] =>
  sources.flatMap((source): Source[] => {
    if (source.kind === "file") return [{ ...source, whole: false, namesOnly: true }];
    return source.kind === "variable" || source.kind === "tree" || source.kind === "names" ? [] : [source];
  });
