// Just enough of Python, JavaScript, Ruby, Perl and PHP to find calls and their literal arguments.
import type { Invocation } from "../../model/invocations.ts";
import { HOLE, isKnown } from "../../model/values.ts";
import { expandHome } from "../../support/paths.ts";

export type InlineLanguage = "python" | "javascript" | "ruby" | "perl" | "php";

export interface Token {
  readonly kind: "string" | "command" | "name" | "mark";
  readonly text: string;
  /** The expressions that a string interpolates. */
  readonly inserts?: readonly string[];
}

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|${"`"}(?:\\.|[^${"`"}\\])*${"`"}`;
const NAME = String.raw`[$@%]?[A-Za-z_]\w*(?:(?:\.|::|->)[A-Za-z_]\w*)*`;
const PYTHON = String.raw`#[^\n]*|[rbf]{0,2}(?:""".*?"""|'''.*?'''|${STRING})`;
const LEXERS: Readonly<Record<InlineLanguage, string>> = {
  python: PYTHON,
  javascript: String.raw`//[^\n]*|/\*.*?\*/|${STRING}`,
  ruby: `#[^\\n]*|${STRING}`,
  perl: `#[^\\n]*|${STRING}`,
  php: `(?:#|//)[^\\n]*|${STRING}`,
};

export function tokenize(code: string, language: InlineLanguage): Token[] {
  return [...code.matchAll(new RegExp(`(${LEXERS[language]})|(${NAME})|[^ \\t\\r]`, "gs"))].flatMap(
    ([text, quoted, name]): Token[] => {
      if (!quoted) return [{ kind: name ? "name" : "mark", text }];
      const [, prefix = "", quote = "", body = ""] = /^([rbf]*)("""|'''|["'`])(.*)\2$/s.exec(quoted) ?? [];
      if (!quote) return [];
      const interpolated = prefix.includes("f")
        ? /\{[^}]*\}/g
        : quote === "'" || language === "python"
          ? undefined
          : /[$#]\{[^}]*\}/g;
      const plain = prefix.includes("r")
        ? body
        : body.replace(/\\(.)/gs, (_, next: string) => (next === "n" ? "\n" : next));
      return [
        {
          kind: quote === "`" && language !== "javascript" ? "command" : "string",
          text: interpolated ? plain.replace(interpolated, HOLE) : plain,
          inserts: interpolated && plain.match(interpolated)?.map((insert) => insert.replace(/^[$#]?\{|\}$/g, "")),
        },
      ];
    },
  );
}

/** The arguments of the call whose name stands at `position`, with or without parentheses, and where they end. */
export function argumentsAt(tokens: readonly Token[], position: number): { args: Token[][]; end: number } {
  const inParens = tokens[position + 1]?.text === "(" && tokens[position + 1]?.kind === "mark";
  const args: Token[][] = [[]];
  let end = position + (inParens ? 2 : 1);
  for (let depth = 0; end < Math.min(tokens.length, position + 200); end++) {
    const token = tokens[end];
    const mark = token?.kind === "mark" ? token.text : "";
    depth += mark && "([{".includes(mark) ? 1 : mark && ")]}".includes(mark) ? -1 : 0;
    const endsStatement = token?.kind !== "string" && /^(?:[;\n|&]|or|and|if|unless)$/.test(token?.text ?? "");
    if (!token || depth < 0 || (!inParens && depth === 0 && endsStatement)) break;
    if (mark === "," && depth === 0) args.push([]);
    else if (mark !== "\n") args.at(-1)?.push(token);
  }
  return { args, end };
}

export const spelled = (tokens: readonly Token[]): string =>
  tokens.map((token) => (token.kind === "string" ? `'${token.text}'` : token.text)).join("");

const HOME = /(?:^|\.)(?:homedir|home|env\.HOME)$/;
const CWD = /(?:^|\.)(?:getcwd|cwd|pwd)$/;
const PASSES_THROUGH =
  /(?:^|\.)(?:join|resolve|expanduser|expand_path|abspath|Path|Pathname(?:\.new)?|str|require|glob)$/;
const ENVIRONMENT = /(?:^|\.)(?:environ(?:\.get)?|getenv|\$?ENV(?:\.fetch)?|\$_SERVER)$/;

/** The value of an expression made of literals, the home folder, path joins, and variables that hold such values. */
export function literalValue(
  tokens: readonly Token[],
  variables: ReadonlyMap<string, string>,
  { home, cwd }: Invocation,
): string | undefined {
  let value = "";
  for (const [index, { kind, text }] of tokens.entries()) {
    const caller = tokens[index - 2]?.text ?? "";
    if (kind === "mark") value += text === "," || text === "/" ? "/" : "+.()[]{}".includes(text) ? "" : HOLE;
    else if (ENVIRONMENT.test(caller)) value += text === "HOME" ? home : HOLE;
    else if (kind === "string") value += caller === "require" ? "" : text;
    else if (HOME.test(text) || CWD.test(text)) value += HOME.test(text) ? home : cwd;
    else if (!PASSES_THROUGH.test(text) && !ENVIRONMENT.test(text)) value += variables.get(text) ?? HOLE;
  }
  return value !== "" && (isKnown(value) || !value.startsWith(HOLE)) ? expandHome(value, home) : undefined;
}
