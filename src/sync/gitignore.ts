import ignore from "ignore";
import type { Facts } from "../facts/facts.ts";
import { appendLines } from "../support/lines.ts";
import { join, relativeTo } from "../support/paths.ts";
import { splitLines } from "../support/text.ts";
import { escapeGlob } from "../support/wildcard.ts";
import { readForEditing } from "../support/write.ts";
import type { FileChange } from "./plan.ts";

/** Adds the files that the project's own .gitignore does not cover. A global ignore file would not protect a colleague. */
export function ignoring({ config }: Facts, files: readonly string[]): FileChange {
  const path = join(config.root, ".gitignore");
  const before = readForEditing(path);
  const rules = ignore().add(splitLines(before ?? ""));
  const missing = files
    .map((file) => relativeTo(file, config.root))
    .filter((name) => !rules.ignores(name) && !/[\r\n]/.test(name));
  return {
    path,
    before,
    after: appendLines(
      before ?? "",
      missing.map((name) => escapeGlob(name).replace(/^[#!]/, "\\$&")),
    ),
  };
}

/** Undefined when git cannot tell. */
export function isTracked(facts: Facts, file: string): boolean | undefined {
  const path = facts.files.real(file);
  const repository = facts.repository(path);
  const listed = repository?.git(["ls-files", "--", `:(literal)${relativeTo(path, repository.root)}`]);
  return repository ? (listed === undefined ? undefined : listed !== "") : false;
}
