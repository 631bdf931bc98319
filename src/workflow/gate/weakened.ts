import type { Facts } from "../../facts/facts.ts";
import { nameOf, relativeTo } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import { countSkips, isTestFile } from "./test-files.ts";
import type { Tree } from "./tree.ts";

const MOST_FILES = 50;

/** Says how the tests themselves were weakened since `start`, if they were. */
export function weakenedTests(facts: Facts, start: Tree, changed: readonly string[]): string | undefined {
  const tests = changed.filter((path) => isTestFile(relativeTo(path, start.root)));
  const [present, gone] = [true, false].map((wanted) =>
    tests.filter((path) => Boolean(facts.files.lstat(path)) === wanted),
  );
  const skipsBefore = (path: string): number => {
    const name = relativeTo(path, start.root);
    const known = start.files[name];
    return known
      ? (known.skips ?? 0)
      : countSkips(
          (start.head && facts.repository(start.root)?.git(["cat-file", "blob", `${start.head}:${name}`])) || "",
        );
  };
  const skipsMore = (path: string): boolean => {
    const now = countSkips(facts.files.text(path) ?? "");
    return now > 0 && now > skipsBefore(path);
  };
  const deleted = (gone ?? []).filter((path) => !present?.some((other) => nameOf(other) === nameOf(path)));
  const skipping = (present ?? []).slice(0, MOST_FILES).filter(skipsMore);
  const show = (what: string, paths: readonly string[]): string[] =>
    paths.length > 0 ? [`${what} ${listed(paths.map((path) => facts.display(path)))}`] : [];
  return (
    [...show("test files were deleted:", deleted), ...show("tests are newly skipped in", skipping)].join("; ") ||
    undefined
  );
}
