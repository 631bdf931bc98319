// What a commit would add to the history.
import { attempt } from "../support/errors.ts";
import { join } from "../support/paths.ts";
import { MEGABYTE, readText } from "../support/read.ts";
import type { Facts } from "./facts.ts";
import type { Repository } from "./repository.ts";
import { secretFileAt } from "./secret-files.ts";

export interface Addition {
  readonly path: string;
  /** The number of the text's first line. */
  readonly line: number;
  readonly text: string;
}

export interface Leak {
  readonly path: string;
  /** Undefined for a secret file, which is a finding as a whole. */
  readonly line?: number;
  readonly label: string;
}

const DIFF = [
  "-U0",
  "--no-ext-diff",
  "--no-textconv",
  "--no-color",
  "--no-renames",
  "--no-relative",
  "--ignore-submodules",
  "--diff-filter=d",
];

function parsePatch(patch: string, root: string): Addition[] {
  return patch.split(/^diff --git .*\n/m).flatMap((file) => {
    const [header = "", ...hunks] = file.split(/^(?=@@ -)/m);
    const written = /^\+\+\+ (.*?)\t?$/m.exec(header)?.[1] ?? "";
    const name = written.startsWith('"') ? String(attempt(() => JSON.parse(written)) ?? written.slice(1, -1)) : written;
    return hunks.map((hunk) => ({
      path: join(root, name.slice(2)),
      line: Number(/\+(\d+)/.exec(hunk)?.[1]),
      text: hunk
        .split("\n")
        .filter((line) => line.startsWith("+"))
        .map((line) => line.slice(1))
        .join("\n"),
    }));
  });
}

/** The lines that the index adds to HEAD, or that the working tree adds to the index. Each changed file appears. */
export function additions(
  repository: Repository,
  side: "staged" | "unstaged",
  pathspecs: readonly string[],
  options: { folder: string; indexFile?: string },
): Addition[] | undefined {
  const diff = (...more: string[]): string | undefined =>
    repository.git(["diff", ...(side === "staged" ? ["--cached"] : []), ...DIFF, ...more, "--", ...pathspecs], options);
  const output = diff("--raw", "-z", "--patch", "--src-prefix=a/", "--dst-prefix=b/");
  if (output === undefined) return undefined;
  const [listing = "", patch = ""] = output.split("\0\0", 2);
  const names = listing.split("\0").filter((_, index) => index % 2 === 1);
  return [
    ...names.map((name) => ({ path: join(repository.root, name), line: 1, text: "" })),
    ...parsePatch(patch, repository.root),
  ];
}

/** Binary files count as empty. */
export function wholeFile(path: string, limit = 4 * MEGABYTE): Addition {
  const text = readText(path, limit) ?? "";
  return { path, line: 1, text: text.slice(0, 8000).includes("\0") ? "" : text };
}

export function leaksIn(facts: Facts, added: readonly Addition[]): Leak[] {
  const reported = new Set<string>();
  return added.flatMap(({ path, line, text }): Leak[] => {
    if (reported.has(path) || facts.config.matches(facts.config.files.allow, path)) return [];
    // A link records only the name of its target.
    if (!facts.files.lstat(path)?.isSymbolicLink() && secretFileAt(facts, path)) {
      reported.add(path);
      return [{ path, label: "secret file" }];
    }
    return facts
      .scanner()
      .findUnmarked(text)
      .map((match) => ({ path, line: line + match.line - 1, label: match.label }));
  });
}
