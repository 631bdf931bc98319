import type { Command } from "commander";
import type { Facts } from "../facts/facts.ts";
import { additions, type Leak, leaksIn, wholeFile } from "../facts/recorded.ts";
import { isNotTheUsers } from "../facts/regenerable.ts";
import { ALLOW_MARK, placeholderFor } from "../secrets/scanner.ts";
import { UserError } from "../support/errors.ts";
import { join, nameOf } from "../support/paths.ts";
import { MEGABYTE } from "../support/read.ts";
import { count, oneLine, unique } from "../support/text.ts";
import { absolute, factsHere, subcommand } from "./context.ts";
import { complain, say, sayJson } from "./terminal.ts";

const LARGEST_FILE = 128 * MEGABYTE;

/** What git would record of a folder. A folder that git ignores, or does not know, is scanned whole when named. */
function filesOf(facts: Facts, path: string): string[] {
  const kind = facts.files.kind(path);
  if (kind === undefined) throw new UserError(`${path} does not exist.`);
  if (kind !== "folder") return [path];
  const repository = facts.repository(path);
  const listing = repository?.isIgnored(path)
    ? undefined
    : repository?.git(["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { folder: path });
  if (listing !== undefined)
    return listing
      .split("\0")
      .filter(Boolean)
      .map((name) => join(path, name));
  const skipFolder = path.split("/").some(isNotTheUsers)
    ? (folder: string) => nameOf(folder) === ".git"
    : isNotTheUsers;
  return facts.files.walk(path, { maxFolders: Number.POSITIVE_INFINITY, skipFolder }).files;
}

function scanFiles(facts: Facts, paths: readonly string[]): { leaks: Leak[]; files: number } {
  const files = unique(paths.flatMap((path) => filesOf(facts, path))).filter(
    (file) => facts.files.lstat(file)?.isFile() || paths.includes(file),
  );
  for (const file of files)
    if ((facts.files.stat(file)?.size ?? 0) > LARGEST_FILE)
      complain(`Only the first 128 MB of ${facts.display(file)} are scanned.`);
  return { leaks: files.flatMap((file) => leaksIn(facts, [wholeFile(file, LARGEST_FILE)])), files: files.length };
}

function scanIndex(facts: Facts, pathspecs: readonly string[]): { leaks: Leak[]; files: number } {
  const { cwd, env } = facts.workspace;
  const repository = facts.repository(cwd);
  if (!repository) throw new UserError("--staged needs a git repository.");
  // During `git commit -a`, git gives its hooks a temporary index.
  const added = additions(repository, "staged", pathspecs, {
    folder: cwd,
    indexFile: env.GIT_INDEX_FILE && absolute(env.GIT_INDEX_FILE),
  });
  if (!added) throw new UserError("git could not list the staged changes.");
  return { leaks: leaksIn(facts, added), files: unique(added.map(({ path }) => path)).length };
}

function scan(paths: string[], options: { staged?: boolean; json?: boolean }): void {
  const facts = factsHere();
  const { leaks, files } = options.staged
    ? scanIndex(facts, paths)
    : scanFiles(facts, (paths.length > 0 ? paths : ["."]).map(absolute));
  const findings = leaks.map(({ path, line, label }) => ({ file: facts.display(path), line: line ?? 1, kind: label }));
  process.exitCode = findings.length > 0 ? 1 : 0;
  if (options.json) sayJson({ files, findings });
  else if (findings.length === 0) say(`No secrets in ${count(files, "file")}.`);
  else {
    for (const { file, line, kind } of findings)
      say(oneLine(`${file}:${line}: ${kind === "secret file" ? kind : placeholderFor(kind)}`));
    say(
      `${count(findings.length, "finding")} in ${count(files, "file")}. Mark a false one with \`${ALLOW_MARK}\` on its line, or list its file in files.allow.`,
    );
  }
}

export function registerScan(program: Command): void {
  subcommand(
    program,
    "scan [paths...]",
    "Report secrets by file and line, masked. Exits 1 on any.",
    "scan",
    "scan src config",
    "scan --staged",
  )
    .option("--staged", "scan what the next commit would add, as a pre-commit hook does")
    .option("--json", "print JSON")
    .action(scan);
}
