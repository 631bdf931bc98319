// Edits to JSON files that keep their comments, order, indentation and line endings.
import { applyEdits, createScanner, findNodeAtLocation, modify, parseTree } from "jsonc-parser";
import { isRecord, UserError } from "../support/errors.ts";
import { readForEditing } from "../support/write.ts";
import { type JsonPath, parseJsonc, valueAt } from "./jsonc.ts";

export class JsonDocument {
  private constructor(
    readonly file: string,
    public text: string,
    /** Undefined if the file did not exist. */
    readonly original: string | undefined,
  ) {}

  /** Throws if the file is there but is not a JSON object, so that it is never written over. */
  static open(file: string, initial = "{}\n"): JsonDocument {
    const original = readForEditing(file);
    const parsed = parseJsonc(original ?? initial);
    if ("cause" in parsed)
      throw new UserError(`${file}:${parsed.line}: not valid JSON (${parsed.cause}). It was left as it is.`);
    if (!isRecord(parsed.value)) throw new UserError(`${file} does not hold a JSON object. It was left as it is.`);
    const keys = parseTree(original ?? "")?.children?.map((property) => property.children?.[0]?.value) ?? [];
    const repeated = keys.find((key, index) => keys.indexOf(key) < index);
    if (repeated)
      throw new UserError(`${file} has "${repeated}" twice, and only the last counts. It was left as it is.`);
    return new JsonDocument(
      file,
      original?.trim() ? (parseTree(original) ? original : `${original.trimEnd()}\n${initial}`) : initial,
      original,
    );
  }

  get(path: JsonPath): unknown {
    const parsed = parseJsonc(this.text);
    return "value" in parsed ? valueAt(parsed.value, path) : undefined;
  }

  /** A new key goes last, or before the key at `position`. */
  set(path: JsonPath, value: unknown, position?: number): void {
    if (JSON.stringify(this.get(path)) === JSON.stringify(value)) return;
    for (let length = 1; length < path.length; length++) {
      const holder = this.get(path.slice(0, length));
      const fits = typeof path[length] === "number" ? Array.isArray(holder) : isRecord(holder);
      if (holder !== undefined && !fits)
        throw new UserError(
          `${this.file}: "${path.slice(0, length).join(".")}" is not of the expected kind. The file was left as it is.`,
        );
    }
    const indent = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "  ";
    const formattingOptions = {
      insertSpaces: !indent.includes("\t"),
      tabSize: indent.length,
      eol: this.text.includes("\r\n") ? "\r\n" : "\n",
    };
    this.text = applyEdits(
      this.text,
      modify(this.text, [...path], value, { formattingOptions, getInsertionIndex: (keys) => position ?? keys.length }),
    );
  }

  /** Appends the items that the list does not have yet. */
  addAll(path: JsonPath, items: readonly unknown[]): void {
    for (const item of items) {
      const list = this.get(path);
      if (!Array.isArray(list) || !list.some((each) => JSON.stringify(each) === JSON.stringify(item)))
        this.set([...path, -1], item);
    }
  }

  /** Takes out the entry and one comma. The library's own removal would also take the comments around it. */
  remove(path: JsonPath): void {
    const tree = parseTree(this.text);
    const found = tree && findNodeAtLocation(tree, [...path]);
    const node = found?.parent?.type === "property" ? found.parent : found;
    if (!node) return;
    const commaAfter = (end: number): number | undefined => {
      const scanner = createScanner(this.text, true);
      scanner.setPosition(end);
      scanner.scan();
      return this.text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
    };
    const previous = node.parent?.children?.findLast((sibling) => sibling.offset < node.offset);
    const comma = commaAfter(node.offset + node.length) ?? (previous && commaAfter(previous.offset + previous.length));
    const [start, end] = [node.offset, node.offset + node.length];
    const cut = (from: number, to: number): string =>
      comma !== undefined && comma >= from && comma < to
        ? this.text.slice(from, comma) + this.text.slice(comma + 1, to)
        : this.text.slice(from, to);
    const [before, after] = [cut(0, start), cut(end, this.text.length)];
    this.text = /^[ \t]*\r?\n/.test(after)
      ? before.replace(/\r?\n[ \t]*$/, "") + after.replace(/^[ \t]*/, "")
      : before + after;
  }
}
