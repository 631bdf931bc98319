import type { Workspace } from "../model/workspace.ts";
import { pausedUntil } from "../state/pause.ts";
import { once } from "../support/memo.ts";
import { type DenyRule, readDenyRules } from "./claude-settings.ts";
import { readHookifyRules } from "./hookify.ts";
import type { HookifyRule } from "./hookify-format.ts";
import { type IgnoreFile, readIgnoreFiles } from "./ignore-files.ts";
import { type Layer, readLayers } from "./layers.ts";
import { configRoot } from "./locations.ts";
import { type Merged, mergeLayers, type Withheld } from "./merge.ts";
import { matchesPath } from "./patterns.ts";

/** Everything that users have told Bollard, from every place where they can. */
export interface Config extends Merged {
  /** The folder that holds the project's `.claude`, and that path patterns start from. */
  readonly root: string;
  readonly layers: readonly Layer[];
  readonly withheld: readonly Withheld[];
  /** The same config as if only the managed layer existed: the floor under every verdict. */
  readonly managed?: Config;
  matches(patterns: readonly string[], path: string): boolean;
  pausedUntil(): Date | undefined;
  hookifyRules(): readonly HookifyRule[];
  ignoreFiles(): readonly IgnoreFile[];
  denyRules(): readonly DenyRule[];
}

function fromLayers(workspace: Workspace, root: string, layers: readonly Layer[]): Config {
  const { merged, withheld } = mergeLayers(layers);
  return {
    ...merged,
    root,
    layers,
    withheld,
    matches: (patterns, path) => patterns.some((pattern) => matchesPath(pattern, path, root, workspace.home)),
    pausedUntil: once(() => pausedUntil(workspace, root)),
    hookifyRules: once(() => readHookifyRules(workspace, root)),
    ignoreFiles: once(() => readIgnoreFiles(root, [".claudeignore", ...merged.files.ignoreFiles])),
    denyRules: once(() => readDenyRules(workspace, root)),
  };
}

/** As if no config file existed. */
export const bare = (workspace: Workspace, root: string): Config => fromLayers(workspace, root, []);

export function loadConfig(workspace: Workspace): Config {
  const root = configRoot(workspace.project, workspace.home);
  const layers = readLayers(workspace, root);
  const config = fromLayers(workspace, root, layers);
  const managed = layers.filter((layer) => layer.scope === "managed");
  if (managed.length === 0) return config;
  return { ...config, managed: { ...fromLayers(workspace, root, managed), pausedUntil: () => undefined } };
}
