// The one file that hooks.json starts. It loads a bundle with V8's code cache, which skips most parsing and compiling.
import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { Script } from "node:vm";
import type { Hook } from "./hook.ts";

/** A hash of each bundle, filled in by the build. */
declare const BUILDS: Readonly<Record<string, string>>;

const DAY = 86_400_000;

/** V8 trusts the cache blindly and would crash on a damaged one, so it is stored twice and the halves must agree. */
function readCache(file: string): Buffer | undefined {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    const both = readFileSync(file);
    const half = both.subarray(0, both.length / 2);
    return half.equals(both.subarray(half.length)) ? half : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(folder: string, file: string, script: Script, hook: Hook): void {
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    for (const name of readdirSync(folder)) {
      if (Date.now() - statSync(`${folder}/${name}`).mtimeMs > 7 * DAY) rmSync(`${folder}/${name}`, { force: true });
    }
    hook.warmUp();
    const data = script.createCachedData();
    writeFileSync(draft, Buffer.concat([data, data]), { mode: 0o600 });
    renameSync(draft, file);
  } catch {
    // Without a cache the next call is only slower.
    try {
      rmSync(draft);
    } catch {}
  }
}

async function launch(name: string): Promise<void> {
  const { env, version, platform, arch } = process;
  const bundle = `${__dirname}/${name}.cjs`;
  const home = platform === "win32" ? env.USERPROFILE : env.HOME;
  const claudeFolder = env.CLAUDE_CONFIG_DIR || (home && `${home}/.claude`);
  const folder = claudeFolder && /^(?:[\\/]|[a-z]:)/i.test(claudeFolder) ? `${claudeFolder}/bollard/cache` : undefined;
  // The time of change covers a bundle that was edited after the build.
  const file = `${folder}/${name}-${BUILDS[name]}-${Math.round(statSync(bundle).mtimeMs)}-${version}-${platform}-${arch}`;

  const cachedData = folder ? readCache(file) : undefined;
  const script = new Script(`(function (module, require) {${readFileSync(bundle, "latin1")}\n})`, {
    filename: bundle,
    cachedData,
  });
  const loaded: { exports?: { hook: Hook } } = {};
  script.runInThisContext()(loaded, require);
  if (!loaded.exports) throw new Error(`${bundle} is empty`);
  await loaded.exports.hook.run(`${__dirname}/..`);
  if (folder && (!cachedData || script.cachedDataRejected)) writeCache(folder, file, script, loaded.exports.hook);
}

const name = process.argv[2] ?? "";

launch(name).catch((error: unknown) => {
  writeSync(2, `Bollard could not run its ${name} hook: ${error}\n`);
  // Exit code 2 blocks a tool call. For any other event the work goes on, and the client shows the message.
  process.exitCode = name === "pre-tool-use" ? 2 : 1;
});
