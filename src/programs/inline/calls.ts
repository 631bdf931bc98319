// The common calls that delete, read a file, run a command or print the environment.
import type { Invocation, Step } from "../../model/invocations.ts";
import { fileSource, namesOnly } from "../../model/targets.ts";
import { isKnown, literal, unknown, type Value } from "../../model/values.ts";
import { remove, run, shell, write } from "../kit/steps.ts";
import { dataSteps } from "./data.ts";
import { aliasesIn, printSteps } from "./printing.ts";
import { argumentsAt, type InlineLanguage, literalValue, spelled, type Token, tokenize } from "./tokens.ts";

const DELETES_TREE =
  /(?:^|\.|::)(?:rmtree|remove_tree|removedirs|rm_rf|rm_r|remove_dir|remove_entry|rmSync|rmdirSync|rimraf(?:Sync|\.sync)?|removeSync|emptyDirSync)$|(?:fs|promises)\.rm$|^Deno\.remove$/;
const DELETES_FILE = /(?:^|\.)unlink(?:Sync)?$|^(?:os\.remove|File\.delete|FileUtils\.rm(?:_f)?)$/;
const OPENS = /^(?:io\.|codecs\.|File\.)?f?open$/;
const READS =
  /(?:^|\.)(?:readFile(?:Sync)?|createReadStream|readTextFile(?:Sync)?|file_get_contents|readfile|dotenv_values|parse_ini_file)$|^(?:File|IO)\.(?:read|readlines|foreach|binread)$|^Bun\.file$/;
const WRITES = /(?:^|\.)(?:writeFile(?:Sync)?|file_put_contents)$|^File\.write$/;
const RUNS =
  /^(?:os\.|Kernel\.|IO\.)?(?:system|popen|shell_exec|passthru)$|^subprocess\.\w+$|^(?:check_output|check_call|Popen)$|^Open3\.\w+$|(?:^|\.)(?:execSync|execFile(?:Sync)?|spawn(?:Sync)?)$/;
const PRINTS = /^(?:p?print|pprint\.pprint|print_r|var_dump|puts|pp?|echo|say|console\.\w+)$/;
const TAKES_NAMES = /(?:print\(|=> ?)\[?\w+\.split\(['"]=['"](?:, ?1)?\)\[0\](?:\)| for )/;

interface Call {
  readonly name: string;
  readonly args: readonly Token[][];
  /** The method called on its result, as in `Path("x").unlink()`. */
  readonly method: string | undefined;
  value(index: number): string | undefined;
}

function fileSteps({ name, args, method: next, value }: Call, invocation: Invocation, code: Value): Step[] {
  const isPerlOpen = name === "open" && args.length > 1 && value(0) === undefined;
  const written = isPerlOpen ? value(args.length - 1) : value(0);
  if (written === undefined) return [];
  const file = literal(isPerlOpen ? written.replace(/^[<>]+\s*/, "") : written);
  const mode = (isPerlOpen ? value(1) : args[1]?.findLast((token) => token.kind === "string")?.text) ?? "r";
  const method = /(?:^|\.)Path$/.test(name) ? next : undefined;
  const isDelete = DELETES_TREE.test(name) || DELETES_FILE.test(name) || method === "unlink";
  if (isDelete) return isKnown(written) ? remove(invocation, file, DELETES_TREE.test(name)) : [];
  if (WRITES.test(name) || method?.startsWith("write_"))
    return write(invocation, file, "replace", { text: code.text, sources: [] });
  if (OPENS.test(name) && /^[wa>]/.test(mode))
    return write(invocation, file, /^(?:a|>>)/.test(mode) ? "append" : "replace", { text: code.text, sources: [] });
  const source = fileSource(invocation, file);
  const takesNames = next === "keys" || (TAKES_NAMES.test(code.text) && code.text.split(/print|console\./).length <= 2);
  return READS.test(name) || OPENS.test(name) || /^(?:read_|open$)/.test(method ?? "")
    ? (takesNames ? namesOnly([source]) : [source]).map((each) => ({ kind: "read", source: each }))
    : [];
}

function commandSteps({ args, value }: Call, evaluate: (tokens: readonly Token[]) => string | undefined): Step[] {
  const isOption = (tokens: readonly Token[]): boolean =>
    tokens[0]?.text === "{" || /^[=:]$/.test(tokens[1]?.text ?? "");
  const items = args
    .filter((tokens) => tokens.length > 0 && !isOption(tokens))
    .flatMap((tokens) =>
      tokens[0]?.text === "["
        ? argumentsAt([{ kind: "name", text: "" }, { kind: "mark", text: "(" }, ...tokens.slice(1)], 0).args
        : [tokens],
    );
  const argv = items
    .filter((tokens) => tokens.length > 0)
    .map((tokens) => evaluate(tokens))
    .map((text) => (text === undefined ? unknown() : literal(text)));
  if (!argv[0] || !isKnown(argv[0].text.slice(0, 1))) return [];
  // A directory of its own makes the place unknown, and then only definite harm is reported.
  const elsewhere = args.some((tokens) => /\bcwd[=:]/.test(spelled(tokens))) ? { cwd: "/\uE000" } : {};
  return argv.length === 1 || /\s/.test(argv[0].text)
    ? [shell(literal(value(0) ?? argv[0].text), elsewhere)]
    : run(argv, elsewhere);
}

function evaluationSteps({ args }: Call, { stdin }: Invocation): Step[] {
  const code = spelled(args.flat());
  const runsInput =
    /stdin|STDIN|readFileSync\(0/.test(code) && stdin?.sources.some((source) => source.kind === "download");
  if (runsInput || /urlopen|requests\.get|fetch\(|Net::HTTP|URI\.open|file_get_contents\('http/.test(code))
    return [{ kind: "execute", code: "download" }];
  return /b64decode|base64_decode|decode64|atob\(|'base64'/.test(code) ? [{ kind: "execute", code: "decoded" }] : [];
}

export function inlineSteps(code: Value, language: InlineLanguage, invocation: Invocation): Step[] {
  const tokens = tokenize(code.text, language);
  const variables = new Map<string, string>();
  const evaluate = (expression: readonly Token[]): string | undefined =>
    literalValue(expression, variables, invocation);
  const execRunsShell = language === "javascript" ? code.text.includes("child_process") : language !== "python";

  const aliases = aliasesIn(code.text);

  const steps = tokens.flatMap(({ kind, text: name }, position): Step[] => {
    const isTagged = kind === "string" && language === "javascript" && tokens[position - 1]?.text === "$";
    if (kind === "command" || isTagged) return [shell(literal(name))];
    const next = tokens[position + 1];
    if (kind !== "name" || !next) return [];
    if (next.kind === "mark" && next.text === "=" && tokens[position + 2]?.text !== "=") {
      const value = evaluate(argumentsAt([next, ...tokens.slice(position + 2, position + 60)], 0).args[0] ?? []);
      if (value === undefined) variables.delete(name);
      else variables.set(name, value);
      return [];
    }
    const needsParens = language === "python" || language === "javascript";
    if (next.kind === "mark" ? next.text !== "(" : needsParens) return [];
    const { args, end } = argumentsAt(tokens, position);
    // `db.unlink()`, after `db = Path("data") / "app.db"`
    const [, receiver = "", action] = /^(\w+)\.(unlink|(?:read|write)_(?:text|bytes))$/.exec(name) ?? [];
    const path = variables.get(receiver);
    if (path) return fileSteps({ name: "Path", args: [], method: action, value: () => path }, invocation, code);
    const call: Call = {
      name,
      args,
      method: tokens[end + 1]?.text === "." ? tokens[end + 2]?.text : undefined,
      value: (index) => evaluate(args[index] ?? []),
    };
    if (RUNS.test(name) || (execRunsShell && /(?:^|\.)exec$/.test(name))) return commandSteps(call, evaluate);
    if (name === "eval" || name === "exec") return evaluationSteps(call, invocation);
    return PRINTS.test(name) ? printSteps(args, aliases, invocation) : fileSteps(call, invocation, code);
  });
  return [...steps, ...dataSteps(tokens)];
}
