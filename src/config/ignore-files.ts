import ignore from "ignore";
import { isWithin, join, relativeTo } from "../support/paths.ts";
import { readText, statOf } from "../support/read.ts";
import { splitLines } from "../support/text.ts";

export interface IgnoreFile {
  readonly name: string;
  covers(path: string): boolean;
}

export function readIgnoreFiles(root: string, names: readonly string[]): IgnoreFile[] {
  return names.flatMap((name) => {
    const text = readText(join(root, name));
    if (!text) return [];
    const rules = ignore({ allowRelativePaths: true }).add(splitLines(text));
    const covers = (path: string): boolean =>
      path !== root &&
      isWithin(path, root) &&
      rules.ignores(relativeTo(path, root) + (statOf(path)?.isDirectory() ? "/" : ""));
    return { name, covers };
  });
}
