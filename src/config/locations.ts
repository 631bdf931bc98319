import type { Workspace } from "../model/workspace.ts";
import { ancestry, isWithin, join } from "../support/paths.ts";
import { exists } from "../support/read.ts";

export type Scope = "user" | "project" | "local" | "managed";

/** No variable moves it, since a project's settings can set variables. */
export function managedFolder(): string {
  if (process.platform === "darwin") return "/Library/Application Support/ClaudeCode";
  return process.platform === "win32" ? "C:/Program Files/ClaudeCode" : "/etc/claude-code";
}

/** The nearest folder with `.claude` or `.git`, so that a session started in a subfolder finds the project's policy. */
export function configRoot(start: string, home: string): string {
  const candidates = ancestry(start).filter((folder) => folder === start || !isWithin(home, folder));
  return candidates.find((folder) => exists(join(folder, ".claude")) || exists(join(folder, ".git"))) ?? start;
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
