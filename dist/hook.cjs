"use strict";

// <define:BUILDS>
var define_BUILDS_default = { "pre-tool-use": "ff7d07edc3a97d6a", "post-tool-use": "d068d6b455ee52c9", "post-edit": "7b6983edac97c8b4", "user-prompt": "ee27f4736be26298", "session-start": "5fdca76c058\
80ef9", stop: "f52b86ab6afbb35b", notification: "4b73041f6a8eafee", "config-change": "f7138078d81145fc" };

// src/hooks/launcher.ts
var import_node_fs = require("node:fs");
var import_node_vm = require("node:vm");
var DAY = 864e5;
function readCache(file) {
  try {
    if (!(0, import_node_fs.statSync)(file, { throwIfNoEntry: false })?.isFile()) return void 0;
    const both = (0, import_node_fs.readFileSync)(file);
    const half = both.subarray(0, both.length / 2);
    return half.equals(both.subarray(half.length)) ? half : void 0;
  } catch {
    return void 0;
  }
}
function writeCache(folder, file, script, hook) {
  const draft = `${file}.${process.pid}`;
  try {
    (0, import_node_fs.mkdirSync)(folder, { recursive: true, mode: 448 });
    (0, import_node_fs.accessSync)(folder, import_node_fs.constants.W_OK);
    for (const name2 of (0, import_node_fs.readdirSync)(folder)) {
      if (Date.now() - (0, import_node_fs.statSync)(`${folder}/${name2}`).mtimeMs > 7 * DAY) (0, import_node_fs.rmSync)(`${folder}/${name2}`, { force: true });
    }
    hook.warmUp();
    const data = script.createCachedData();
    (0, import_node_fs.writeFileSync)(draft, Buffer.concat([data, data]), { mode: 384 });
    (0, import_node_fs.renameSync)(draft, file);
  } catch {
    try {
      (0, import_node_fs.rmSync)(draft);
    } catch {
    }
  }
}
async function launch(name2) {
  const { env, version, platform, arch } = process;
  const bundle = `${__dirname}/${name2}.cjs`;
  const home = platform === "win32" ? env.USERPROFILE : env.HOME;
  const claudeFolder = env.CLAUDE_CONFIG_DIR || home && `${home}/.claude`;
  const folder = claudeFolder && /^(?:[\\/]|[a-z]:)/i.test(claudeFolder) ? `${claudeFolder}/bollard/cache` : void 0;
  const file = `${folder}/${name2}-${define_BUILDS_default[name2]}-${Math.round((0, import_node_fs.statSync)(bundle).mtimeMs)}-${version}-${platform}-${arch}`;
  const cachedData = folder ? readCache(file) : void 0;
  const script = new import_node_vm.Script(`(function (module, require) {${(0, import_node_fs.readFileSync)(bundle, "latin1")}
})`, {
    filename: bundle,
    cachedData
  });
  const loaded = {};
  script.runInThisContext()(loaded, require);
  if (!loaded.exports) throw new Error(`${bundle} is empty`);
  await loaded.exports.hook.run(`${__dirname}/..`);
  if (folder && (!cachedData || script.cachedDataRejected)) writeCache(folder, file, script, loaded.exports.hook);
}
var name = process.argv[2] ?? "";
launch(name).catch((error) => {
  (0, import_node_fs.writeSync)(2, `Bollard could not run its ${name} hook: ${error}
`);
  process.exitCode = name === "pre-tool-use" ? 2 : 1;
});
