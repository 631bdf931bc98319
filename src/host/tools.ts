// Claude Code's tools, in Bollard's terms.
import * as z from "zod/mini";
import type { Request, ToolCall } from "../model/calls.ts";
import { isRecord } from "../support/errors.ts";

type Input = Readonly<Record<string, unknown>>;

/** Throws an error that names the first field that is wrong. */
export function checked<T>(schema: z.ZodMiniType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const path = result.error.issues[0]?.path.join(".");
  throw new Error(path ? `${what} has no valid "${path}"` : `${what} is not an object`);
}

const replacement = () =>
  z.object({ old_string: z.string(), new_string: z.string(), replace_all: z.optional(z.unknown()) });

const toReplacement = (edit: z.infer<ReturnType<typeof replacement>>) => ({
  before: edit.old_string,
  after: edit.new_string,
  everywhere: edit.replace_all === true,
});

const PATH_KEY = /(?:path|file|filename|dir|directory|folder|uri)s?$|^(?:source|destination|src|dest|target|from|to)$/i;

const DATABASE_TOOL =
  /^(?!.*(?:search|docs|explain)).*(?:sql|postgres|database|migration|bigquery|snowflake|clickhouse|duckdb)/i;

function pathsIn(value: unknown, key = "", depth = 0): { key: string; path: string }[] {
  if (typeof value === "string") {
    const path = value.startsWith("file://") ? value.slice(7).replace(/%2e/gi, ".").replace(/%20/g, " ") : value;
    const isPath = (PATH_KEY.test(key) || path !== value) && path.length < 4096 && !/:\/\/|\n|^$/.test(path);
    return isPath ? [{ key, path }] : [];
  }
  if (depth > 4) return [];
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, key, depth + 1));
  return isRecord(value) ? Object.entries(value).flatMap(([name, item]) => pathsIn(item, name, depth + 1)) : [];
}

function insertedBy(edits: unknown): string | undefined {
  const entries = Array.isArray(edits) ? edits.filter(isRecord).flatMap(Object.entries) : [];
  return (
    entries.flatMap(([key, value]) => (key.startsWith("new") && typeof value === "string" ? value : [])).join("\n") ||
    undefined
  );
}

/** "*.ts,*.{js,mjs}" is two globs. */
const splitGlobs = (text: string): string[] => text.match(/(?:\{[^}]*\}|[^\s,])+/g) ?? [];

function requestOf(tool: string, input: Input): Request {
  const read = <T extends z.core.$ZodShape>(shape: T) => checked(z.object(shape), input, `the input of ${tool}`);
  const optional = (name: string): string | undefined => (typeof input[name] === "string" ? input[name] : undefined);
  switch (tool === "Monitor" && input.command === undefined ? "other" : tool) {
    case "Bash":
    case "Monitor":
    case "PowerShell":
      return {
        kind: "shell",
        command: read({ command: z.string() }).command,
        language: tool === "PowerShell" ? "powershell" : "bash",
      };
    case "Read":
      return { kind: "read", path: read({ file_path: z.string() }).file_path };
    case "Write": {
      const { file_path, content } = read({ file_path: z.string(), content: z.string() });
      return { kind: "write", path: file_path, content };
    }
    case "Edit": {
      const { file_path, ...edit } = read({ file_path: z.string(), ...replacement().shape });
      return { kind: "edit", path: file_path, replacements: [toReplacement(edit)] };
    }
    case "MultiEdit": {
      const { file_path, edits } = read({ file_path: z.string(), edits: z.array(replacement()) });
      return { kind: "edit", path: file_path, replacements: edits.map(toReplacement) };
    }
    case "NotebookEdit":
      return {
        kind: "edit",
        path: read({ notebook_path: z.string() }).notebook_path,
        replacements: [{ before: "", after: optional("new_source") ?? "" }],
      };
    case "Grep": {
      const type = optional("type");
      return {
        kind: "search",
        pattern: read({ pattern: z.string() }).pattern,
        path: optional("path") || ".",
        globs: splitGlobs(optional("glob") ?? "").concat(
          type && !optional("glob") && !/^(?:sh|config|all)$/.test(type) ? [`*.${type}`] : [],
        ),
        ignoreCase: input["-i"] === true,
        printsLines: optional("output_mode") === "content",
      };
    }
    default:
      return {
        kind: "other",
        paths: pathsIn(input),
        sql: optional("sql") ?? (DATABASE_TOOL.test(tool) ? (optional("query") ?? optional("statement")) : undefined),
        content: optional("content") ?? optional("text") ?? insertedBy(input.edits ?? [input]),
      };
  }
}

export const toToolCall = (tool: string, input: Input): ToolCall => ({
  tool,
  request: requestOf(tool, input),
  fields: input,
});
