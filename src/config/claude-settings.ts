// What Bollard reads from Claude Code's own settings files.
import type { Workspace } from "../model/workspace.ts";
import { stringsOf } from "../state/store.ts";
import { isRecord } from "../support/errors.ts";
import { isWithin, parentOf } from "../support/paths.ts";
import { readText } from "../support/read.ts";
import { unique } from "../support/text.ts";
import { escapeGlob } from "../support/wildcard.ts";
import { parseJsonc, valueAt } from "./jsonc.ts";
import { SCOPES, type Scope, settingsFiles } from "./locations.ts";
import { matchesPath } from "./patterns.ts";

export interface DenyRule {
  /** As written, such as `Read(./.env)`. */
  readonly text: string;
  readonly file: string;
  readonly scope: Scope;
  readonly stops: "read" | "edit";
  covers(path: string): boolean;
}

export function parseClaudeSettings(text: string | undefined): unknown {
  const parsed = text === undefined ? undefined : parseJsonc(text);
  return parsed && "value" in parsed ? parsed.value : undefined;
}

/** `//path` is absolute, `~/path` in the home folder, `/path` relative to `base`, and any other to the project. */
function coverage(pattern: string, base: string, { project, home }: Workspace): (path: string) => boolean {
  if (pattern.startsWith("//"))
    return (path) => matchesPath(pattern.slice(1).replace(/^\/([a-z])\//, drive), path, "/", home);
  if (pattern.startsWith("/")) return (path) => matchesPath(escapeGlob(base) + pattern, path, "/", home);
  if (pattern.startsWith("~/")) return (path) => matchesPath(pattern, path, "/", home);
  return (path) => isWithin(path, project) && matchesPath(pattern, path, project, home);
}

const drive = (start: string, letter: string): string => (process.platform === "win32" ? `${letter}:/` : start);

export function readDenyRules(workspace: Workspace, root: string): DenyRule[] {
  // Claude Code reads the settings of the folder that the session started in, which may lie below the root.
  const places = SCOPES.flatMap((scope) =>
    unique(scope === "project" || scope === "local" ? [root, workspace.project] : [root]).map((folder) => ({
      scope,
      folder,
    })),
  );
  return places.flatMap(({ scope, folder }) => {
    const file = settingsFiles(workspace, folder)[scope];
    const base = scope === "user" ? parentOf(file) : folder;
    return stringsOf(valueAt(parseClaudeSettings(readText(file)), ["permissions", "deny"])).flatMap((text) => {
      const [, tool, pattern] = /^(Read|Edit|Write)\((.+)\)$/.exec(text.trim()) ?? [];
      if (!pattern) return [];
      return {
        text,
        file,
        scope,
        stops: tool === "Read" ? "read" : "edit",
        covers: coverage(pattern, base, workspace),
      };
    });
  });
}

export const isBollardPlugin = (id: string): boolean => /^bollard(?:@|$)/.test(id);

/** The settings that stop Bollard's hooks from running, each as the user would find it in the file. */
export function switchesOff(settings: unknown): string[] {
  if (!isRecord(settings)) return [];
  const plugins = Object.entries(isRecord(settings.enabledPlugins) ? settings.enabledPlugins : {});
  const env = isRecord(settings.env) ? Object.keys(settings.env) : [];
  return [
    ...["disableAllHooks", "allowManagedHooksOnly"].filter((key) => settings[key]).map((key) => `"${key}": true`),
    ...plugins.filter(([id, on]) => isBollardPlugin(id) && !on).map(([id]) => `"${id}": false`),
    ...env.filter((name) => /^CLAUDE_CODE_(?:SIMPLE|SAFE_MODE)$/.test(name)).map((name) => `"env.${name}"`),
  ];
}

export function enablesBollard(settings: unknown): boolean {
  const plugins = valueAt(settings, ["enabledPlugins"]);
  return isRecord(plugins) && Object.entries(plugins).some(([id, on]) => isBollardPlugin(id) && on);
}
