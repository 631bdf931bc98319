// Questions about the file that an effect acts on.
import type { Facts } from "../facts/facts.ts";
import { filesInTree } from "../facts/secret-files.ts";
import type { EffectOf } from "../model/effects.ts";
import { isKnown } from "../model/values.ts";
import { unique } from "../support/text.ts";
import type { Change } from "./rule.ts";

/** Where the change lands. Writing goes through a link, and deleting or moving does not. */
export function placeOf({ files }: Facts, { kind, target, origin }: Change): string {
  if (origin.remote || !isKnown(target.path)) return target.path;
  return kind === "write" || kind === "permit" || target.follow ? files.real(target.path) : files.physical(target.path);
}

/** The path as written and as resolved, and with `deep`, the files inside a folder that goes as a whole. */
export function touchedBy(facts: Facts, effect: Change, deep = false): string[] {
  const { path, select } = effect.target;
  const place = placeOf(facts, effect);
  if (effect.origin.remote) return [];
  if (select) return deep ? filesInTree(facts, { path: place, select }) : [];
  const takesContents =
    deep &&
    effect.kind !== "write" &&
    (effect.kind === "move" || effect.recursive) &&
    facts.files.kind(place) === "folder";
  return unique([path, place, ...(takesContents ? filesInTree(facts, { path: place, select: () => true }) : [])]);
}

/** A write that leaves an existing file alone changes nothing. */
export const isIdle = (facts: Facts, effect: Change): boolean =>
  effect.kind === "write" && effect.mode === "create" && facts.files.lstat(effect.target.path) !== undefined;

/** The file's text after the write, where that can be worked out. */
export function resultOf(
  { files }: Facts,
  { target, mode, content, replacements }: EffectOf<"write">,
): string | undefined {
  const before = files.text(target.path) ?? "";
  if (replacements) {
    return replacements.reduce(
      (text, { before: old, after, everywhere }) =>
        everywhere && old ? text.replaceAll(old, () => after) : text.replace(old, () => after),
      before,
    );
  }
  if (mode === "edit" || !isKnown(content.text)) return undefined;
  return mode === "append" ? before + content.text : content.text;
}
