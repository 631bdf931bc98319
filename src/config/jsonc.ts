import { findNodeAtLocation, type ParseError, parse, parseTree, printParseErrorCode } from "jsonc-parser";
import { parseJson } from "../support/read.ts";
import { splitLines } from "../support/text.ts";

export type JsonPath = readonly (string | number)[];

export type Parsed = { readonly value: unknown } | { readonly line: number; readonly cause: string };

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const lineAt = (text: string, offset: number): number => splitLines(text.slice(0, offset)).length;

/** JSON with comments and trailing commas. An empty file is an empty object. */
export function parseJsonc(text: string): Parsed {
  const plain = parseJson(text);
  if (plain !== undefined) return { value: plain };
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, OPTIONS);
  } catch {
    return { line: 1, cause: "nested too deeply" };
  }
  const [first] = errors;
  if (!first) return { value: value === undefined ? {} : value };
  const cause = printParseErrorCode(first.error)
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase();
  return { line: lineAt(text, first.offset), cause };
}

/** The line of the value at `path`, or of the nearest thing that holds it. */
export function lineOf(text: string, path: JsonPath): number {
  const tree = parseTree(text, [], OPTIONS);
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return lineAt(text, node.parent?.type === "property" ? node.parent.offset : node.offset);
  }
  return 1;
}

export function valueAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((inner, key) => (typeof inner === "object" && inner ? Reflect.get(inner, key) : undefined), value);
}
