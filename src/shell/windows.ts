// Runs PowerShell and cmd code as a straight line: every block is taken to run once.
import { concat, HOLE, isKnown, literal, texts, unknown, type Value, type Word, withText } from "../model/values.ts";
import { expandHome, withSlashes } from "../support/paths.ts";
import { nameSet, splitLines } from "../support/text.ts";
import { changeFolder } from "./folders.ts";
import { collecting, descend, type Frame, originOf } from "./frame.ts";
import { expandGlob } from "./globs.ts";
import { invoke } from "./invoke.ts";
import { deliver } from "./redirects.ts";
import { ends, type Outcome, type Scope } from "./scope.ts";
import { type Fragment, parseWindows, type WindowsCommand } from "./windows-syntax.ts";

type Dialect = "powershell" | "cmd";

const CHANGES_FOLDER = nameSet("cd chdir sl set-location pushd push-location");
const KEYWORDS = nameSet("if elseif else while for do try catch finally switch function param return");
const WELL_KNOWN: Readonly<Record<string, string>> = {
  TEMP: "/tmp",
  TMP: "/tmp",
  SYSTEMROOT: "C:/Windows",
  WINDIR: "C:/Windows",
  SYSTEMDRIVE: "C:",
  NULL: "$null",
};

const MOST_ITEMS = 50;

/** A list is text with one item on each line. */
function itemsIn(list: Value): Value[] {
  const lines = splitLines(list.text.trim());
  return lines.length > MOST_ITEMS || list.sources.length > 0 ? [withText(list, list.text.trim())] : lines.map(literal);
}

/** `'a' + 'b'` is one item, and `'a', 'b'` are two. */
const expression = (words: readonly Word[]): Value =>
  concat(
    words.flatMap((word, index) =>
      word.text === "+" ? [] : words[index + 1]?.text === "+" ? [word] : [word, literal("\n")],
    ),
  );

class WindowsShell {
  constructor(
    public scope: Scope,
    private readonly dialect: Dialect,
  ) {}

  run(code: string, outer: Frame): void {
    const frame = descend(this.scope, outer);
    if (!frame) return;
    let stdin = frame.stdin;
    for (const command of parseWindows(code, this.dialect)) {
      const { output } = collecting({ ...frame, stdin }, (piped) => this.runCommand(command, piped));
      if (!command.piped) frame.print(concat(output));
      stdin = command.piped ? concat(output) : frame.stdin;
    }
  }

  private variable(written: string, frame: Frame): Value {
    const name = written.replace(/^env:/i, "").toUpperCase();
    if (name === "_" || name === "PSITEM")
      return frame.stdin ? withText(frame.stdin, frame.stdin.text.trim()) : unknown();
    if (name === "PWD" || name === "CD") return literal(this.scope.cwd);
    const variable = this.scope.variables.get(name);
    if (variable.state === "set") return concat(variable.values, " ");
    if (name === "HOME" || name === "USERPROFILE") return literal(frame.analysis.home);
    const known = WELL_KNOWN[name];
    return known
      ? literal(known)
      : this.dialect === "cmd" || /^env:/i.test(written)
        ? concat(variable.values)
        : unknown();
  }

  private value(fragments: readonly Fragment[], frame: Frame): Value {
    const values: Value[] = [];
    for (const [index, fragment] of fragments.entries()) {
      const before = fragments[index - 1];
      if (fragment.kind === "variable") values.push(this.variable(fragment.name, frame));
      else if (fragment.kind === "text") {
        const isProperty = before?.kind !== "text" && index > 0 && /^\.(?:FullName|Path|Content)$/i.test(fragment.text);
        if (!isProperty) values.push({ text: fragment.text, sources: isKnown(fragment.text) ? [] : frame.holes });
      } else if (fragment.kind === "block") {
        for (const stdin of frame.stdin ? itemsIn(frame.stdin) : [undefined])
          this.run(fragment.code, { ...frame, stdin });
      } else {
        // A method call, such as [IO.File]::Delete(…), becomes an invocation named after the method.
        const method = before?.kind === "text" && !before.quoted ? /(?:::|\.)(\w+)$/.exec(before.text)?.[1] : undefined;
        const code = method ? `::${method} ${fragment.code}` : fragment.code;
        const output = concat(collecting(frame, (inner) => this.run(code, inner)).output);
        if (method) values.length = 0;
        values.push(withText(output, output.text.trimEnd()));
      }
    }
    return concat(values);
  }

  /** Here it is the commands that expand `~` and wildcards, so quotes make no difference. */
  private words(fragments: readonly Fragment[], frame: Frame): Word[] {
    const value = this.value(fragments, frame);
    const word = withText(value, expandHome(value.text, frame.analysis.home));
    const isWildPath =
      /[\\/].*\*|^\.\w*\*|^\*(?:\.\*)?$/.test(word.text) && isKnown(word.text) && !word.text.includes("://");
    const scope = { ...this.scope, options: { dotglob: true } };
    return isWildPath ? expandGlob(withSlashes(word.text).replace(/\*\.\*$/, "*"), word, scope, frame.disk) : [word];
  }

  private assign(name: string, value: Value): void {
    const variables = this.scope.variables.set(name.replace(/^env:/i, "").toUpperCase(), [value], true);
    this.scope = { ...this.scope, variables };
  }

  private runCommand(command: WindowsCommand, frame: Frame): void {
    const assignment =
      this.dialect === "cmd"
        ? /^set\s+"?(\w+)=([^"]*)/i.exec(command.text)
        : /^\$([\w:]+)\s*=(.*)$/s.exec(command.text);
    const loop = /^foreach\s*\(\s*\$(\w+)\s+in\s(.*?)\)\s*\{(.*)\}$/is.exec(command.text.slice(0, 4000));
    const [, name, code = "", body] = assignment ?? loop ?? [];
    if (name) {
      const output = concat(
        collecting(frame, (inner) => this.run(this.dialect === "cmd" ? `echo ${code}` : code, inner)).output,
      );
      for (const item of body ? itemsIn(output) : [withText(output, output.text.trim())]) {
        this.assign(name, item);
        if (body) this.run(body, frame);
      }
      return;
    }
    const all = command.words.flatMap((fragments) => this.words(fragments, frame));
    const redirect = all.findIndex((word) => /^[1*]?>>?$/.test(word.text));
    const isRedirect = (index: number): boolean =>
      /^[\d*]?>>?(?:&\d)?$/.test(all[index]?.text ?? "") || /^[\d*]?>>?$/.test(all[index - 1]?.text ?? "");
    const argv = all.filter((_, index) => !isRedirect(index));
    const origin = originOf(command.text, texts(argv), this.scope, frame);
    const { output } = collecting(frame, (inner) => {
      const first = command.words[0] ?? [];
      const isExpression =
        first.some((part) => part.kind === "group" || part.kind === "block") ||
        first[0]?.kind !== "text" ||
        first[0].quoted;
      if (isExpression && this.dialect === "powershell") inner.print(expression(argv));
      else this.call(argv, inner, origin.text);
    });
    const file = all[redirect + 1];
    if (redirect === -1 || !file) frame.print(concat(output));
    else deliver(file, concat(output), all[redirect]?.text.endsWith(">>") === true, this.scope, frame, origin);
  }

  private call(words: readonly Word[], frame: Frame, text: string): void {
    const [first, ...rest] = words;
    const name = first?.text.toLowerCase().replace(/^@/, "") ?? "";
    if (this.dialect === "cmd" && name === "if") {
      const condition = rest.findIndex((word) => /^(?:exist|defined|errorlevel)$/i.test(word.text));
      this.call(rest.slice(condition === -1 ? 1 : condition + 2), frame, text);
    } else if (CHANGES_FOLDER.has(name)) {
      const operands = rest.filter((word) => !/^(?:-\w+|\/d)$/i.test(word.text));
      const outcomes = changeFolder(operands, this.scope, frame);
      // A failed Set-Location does not stop what follows, so a folder that is not there leaves the place unknown.
      this.scope = outcomes.length === 1 && outcomes[0] ? outcomes[0].scope : { ...this.scope, cwd: `/${HOLE}` };
    } else if (!KEYWORDS.has(name) && name !== "") {
      const argv = /^(?:[&.]|call)$/.test(name)
        ? rest
        : [{ text: first?.text.replace(/^@/, "") ?? "", sources: first?.sources ?? [] }, ...rest];
      invoke(argv, this.scope, frame, originOf(text, texts(argv), this.scope, frame));
    }
  }
}

export function runWindows(code: string, dialect: Dialect, scope: Scope, frame: Frame): Outcome[] {
  const shell = new WindowsShell(scope, dialect);
  shell.run(code, frame);
  return ends(shell.scope);
}
