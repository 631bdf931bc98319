"use strict";

// <define:BUILDS>
var define_BUILDS_default = { "pre-tool-use": "4d56948512fb575e", "post-tool-use": "374dc93cc8c6d42f", "post-edit": "35fee281093112e4", "user-prompt": "5e05cfded4c8758f", "session-start": "fba9369d89142156", stop: "5ef610ef70abd48e", notification: "465e5757a986bd9a", "config-change": "8b2ef9aae4530552", "parts/minimatch": "e4913f408220c37e", "parts/jsonc-parser": "c2bc6cc9e23fb3f0", "parts/shell-quote": "68ca4928d364f108", "parts/ignore": "9fe85612a3475015", "parts/yaml": "afa69e7fd61ddcc7", "parts/toml-patch": "d8b557fe3086c17e", "parts/validate": "9358509afc47e3ee", "parts/commands": "e7fc435935de3b94", "parts/specialists": "7ec8ec18b03a47af", "parts/calls": "fc8c72d011592b0e", "parts/sql": "ad2736ed019a5102", "parts/windows": "3639a45f409ca489", "parts/commit": "c8e1a886d708f271", "parts/hookify-format": "4d9559a5e18b24bf", "parts/guarded": "918254552550a303", "parts/before-commit": "c141c250462d4c67", "parts/snapshots": "928e44f216a96ac6" };

// src/hooks/launcher.ts
var fs = require("node:fs");
var { Script } = require("node:vm");
var WEEK = 7 * 864e5;
var { env, version, platform, arch } = process;
var home = platform === "win32" ? env.USERPROFILE : env.HOME;
var claudeFolder = env.CLAUDE_CONFIG_DIR || home && `${home}/.claude` || "";
var cacheFolder = claudeFolder[0] === "/" || claudeFolder[1] === ":" ? `${claudeFolder}/bollard/cache` : void 0;
var loaded = /* @__PURE__ */ new Map();
var uncached = /* @__PURE__ */ new Map();
var scratch = Buffer.allocUnsafeSlow(2 * 1024 * 1024);
function withFile(file, task) {
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
  try {
    return task(descriptor, fs.fstatSync(descriptor));
  } finally {
    fs.closeSync(descriptor);
  }
}
function readCache(file) {
  try {
    return withFile(file, (descriptor, { size }) => {
      const half = size / 2;
      if (half > scratch.length / 2) return void 0;
      const data = scratch.subarray(0, fs.readSync(descriptor, scratch, 0, half, 0));
      for (let start = 0, length = 1; start < half && length > 0; start += length) {
        length = fs.readSync(descriptor, scratch, half, 32768, half + start);
        if (data.compare(scratch, half, half + length, start, start + length) !== 0) return void 0;
      }
      return data;
    });
  } catch {
    return void 0;
  }
}
function load(name2) {
  const known = define_BUILDS_default[name2] ? loaded.get(name2) : require(name2);
  if (known) return known;
  const filename = `${__dirname}/${name2}.js`;
  const [source, changedAt] = withFile(
    filename,
    (descriptor, { mtimeMs }) => [scratch.toString("latin1", 0, fs.readSync(descriptor, scratch, 0, scratch.length, 0)), mtimeMs]
  );
  const file = `${cacheFolder}/${name2.replace("/", "-")}-${define_BUILDS_default[name2]}-${Math.round(changedAt)}-${version}-${platform}-${arch}`;
  const cachedData = cacheFolder ? readCache(file) : void 0;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(file, script);
  const module2 = {};
  script.runInThisContext()(module2, load);
  if (!module2.exports) throw new Error(`${filename} is damaged`);
  loaded.set(name2, module2.exports);
  return module2.exports;
}
function writeCaches(folder, hook) {
  const draft = `${folder}/draft-${process.pid}`;
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 448 });
    fs.writeFileSync(draft, "probe", { mode: 384 });
    hook.warmUp();
    for (const [file, script] of uncached) {
      const data = script.createCachedData();
      fs.writeFileSync(draft, Buffer.concat([data, data]), { mode: 384 });
      fs.renameSync(draft, file);
    }
    for (const name2 of fs.readdirSync(folder))
      if (Date.now() - fs.statSync(`${folder}/${name2}`).mtimeMs > WEEK) fs.rmSync(`${folder}/${name2}`);
  } catch {
    fs.unlink(draft, () => {
    });
  }
}
async function launch(name2) {
  if (!define_BUILDS_default[name2]) throw new Error("there is no such hook");
  const { hook } = load(name2);
  await hook.run(`${__dirname}/..`);
  if (cacheFolder && uncached.size > 0) writeCaches(cacheFolder, hook);
  process.exit(0);
}
var name = process.argv[2] ?? "";
launch(name).catch((error) => {
  fs.writeSync(2, `Bollard could not run its ${name} hook: ${error}
`);
  process.exitCode = name === "pre-tool-use" ? 2 : 1;
});
