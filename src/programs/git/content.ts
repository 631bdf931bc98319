// The subcommands that show or record the content of files.
import type { Invocation, Program, Step } from "../../model/invocations.ts";
import { fileSource } from "../../model/targets.ts";
import { HOLE, literal, unknown, withText } from "../../model/values.ts";
import { classifyName } from "../../secrets/file-names.ts";
import { nameOf } from "../../support/paths.ts";
import { transfer } from "../files/copy.ts";
import { patchEdits } from "../files/patch.ts";
import { parseOptions } from "../kit/options.ts";
import { CREDENTIAL, OPAQUE, type ProgramTable, print, printLine, run } from "../kit/steps.ts";
import { subcommands } from "../kit/subcommands.ts";
import { gitGrep } from "../text/search.ts";
import { EVERYTHING, mutate, pathspecs } from "./worktree.ts";

const NO_CONTENT = "--stat --numstat --shortstat --name-only --name-status --quiet --no-patch -s -e -t --summary";

const show: Program = (invocation) => {
  const options = parseOptions(invocation.args, {
    value: "-S -G -n -L --grep --author --format --pretty --since --until",
  });
  const showsContent = options.has("-p -u --patch") || (invocation.name !== "log" && !options.has(NO_CONTENT));
  if (!showsContent) return [OPAQUE];
  const paths = options.operands
    .filter(({ text }) => !/^:[!^(]/.test(text))
    .map((word) => withText(word, word.text.replace(/^[^:]*:(?:\d:)?/, "") || "."));
  // What git prints is the file in some revision, or a patch: it is not the text that is on disk.
  return [
    print(
      unknown(paths.map((word) => fileSource(invocation, word, true)).map((source) => ({ ...source, whole: false }))),
    ),
  ];
};

const stage = ({ cwd }: Invocation, paths: readonly string[], untracked: boolean, force = false): Step => ({
  kind: "stage",
  folder: cwd,
  paths,
  untracked,
  force,
});

const add: Program = (invocation) => {
  const options = parseOptions(invocation.args, { long: "--force --all --update --dry-run" });
  const paths =
    options.operands.length > 0 ? pathspecs(options.operands) : options.has("-A -u --all --update") ? EVERYTHING : [];
  if (options.has("-n --dry-run") || paths.length === 0) return [];
  return [stage(invocation, paths, !options.has("-u --update"), options.has("-f --force")), mutate(invocation)];
};

const commit: Program = (invocation) => {
  const options = parseOptions(invocation.args, {
    value: "-m -F -C -c -t --message --file --author --date --fixup --squash --trailer --cleanup",
    attached: "-S -u",
  });
  if (options.has("--dry-run")) return [OPAQUE];
  const paths = pathspecs(options.operands);
  const staged = options.has("-a --all") ? EVERYTHING : paths;
  return [
    ...(staged.length > 0 ? [stage(invocation, staged, false)] : []),
    { kind: "commit", folder: invocation.cwd, paths },
    mutate(invocation),
    OPAQUE,
  ];
};

/** Any file of the repository, for `git ls-files | xargs rm` and the like. */
const someFiles: Program = (invocation) => {
  const { cwd, disk } = invocation;
  // Secret files are nearly always ignored, and so not among them.
  const select = (entry: string): boolean => disk.kind(entry) === "file" && !classifyName(nameOf(entry));
  return [
    print({
      text: `${HOLE}\n`,
      sources: [{ kind: "names", path: cwd, select }],
    }),
  ];
};

export const contentCommands: ProgramTable = {
  "show diff log blame annotate cat-file whatchanged": show,
  "add stage": add,
  commit,
  grep: gitGrep,
  apply: (invocation) => {
    const options = parseOptions(invocation.args, { value: "-p --directory --exclude --include" });
    return options.has("--check --stat --numstat")
      ? [OPAQUE]
      : [...(options.has("--cached") ? [] : patchEdits(invocation, options.operands)), mutate(invocation)];
  },
  "ls-files": (invocation) =>
    parseOptions(invocation.args).has("-o -m --others --modified") ? someFiles(invocation) : [OPAQUE],
  mv: (invocation) => {
    const options = parseOptions(invocation.args);
    const { operands } = options;
    return [
      ...transfer(
        invocation,
        "move",
        operands.slice(0, -1),
        operands.at(-1) ?? literal("."),
        options.has("-f --force") ? "replace" : "create",
      ),
      mutate(invocation),
    ];
  },
  "rev-parse": ({ args, cwd, disk }) => {
    const root = args[0]?.text === "--show-toplevel" ? disk.repositoryRoot(cwd) : undefined;
    return [root ? printLine(literal(root)) : OPAQUE];
  },
  "clone init": ({ args, cwd, name }) => {
    const folder = parseOptions(args, { value: "-b --branch --depth -o -c" }).operands[name === "clone" ? 1 : 0];
    return folder ? run([literal("mkdir"), folder], { cwd }) : [OPAQUE];
  },
  bisect: (invocation) => (invocation.args[0]?.text === "run" ? run(invocation.args.slice(1)) : [mutate(invocation)]),
  "credential credential-store credential-cache credential-osxkeychain credential-manager": subcommands([
    ["fill|get", CREDENTIAL],
  ]),
};
