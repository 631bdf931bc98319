"use strict";

// <define:BUILDS>
var define_BUILDS_default = { background: "97d47b556160b113", "config-change": "7b73e1cd4b73a75f", notification: "973865cea80d56d8", "parts/adapters": "acdc7f850bc79e95", "parts/after-call": "80795b2898d4944d", "parts/agent-changes": "7791daa6228d80b2", "parts/ages": "44bdbd3590ba8e93", "parts/archives": "4dd7d2f3e204531f", "parts/at-risk": "21531ecee265f98d", "parts/awk-actions": "6ece4039d37578cc", "parts/before-call": "3138a2a4607cfc60", "parts/before-commit": "d72318886ef7921b", "parts/by-context": "12ee17bea669873d", "parts/calls": "9770dcb6bf8fb402", "parts/commands": "fc95e3b0fd67394b", "parts/commit": "c3178167ff28ca44", "parts/contents": "f4045527059b1e56", "parts/cross-spawn": "b8df901a2ab97a10", "parts/editing": "6b3e4c3a0166c7e7", "parts/guarded": "e305a6e8b9315876", "parts/hints": "6dbdcfc6d52dcfe5", "parts/hookify-format": "19315f4d09b44379", "parts/ignore": "9fe85612a3475015", "parts/investigate": "b7b3e80effa20055", "parts/jsonc-parser": "c2bc6cc9e23fb3f0", "parts/made": "306f126fde695ca2", "parts/mcp": "b25e259e6c28772a", "parts/merged": "675ba26801705255", "parts/minimatch": "e4913f408220c37e", "parts/mirror": "899aabc580f22cdb", "parts/overwrites": "9037977641409723", "parts/plain": "f2d6c03a239f43a5", "parts/plumbing": "908cd3590baadddc", "parts/prune": "c4b55d04c66b1bf8", "parts/shell-quote": "68ca4928d364f108", "parts/specialists": "24723af1f0d71bab", "parts/sql": "f689b9b715ee5684", "parts/task-runners": "0f45d262e2d44916", "parts/toml-patch": "d8b557fe3086c17e", "parts/turn": "33f05b1a443638dd", "parts/turn-copy": "1bd44449abfa46e9", "parts/unlisted": "ed96d28504f43b7b", "parts/validate": "c3521cf2e4a5fe2b", "parts/windows": "0735750ac782efc2", "parts/yaml": "afa69e7fd61ddcc7", "post-tool-use": "6f8afb70f9601908", "pre-tool-use": "7395760629ace7ec", resident: "aa60c9ffb6e83320", "session-start": "00ec3cffdef682a5", stop: "2e781534fc930902", "user-prompt": "764884c4e61e0979" };

// src/hooks/launcher.ts
var fs = require("fs");
var { Script } = require("vm");
var OLDEST_NODE = 20;
var WEEK = 7 * 864e5;
var { env, version, platform, arch } = process;
var home = platform === "win32" ? env.USERPROFILE : env.HOME;
var claudeFolder = env.CLAUDE_CONFIG_DIR || home && `${home}/.claude` || "";
var cacheFolder = claudeFolder[0] === "/" || claudeFolder[1] === ":" ? `${claudeFolder}/bollard/cache` : void 0;
var loaded = /* @__PURE__ */ new Map();
var uncached = /* @__PURE__ */ new Map();
var scratch = Buffer.allocUnsafeSlow(2 * 1024 * 1024);
function withFile(file, task) {
  var _a2;
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | ((_a2 = fs.constants.O_NONBLOCK) != null ? _a2 : 0));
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
var EAGER = ["parts/before-call", "parts/after-call"];
function compiledWhole(source, filename) {
  const { setFlagsFromString } = require("v8");
  setFlagsFromString("--no-lazy");
  try {
    return new Script(source, { filename });
  } finally {
    setFlagsFromString("--lazy");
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
  const isEager = !cachedData && cacheFolder !== void 0 && EAGER.includes(name2);
  const script = isEager ? compiledWhole(source, filename) : new Script(source, { filename, cachedData });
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
  await hook.run(`${__dirname}/..`, process.argv[3]);
  if (cacheFolder && uncached.size > 0) writeCaches(cacheFolder, hook);
  process.exit(0);
}
function refuseOldNode(name2) {
  const advice = `Bollard needs Node ${OLDEST_NODE} or later, but ${process.execPath} is ${version}, so it denies every tool call. Install a newer Node from nodejs.org or with your version manager, and restart the agent from a terminal in which node --version shows it.`;
  if (name2 === "pre-tool-use") {
    fs.writeSync(2, `${advice}
`);
    process.exitCode = 2;
  } else if (name2 === "session-start" || name2 === "user-prompt") {
    fs.writeSync(1, `${JSON.stringify({ systemMessage: advice })}
`);
  }
}
var _a;
var name = process.argv[2] === "post-edit" ? "post-tool-use" : (_a = process.argv[2]) != null ? _a : "";
if (Number.parseInt(version.slice(1), 10) < OLDEST_NODE) refuseOldNode(name);
else
  launch(name).catch((error) => {
    fs.writeSync(2, `Bollard could not run its ${name} hook: ${error}
`);
    process.exitCode = name === "pre-tool-use" ? 2 : 1;
  });
