import ignore from "ignore";
import { isWithin, join, relativeTo } from "../support/paths.ts";
import { readBytes, statOf } from "../support/read.ts";
import { decodeText, splitLines } from "../support/text.ts";

export interface IgnoreFile {
  readonly name: string;
  covers(path: string): boolean;
}

export function readIgnoreFiles(root: string, names: readonly string[]): IgnoreFile[] {
  return names.flatMap((name) => {
    const bytes = readBytes(join(root, name));
    if (!bytes?.length) return [];
    // What is not UTF-8 is most likely in Windows' western code page, and the plain entries are the same either way.
    const decoded = decodeText(bytes);
    const text = (decoded.includes("\uFFFD") ? `${decoded}\n${bytes.toString("latin1")}` : decoded).normalize();
    const rules = ignore({ allowRelativePaths: true }).add(splitLines(text));
    const covers = (path: string): boolean =>
      path !== root &&
      isWithin(path, root) &&
      rules.ignores(relativeTo(path, root).normalize() + (statOf(path)?.isDirectory() ? "/" : ""));
    return { name, covers };
  });
}
