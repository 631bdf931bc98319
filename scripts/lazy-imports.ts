// An esbuild plugin that defers loading a module until one of its functions is called. Most hook runs start no
// process, hash nothing and parse no YAML, and this way the source can still use plain imports.
import { createRequire } from "node:module";
import type { Plugin } from "esbuild";

const require = createRequire(import.meta.url);

/** Only functions may be imported from these. */
const DEFERRED: Readonly<Record<string, readonly string[]>> = {
  "node:child_process": ["spawn", "spawnSync"],
  "node:crypto": ["createHash"],
  "node:os": ["homedir"],
  "node:util": ["stripVTControlCharacters"],
  minimatch: ["minimatch"],
  "jsonc-parser": ["findNodeAtLocation", "parse", "parseTree", "printParseErrorCode"],
  "shell-quote": ["parse", "quote"],
  ignore: ["default"],
  yaml: ["parseAllDocuments"],
  "@decimalturn/toml-patch": ["parse"],
};

export const lazyImports: Plugin = {
  name: "lazy-imports",
  setup(build) {
    const filter = new RegExp(`^(?:${Object.keys(DEFERRED).join("|")})$`);
    const resolveDir = require.resolve("../package.json").replace(/package\.json$/, "");

    build.onResolve({ filter, namespace: "file" }, ({ path, importer }) =>
      importer.includes("node_modules") ? undefined : { path, namespace: "lazy" },
    );
    build.onLoad({ filter, namespace: "lazy" }, ({ path }) => {
      const stubs = (DEFERRED[path] ?? []).map((name) =>
        name === "default"
          ? "export default (...args) => load()(...args);"
          : `export const ${name} = (...args) => load().${name}(...args);`,
      );
      return {
        contents: [`let loaded; const load = () => (loaded ??= require("${path}"));`, ...stubs].join("\n"),
        resolveDir,
      };
    });
  },
};
