import { valueAt } from "../../config/jsonc.ts";
import type { Facts } from "../../facts/facts.ts";
import { nameOf, relativeTo } from "../../support/paths.ts";
import { parseJson } from "../../support/read.ts";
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
  const stateOf = (path: string) => start.files[relativeTo(path, start.root)];
  const committed = (path: string): string =>
    (start.head &&
      facts.repository(start.root)?.git(["cat-file", "blob", `${start.head}:${relativeTo(path, start.root)}`])) ||
    "";
  const skipsBefore = (path: string): number =>
    stateOf(path) ? (stateOf(path)?.skips ?? 0) : countSkips(committed(path));
  const scriptIn = (text: string | undefined): unknown => valueAt(parseJson(text), ["scripts", "test"]);
  const hasOtherScript = (path: string): boolean =>
    ![undefined, scriptIn(facts.files.text(path))].includes(scriptIn(committed(path)));
  const rescripted = changed.filter(
    (path) => nameOf(path) === "package.json" && !stateOf(path) && hasOtherScript(path),
  );
  const skipsMore = (path: string): boolean => {
    const now = countSkips(facts.files.text(path) ?? "");
    return now > 0 && now > skipsBefore(path);
  };
  const deleted = (gone ?? []).filter((path) => !present?.some((other) => nameOf(other) === nameOf(path)));
  const skipping = (present ?? []).slice(0, MOST_FILES).filter(skipsMore);
  const show = (what: string, paths: readonly string[]): string[] =>
    paths.length > 0 ? [`${what} ${listed(paths.map((path) => facts.display(path)))}`] : [];
  return (
    [
      ...show("test files were deleted:", deleted),
      ...show("tests are newly skipped in", skipping),
      ...show("the test script was changed in", rescripted),
    ].join("; ") || undefined
  );
}
