import { isKnown, type Predicate } from "../../model/values.ts";
import { attempt } from "../../support/errors.ts";
import { once } from "../../support/memo.ts";
import { escapeRegExp, translatePosixClasses } from "../../support/wildcard.ts";

export type Syntax = "basic" | "extended" | "fixed";

/** grep's and sed's regular expressions in JavaScript's syntax. In the basic one, `(` is text and `\(` is a group. */
export function toRegExp(pattern: string, syntax: Syntax, flags = ""): RegExp | undefined {
  const swapped =
    syntax === "basic"
      ? pattern.replace(/\\.|[(){}|+?]/g, (token) =>
          /^\\[(){}|+?]/.test(token) ? token.slice(1) : token.length === 1 ? `\\${token}` : token,
        )
      : pattern;
  const source =
    syntax === "fixed"
      ? escapeRegExp(pattern)
      : translatePosixClasses(swapped)
          .replace(/\\[<>]/g, "\\b")
          .replace(/^\(\?i\)/, "");
  return attempt(() => new RegExp(source, pattern.startsWith("(?i)") && !flags.includes("i") ? `${flags}i` : flags));
}

export interface Search {
  readonly patterns: readonly string[];
  readonly syntax: Syntax;
  readonly ignoreCase?: boolean;
  readonly wholeWord?: boolean;
  readonly invert?: boolean;
}

/** Which lines a search prints. A pattern that cannot be worked out may print any. */
export function lineFilter({ patterns, syntax, ignoreCase, wholeWord, invert }: Search): Predicate {
  const compiled = once(() =>
    patterns
      .flatMap((pattern) => pattern.split("\n"))
      .map((pattern) => {
        const expression = isKnown(pattern) ? toRegExp(pattern, syntax, ignoreCase ? "i" : "") : undefined;
        return expression && wholeWord
          ? new RegExp(`(?<!\\w)(?:${expression.source})(?!\\w)`, expression.flags)
          : expression;
      }),
  );
  return (line) =>
    compiled().includes(undefined) || compiled().some((expression) => expression?.test(line)) !== Boolean(invert);
}
