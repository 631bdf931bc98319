import type { Workspace } from "../model/workspace.ts";
import { ancestry, isWithin, join } from "../support/paths.ts";
import { exists } from "../support/read.ts";

export type Scope = "user" | "project" | "local" | "managed";

/** No variable moves it, since a project's settings can set variables. */
export function managedFolder(): string {
  if (process.platform === "darwin") return "/Library/Application Support/ClaudeCode";
  return process.platform === "win32" ? "C:/Program Files/ClaudeCode" : "/etc/claude-code";
}

/**
 * So that a session started in a subfolder finds the project's policy: the nearest folder of the repository that has a
 * Bollard config, or else the nearest with `.claude` or `.git`.
 */
export function configRoot(start: string, home: string): string {
  const candidates = ancestry(start).filter((folder) => folder === start || !isWithin(home, folder));
  const having =
    (...names: string[]) =>
    (folder: string) =>
      names.some((name) => exists(join(folder, name)));
  const top = candidates.findIndex(having(".git"));
  if (top === 0) return start;
  const configured = candidates.slice(0, top + 1).find(having(".claude/bollard.json", ".claude/bollard.local.json"));
  return configured ?? candidates.find(having(".claude", ".git")) ?? start;
}

function byScope(workspace: Workspace, root: string, name: string, managedName: string): Record<Scope, string> {
  return {
    user: `${workspace.claudeFolder}/${name}.json`,
    project: join(root, `.claude/${name}.json`),
    local: join(root, `.claude/${name}.local.json`),
    managed: `${managedFolder()}/${managedName}.json`,
  };
}

export const configFiles = (workspace: Workspace, root: string): Record<Scope, string> =>
  byScope(workspace, root, "bollard", "bollard");

/** Claude Code's own settings. */
export const settingsFiles = (workspace: Workspace, root: string): Record<Scope, string> =>
  byScope(workspace, root, "settings", "managed-settings");

/** In the order in which they apply. */
export const SCOPES: readonly Scope[] = ["user", "project", "local", "managed"];
