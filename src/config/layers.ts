import type { Workspace } from "../model/workspace.ts";
import { isTrusted } from "../state/trust.ts";
import { isWithin } from "../support/paths.ts";
import { exists, MEGABYTE, readText } from "../support/read.ts";
import { splitLines } from "../support/text.ts";
import { configFiles, SCOPES, type Scope } from "./locations.ts";
import type { Settings } from "./schema.ts";
import { type Problem, readSettings } from "./validate.ts";

export interface Layer {
  readonly scope: Scope;
  readonly file: string;
  readonly text: string;
  readonly settings: Settings;
  /** It may loosen. */
  readonly trusted: boolean;
  readonly problems: readonly Problem[];
}

function readLayer(workspace: Workspace, root: string, scope: Scope, file: string): Layer {
  const text = readText(file, 16 * MEGABYTE);
  if (text === undefined) {
    const problems = [{ file, line: 1, cause: "The file cannot be read. Nothing in it applies." }];
    return { scope, file, text: "", settings: {}, trusted: false, problems };
  }
  const { settings, problems } = readSettings(file, text);
  const garbled = splitLines(text).findIndex((line) => line.includes("\uFFFD"));
  if (garbled !== -1)
    problems.push({ file, line: garbled + 1, cause: "This line is not valid UTF-8. Save the file as UTF-8." });
  if (settings.secrets?.sources && scope !== "user" && scope !== "managed") {
    problems.push({ file, line: 1, cause: '"secrets.sources" counts only in your own config, not in a project.' });
    delete settings.secrets.sources;
  }
  // A project can point CLAUDE_CONFIG_DIR at a folder that it ships, with a "user" config and trust records in it.
  const isShipped = isWithin(workspace.claudeFolder, root) && !isWithin(workspace.home, root);
  const trusted =
    scope === "managed" || (!isShipped && (scope === "user" || isTrusted(workspace.stateFolder, file, text)));
  return { scope, file, text, settings, trusted, problems };
}

export function readLayers(workspace: Workspace, root: string): Layer[] {
  const files = configFiles(workspace, root);
  // In a session started in the home folder, the project's file is the user's file.
  const scopes = SCOPES.filter((scope) => exists(files[scope]) && (scope === "user" || files[scope] !== files.user));
  return scopes.map((scope) => readLayer(workspace, root, scope, files[scope]));
}
