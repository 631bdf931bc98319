// Builds dist/, which is committed: installing the plugin runs no build and no package manager.
import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { lazyImports } from "./lazy-imports.ts";
import { licenceNotices } from "./notices.ts";

const HOOKS = [
  "pre-tool-use",
  "post-tool-use",
  "post-edit",
  "user-prompt",
  "session-start",
  "stop",
  "notification",
  "config-change",
];

const outputs = new Map<string, string>();
const bundledFiles: string[] = [];

async function bundle(entry: string, name: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    legalComments: "none",
    // Whitespace and comments go, which makes a bundle quicker to read; names stay, which keeps a stack trace useful.
    minifyWhitespace: true,
    lineLimit: 200,
    ...options,
    metafile: true,
    write: false,
  });
  const text = outputFiles?.[0]?.text ?? "";
  bundledFiles.push(...Object.values(metafile?.outputs ?? {}).flatMap((output) => Object.keys(output.inputs)));
  // The launcher reads a bundle as Latin-1, which is quickest.
  if (/[^\0-\x7f]/.test(text) && HOOKS.includes(name.replace(".cjs", "")))
    throw new Error(`${name} is not plain ASCII`);
  outputs.set(name, text);
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

const builds: Record<string, string> = {};
for (const name of HOOKS)
  builds[name] = await bundle(`src/hooks/${name}.ts`, `${name}.cjs`, { plugins: [lazyImports] });
await bundle("src/hooks/launcher.ts", "hook.cjs", {
  define: { BUILDS: JSON.stringify(builds) },
  minifyWhitespace: false,
});
await bundle("src/hooks/deliver.ts", "deliver.cjs");
// The client checks the module's source before it loads it, and lets it import nothing from Node.
await bundle("src/hooks/module.ts", "module.mjs", {
  format: "esm",
  platform: "neutral",
  target: "es2022",
  minifyWhitespace: false,
  lineLimit: 0,
});
await bundle("src/cli/main.ts", "cli.cjs", { define: { VERSION: JSON.stringify(manifest.version) } });
outputs.set("NOTICES.txt", licenceNotices(bundledFiles));

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
for (const [name, text] of outputs) writeFileSync(`dist/${name}`, text);
