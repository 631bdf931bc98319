// Formatters only: a fixer would remove an import that the agent is about to use.
import { extensionOf, join } from "../../support/paths.ts";
import { MEGABYTE, readBytes } from "../../support/read.ts";
import { writeAtomically } from "../../support/write.ts";
import { biomeFolder, type EditedFile, ruffFolder, type ToolRun } from "./tools.ts";

const FOR_BIOME = /^(?:[cm]?[jt]sx?|jsonc?|css|graphql)$/;
const FOR_PRETTIER = /^(?:[cm]?[jt]sx?|json[c5]?|s?css|less|graphql|html|vue|svelte|astro|mdx?|ya?ml)$/;

function detectFormatter(file: EditedFile): ToolRun | undefined {
  const { path, facts } = file;
  const extension = extensionOf(path);
  if (/^pyi?$/.test(extension)) {
    const black = file.configuredIn(/^$/, "pyproject.toml", /^\[tool\.black\]/m);
    return (
      file.tool(black, "black", "--quiet", path) ??
      file.tool(ruffFolder(file), "ruff", "format", "--no-cache", "--force-exclude", path)
    );
  }
  if (extension === "go") return file.tool(file.configuredIn(/^go\.mod$/), "gofmt", "-w", path);
  const prettier = FOR_PRETTIER.test(extension)
    ? file.configuredIn(
        /^(?:\.prettierrc|prettier\.config\.)/,
        "package.json",
        /"prettier"\s*:\s*(?:\{|"(?![\^~\d]|latest|catalog:))/,
      )
    : undefined;
  // Prettier looks for its ignore file in the working directory only.
  const cwd =
    prettier && (file.folders.find((folder) => facts.files.lstat(join(folder, ".prettierignore"))) ?? prettier);
  return (
    file.tool(cwd, "prettier", "--write", "--ignore-unknown", path) ??
    file.tool(
      FOR_BIOME.test(extension) ? biomeFolder(file) : undefined,
      "biome",
      "format",
      "--write",
      "--no-errors-on-unmatched",
      path,
    )
  );
}

/** Given a path, rustfmt would also rewrite every module that the file declares. */
async function formatRust(file: EditedFile, source: string): Promise<void> {
  const manifests = file.folders.map((folder) => file.facts.files.text(join(folder, "Cargo.toml")) ?? "");
  const edition = /^edition\s*=\s*"(\d+)"/m.exec(manifests.join("\n"))?.[1] ?? "2021";
  const rustfmt = file.tool(file.configuredIn(/^(?:Cargo|\.?rustfmt)\.toml$/), "rustfmt", "--edition", edition);
  const result = rustfmt && (await file.run(rustfmt, source));
  const isUntouched = readBytes(file.path)?.toString() === source;
  if (result?.code === 0 && result.stdout !== "" && result.stdout !== source && isUntouched)
    writeAtomically(file.path, result.stdout);
}

export async function format(file: EditedFile): Promise<{ changed: boolean; notices: string[] }> {
  const before = readBytes(file.path, MEGABYTE + 1);
  if (!before || before.length > MEGABYTE) return { changed: false, notices: [] };
  const { runs, notices } = file.byGlob(file.facts.config.format.commands);
  const isConfigured = runs.length + notices.length > 0;
  if (!isConfigured && extensionOf(file.path) === "rs") await formatRust(file, before.toString());
  for (const run of isConfigured ? runs : [detectFormatter(file) ?? []].flat()) {
    notices.push(...file.troubleWith(run, await file.run(run)));
  }
  return { changed: readBytes(file.path, MEGABYTE + 1)?.equals(before) === false, notices };
}
