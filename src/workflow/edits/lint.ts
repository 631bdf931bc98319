import { stringsOf } from "../../state/store.ts";
import { shortKey } from "../../support/digest.ts";
import { isRecord } from "../../support/errors.ts";
import { extensionOf, nameOf, parentOf } from "../../support/paths.ts";
import type { Finished } from "../../support/process.ts";
import { parseJson } from "../../support/read.ts";
import { shorten, splitLines } from "../../support/text.ts";
import { plainText } from "../gate/report.ts";
import { biomeFolder, type EditedFile, ruffFolder, type ToolRun } from "./tools.ts";

const MOST_FINDINGS = 15;

type Reader = (finished: Finished) => string[];

const eslintFindings: Reader = ({ stdout }) => {
  const report = parseJson(stdout);
  const messages: unknown[] = Array.isArray(report) ? report.filter(isRecord).flatMap((result) => result.messages) : [];
  return messages
    .filter(isRecord)
    .flatMap(({ line, message, ruleId }) => (line ? `line ${line}: ${message} (${ruleId ?? "syntax"})` : []));
};

const biomeFindings: Reader = ({ stdout }) =>
  [...stdout.matchAll(/^::(?:error|warning) title=([^,]+),.*?,line=(\d+),.*?::(.*)$/gm)].map(
    ([, rule, line, message]) => `line ${line}: ${message} (${rule})`,
  );

const linesAbout =
  (path: string): Reader =>
  ({ stdout }) =>
    splitLines(stdout).flatMap((line) =>
      line.includes(`${nameOf(path)}:`)
        ? `line ${line.slice(line.indexOf(`${nameOf(path)}:`) + nameOf(path).length + 1)}`
        : [],
    );

const anyOutput: Reader = ({ code, output }) =>
  code === 0 ? [] : splitLines(plainText(output)).filter((line) => line.trim() !== "");

function detectLinter(file: EditedFile): [ToolRun | undefined, Reader] {
  const { path } = file;
  const extension = extensionOf(path);
  if (extension === "py")
    return [
      file.tool(
        ruffFolder(file),
        "ruff",
        "check",
        "--no-fix",
        "--no-cache",
        "--force-exclude",
        "--output-format=concise",
        path,
      ),
      linesAbout(path),
    ];
  if (extension === "go")
    return [
      file.tool(
        file.configuredIn(/^\.golangci\.(?:ya?ml|toml|json)$/),
        "golangci-lint",
        "run",
        "--fix=false",
        parentOf(path),
      ),
      linesAbout(path),
    ];
  if (!/^(?:[cm]?[jt]sx?|vue|svelte)$/.test(extension)) return [undefined, anyOutput];
  const eslint = file.tool(
    file.configuredIn(/^(?:eslint\.config\.|\.eslintrc)/, "package.json", /"eslintConfig"/),
    "eslint",
    "--format",
    "json",
    path,
  );
  return eslint
    ? [eslint, eslintFindings]
    : [
        file.tool(biomeFolder(file), "biome", "lint", "--reporter=github", "--no-errors-on-unmatched", path),
        biomeFindings,
      ];
}

/** The findings that the model has not been given yet. One that merely moved to another line is not new. */
function unheard(findings: readonly string[], { facts, path }: EditedFile): string[] {
  const record = `lint-${shortKey(path)}`;
  const before = stringsOf(facts.session.load(record)?.findings);
  const occurrences = new Map<string, number>();
  const keys = findings.map((finding) => {
    const text = finding.replace(/\b\d+\b/g, "");
    occurrences.set(text, (occurrences.get(text) ?? 0) + 1);
    return shortKey(`${text} ${occurrences.get(text)}`);
  });
  // Those that did not fit last time have their turn once some of the others are mended.
  const waiting = before.every((key) => keys.includes(key)) ? stringsOf(facts.session.load(record)?.waiting) : [];
  const fresh = keys.filter((key) => !before.includes(key) && !waiting.includes(key));
  const heard = keys.filter((key) => before.includes(key) || fresh.slice(0, MOST_FINDINGS).includes(key));
  if (keys.length + before.length > 0)
    facts.session.save(record, { findings: heard, waiting: keys.filter((key) => !heard.includes(key)) });
  return findings.filter((_, index) => fresh.includes(keys[index] ?? ""));
}

export async function lint(file: EditedFile): Promise<{ context?: string; notices: string[] }> {
  const { runs, notices } = file.byGlob(file.facts.config.lint.commands);
  const linters =
    runs.length + notices.length > 0 ? runs.map((run): [ToolRun, Reader] => [run, anyOutput]) : [detectLinter(file)];
  const findings: string[] = [];
  for (const [run, read] of linters) {
    const finished = run && (await file.run(run));
    const found = typeof finished?.code === "number" ? read(finished).slice(0, 500) : [];
    findings.push(...found);
    if (run && finished && found.length === 0) notices.push(...file.troubleWith(run, finished));
  }
  const fresh = unheard(findings, file);
  if (fresh.length === 0) return { notices };
  const shown = fresh.slice(0, MOST_FINDINGS).map((finding) => shorten(file.facts.scanner().mask(finding), 200));
  const more = fresh.length > shown.length ? [`… and ${fresh.length - shown.length} more`] : [];
  return { context: [`Lint findings in ${file.facts.display(file.path)}:`, ...shown, ...more].join("\n"), notices };
}
