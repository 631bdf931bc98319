// Enough of PowerShell's and cmd's syntax to find the commands and their arguments.

export type Fragment =
  | { readonly kind: "text"; readonly text: string; readonly quoted: boolean }
  | { readonly kind: "variable"; readonly name: string }
  /** Code in parentheses gives a value; code in braces is only run. */
  | { readonly kind: "group" | "block"; readonly code: string };

export interface WindowsCommand {
  readonly text: string;
  readonly words: readonly (readonly Fragment[])[];
  /** Its output goes to the next command. */
  readonly piped: boolean;
}

interface Dialect {
  readonly escape: string;
  readonly separator: RegExp;
  readonly comment: RegExp;
  readonly variable: RegExp;
  readonly verbatim: RegExp | undefined;
}

const DIALECTS: Readonly<Record<"powershell" | "cmd", Dialect>> = {
  powershell: {
    escape: "`",
    separator: /&&|\|\|?|[;\n]/y,
    comment: /<#[\s\S]*?(?:#>|$)|#.*/y,
    variable: /\$(?:\{([^}]{1,200})\}|((?:env:)?\w+))/iy,
    verbatim: /@['"]\r?\n([\s\S]*?)(?:\n['"]@|$)|'((?:[^']|'')*)'?/y,
  },
  cmd: {
    escape: "^",
    separator: /(?<!>)&&?|\|\|?|\n/y,
    comment: /(?:@?rem\s|::).*/iy,
    variable: /%(\w+)%|%%?~?(\w)/y,
    verbatim: undefined,
  },
};

const REDIRECT = /[\d*]?>>?(?:&\d)?/y;

function matchAt(expression: RegExp | undefined, code: string, position: number): RegExpExecArray | null {
  if (!expression) return null;
  expression.lastIndex = position;
  return expression.exec(code);
}

function closingBracket(code: string, open: number): number {
  const token = /'[^']*'|"[^"]*"|[(){}]/g;
  token.lastIndex = open;
  for (let depth = 0, match = token.exec(code); match; match = token.exec(code)) {
    depth += "({".includes(match[0]) ? 1 : ")}".includes(match[0]) ? -1 : 0;
    if (depth === 0) return match.index;
  }
  return code.length;
}

export function parseWindows(code: string, language: "powershell" | "cmd"): WindowsCommand[] {
  const dialect = DIALECTS[language];
  const commands: WindowsCommand[] = [];
  let words: Fragment[][] = [];
  let word: Fragment[] = [];
  let [start, position, quoted] = [0, 0, false];

  const addText = (text: string, isQuoted: boolean): void => {
    const last = word.at(-1);
    if (last?.kind === "text" && last.quoted === isQuoted) word[word.length - 1] = { ...last, text: last.text + text };
    else word.push({ kind: "text", text, quoted: isQuoted });
  };
  const endWord = (): void => {
    if (word.length > 0) words.push(word);
    word = [];
  };
  const endCommand = (piped: boolean, next: number): void => {
    endWord();
    if (words.length > 0) commands.push({ text: code.slice(start, position).trim(), words, piped });
    [words, start] = [[], next];
  };
  /** Consumes the next token, if it is of a kind that can stand between double quotes. */
  const readExpansion = (character: string): number => {
    if (character === dialect.escape && (language === "powershell" || !quoted)) {
      if (code[position + 1] !== "\n") addText(code.charAt(position + 1), true);
      return 2;
    }
    if (character === '"') {
      addText("", true);
      quoted = !quoted;
      return 1;
    }
    const variable = matchAt(dialect.variable, code, position);
    if (variable) word.push({ kind: "variable", name: variable[1] ?? variable[2] ?? "" });
    const opener = /^[$@]\(/.test(code.slice(position, position + 2))
      ? 1
      : !quoted && "({".includes(character)
        ? 0
        : undefined;
    if (variable || opener === undefined) return variable?.[0].length ?? 0;
    const close = closingBracket(code, position + opener);
    word.push({ kind: character === "{" ? "block" : "group", code: code.slice(position + opener + 1, close) });
    return close + 1 - position;
  };
  const readSyntax = (character: string): number => {
    const separator = matchAt(dialect.separator, code, position)?.[0];
    if (separator) endCommand(separator === "|", position + separator.length);
    const comment =
      word.length === 0 && (language === "powershell" || words.length === 0)
        ? matchAt(dialect.comment, code, position)?.[0]
        : undefined;
    if (separator || comment) return (separator ?? comment ?? "").length;
    const verbatim = matchAt(dialect.verbatim, code, position);
    if (verbatim) addText(verbatim[1] ?? verbatim[2]?.replaceAll("''", "'") ?? "", true);
    const redirect = word.length === 0 || character === ">" ? matchAt(REDIRECT, code, position)?.[0] : undefined;
    if (redirect || /[\s,]/.test(character)) endWord();
    if (redirect) words.push([{ kind: "text", text: redirect, quoted: false }]);
    return verbatim?.[0].length ?? redirect?.length ?? (/[\s,]/.test(character) ? 1 : 0);
  };

  while (position < code.length) {
    const character = code.charAt(position);
    const length = readExpansion(character) || (quoted ? 0 : readSyntax(character));
    if (length === 0) addText(character, quoted);
    position += length || 1;
  }
  endCommand(false, position);
  return commands;
}
