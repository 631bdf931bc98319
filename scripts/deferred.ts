// An esbuild plugin that defers loading a module until one of its functions is called, while the source keeps plain
// imports. Start-up time grows with every byte that is loaded, and most hook runs need none of these.
import { basename, relative, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { SPECIALIST_NAMES } from "../src/programs/specialists.ts";

/** Only the listed functions may be imported from these, or from the parts below. */
const BUILT_IN: Readonly<Record<string, readonly string[]>> = {
  "node:child_process": ["spawn", "spawnSync"],
  "node:crypto": ["createCipheriv", "createDecipheriv", "createHmac", "randomBytes", "createHash"],
  "node:os": ["tmpdir", "homedir"],
  "node:util": ["stripVTControlCharacters"],
};

/** Each becomes a bundle of its own in dist/parts/. A part has its own copy of what it imports. */
export const PARTS: Readonly<Record<string, readonly string[]>> = {
  minimatch: ["minimatch"],
  "jsonc-parser": ["findNodeAtLocation", "parse", "parseTree", "printParseErrorCode"],
  "cross-spawn": ["spawn"],
  "shell-quote": ["parse", "quote"],
  ignore: ["default"],
  yaml: ["parseAllDocuments"],
  "@decimalturn/toml-patch": ["parse"],
  "./src/config/validate.ts": ["readSettings", "describeProblem"],
  "./src/guard/commands.ts": ["commandEffects"],
  "./src/programs/specialists.ts": ["specialist", "windowsBuiltin"],
  "./src/programs/inline/calls.ts": ["inlineSteps"],
  "./src/programs/hints.ts": ["hintedSteps"],
  "./src/programs/git/plumbing.ts": ["plumbingSteps"],
  "./src/programs/text/awk-actions.ts": ["awkActions"],
  "./src/programs/runners/task-runners.ts": ["taskSteps"],
  "./src/facts/archives.ts": ["archiveEntries"],
  "./src/facts/merged.ts": ["mergedByContent"],
  "./src/policy/overwrites.ts": ["atRiskUnder", "buriedFile", "collidingMoves", "emptiedInputs"],
  "./src/secrets/context/by-context.ts": ["findByContext"],
  "./src/secrets/contents.ts": ["holdsCredential", "holdsOnlyPublicKeys", "holdsOnlyWords"],
  "./src/secrets/plain.ts": ["isPlainSetting"],
  "./src/programs/data/sql.ts": ["destructiveStatement"],
  "./src/programs/unlisted/unlisted.ts": ["unlistedHarm"],
  "./src/guard/mcp.ts": ["commandsOfTool", "hazardsOfTool"],
  "./src/policy/made.ts": ["removesOnlyWhatWasMade"],
  "./src/shell/windows.ts": ["runWindows"],
  "./src/policy/commit.ts": ["leaksInCommit"],
  "./src/config/hookify-format.ts": ["parseHookifyRule"],
  "./src/host/agents/adapters.ts": ["adapterOf"],
  "./src/hooks/editing.ts": ["afterEditing"],
  "./src/config/agent-changes.ts": ["protectionLost"],
  "./src/workflow/guarded.ts": ["objectionTo"],
  "./src/workflow/gate/before-commit.ts": ["testBeforeCommit"],
  "./src/workflow/gate/earlier/ages.ts": ["withAges"],
  "./src/recovery/before-call.ts": ["beforeCall"],
  "./src/recovery/after-call.ts": ["afterCall"],
  "./src/recovery/take/at-risk.ts": ["workAtRisk"],
  "./src/recovery/take/mirror.ts": ["mirrorOf"],
  "./src/recovery/notice/investigate.ts": ["investigate"],
  "./src/recovery/store/prune.ts": ["prune"],
  "./src/recovery/turn-copy.ts": ["copyTurnStart"],
  "./src/workflow/turn.ts": ["recordSmallTurn", "recordTurn"],
};

/** Values that are worked out during the build, and so are there without loading their part. */
const CONSTANTS: Readonly<Record<string, object>> = { "./src/programs/specialists.ts": { SPECIALIST_NAMES } };

export const partName = (specifier: string): string => `parts/${basename(specifier, ".ts")}`;

/** The source of a part: it only hands on the listed functions. */
export const partEntry = (specifier: string): string =>
  `export { ${PARTS[specifier]?.join(", ")} } from "${specifier}";`;

export const deferred: Plugin = {
  name: "deferred",
  setup(build) {
    build.onResolve({ filter: /./, namespace: "file" }, ({ path, importer, resolveDir }) => {
      const specifier = path.startsWith(".")
        ? `./${relative(".", resolve(resolveDir, path)).replaceAll("\\", "/")}`
        : path;
      const isDeferred = (specifier in BUILT_IN || specifier in PARTS) && !/node_modules|<stdin>/.test(importer);
      return isDeferred ? { path: specifier, namespace: "deferred" } : undefined;
    });
    build.onResolve({ filter: /./, namespace: "deferred" }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace: "deferred" }, ({ path }) => {
      const stubs = (BUILT_IN[path] ?? PARTS[path] ?? []).map(
        (name) => `export ${name === "default" ? name : `const ${name} =`} (...args) => load().${name}(...args);`,
      );
      stubs.push(
        ...Object.entries(CONSTANTS[path] ?? {}).map(
          ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
        ),
      );
      return {
        contents: [
          `let loaded; const load = () => (loaded ??= require("${path in PARTS ? partName(path) : path}"));`,
          ...stubs,
        ].join("\n"),
      };
    });
  },
};
