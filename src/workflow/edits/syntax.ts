import { parse as parseToml } from "@decimalturn/toml-patch";
import { type ParseError, parse as parseTolerantly } from "jsonc-parser";
import { parseAllDocuments } from "yaml";
import { parseJsonc } from "../../config/jsonc.ts";
import { messageOf } from "../../support/errors.ts";
import { extensionOf, onWindows } from "../../support/paths.ts";
import { parseJson } from "../../support/read.ts";
import { splitLines } from "../../support/text.ts";
import type { EditedFile } from "./tools.ts";

const ALLOWS_COMMENTS =
  /\.jsonc$|\/(?:[^/]*config[^/]*(?<!\/config)|\.[^/]+|devcontainer|bollard(?:\.local)?|deno|biome|turbo|nx|rush|typedoc|api-extractor|opencode|wrangler|appsettings[^/]*|launchSettings|tslint|cspell|renovate)\.json$|\/\.(?:vscode|zed|devcontainer)\//;
const TEMPLATE = /(?<!\$)\{\{|\{%|<%/;

const CHECK_PYTHON = `import ast, sys
try: ast.parse(sys.stdin.buffer.read())
except SyntaxError as e: print(f"line {e.lineno}: {e.msg}")`;

function jsonError(text: string, allowsComments: boolean): string | undefined {
  const parsed = parseJsonc(text);
  if ("cause" in parsed) return `line ${parsed.line}: ${parsed.cause}`;
  if (allowsComments || parseJson(text) !== undefined) return undefined;
  const errors: ParseError[] = [];
  parseTolerantly(text, errors, { disallowComments: true });
  return `line ${splitLines(text.slice(0, errors[0]?.offset)).length}: plain JSON allows no comments or trailing commas, and cannot be empty`;
}

async function errorIn(text: string, file: EditedFile, hadComments: boolean): Promise<string | undefined> {
  const extension = extensionOf(file.path);
  if (extension === "py") {
    const python = file.tool(file.root, onWindows ? "python" : "python3", "-I", "-S", "-c", CHECK_PYTHON);
    return (python && (await file.run(python, text)).stdout.trim()) || undefined;
  }
  if (TEMPLATE.test(extension.startsWith("json") ? text.replace(/"(?:\\.|[^"\\\n])*"/g, "") : text)) return undefined;
  if (/^jsonc?$/.test(extension)) return jsonError(text, hadComments || ALLOWS_COMMENTS.test(file.path));
  try {
    if (extension === "toml") parseToml(text);
    return /^ya?ml$/.test(extension)
      ? parseAllDocuments(text, { merge: true, uniqueKeys: !text.includes("<<:") })
          .flatMap((document) => document.errors)[0]
          ?.message.split("\n", 1)[0]
      : undefined;
  } catch (error) {
    return splitLines(messageOf(error))
      .filter((line) => line.trim() && !/^\s*\^+\s*$/.test(line))
      .join(" ");
  }
}

/** What the edit broke. A file that did not parse before, by the parser at hand, is not the edit's fault. */
export async function brokenSyntax(file: EditedFile, before: string | undefined): Promise<string | undefined> {
  const text = /^(?:jsonc?|ya?ml|toml|py)$/.test(extensionOf(file.path)) ? file.facts.files.text(file.path) : undefined;
  if (text === undefined || (file.facts.files.stat(file.path)?.size ?? 0) >= 1024 * 1024) return undefined;
  const original = before?.replace(/^\uFEFF/, "");
  const hadComments = Boolean(original?.trim()) && parseJson(original) === undefined;
  const error = await errorIn(text, file, hadComments);
  return error && !(original && (await errorIn(original, file, hadComments))) ? error : undefined;
}
