import { variableFolders } from "../facts/env-files.ts";
import type { Facts } from "../facts/facts.ts";
import { holdsVariables } from "../secrets/file-names.ts";
import type { ModuleSettings } from "../secrets/watch.ts";
import { join } from "../support/paths.ts";
import { listed } from "../support/text.ts";
import { audit } from "./record.ts";

/** The tool's result with secrets masked, or undefined if it holds none. */
export function maskResult(
  tool: string,
  output: unknown,
  facts: Facts,
): { output: unknown; labels: string } | undefined {
  if (!facts.config.secrets.mask) return undefined;
  const found = new Set<string>();
  const masked = facts.scanner().maskDeep(output, found);
  if (found.size === 0) return undefined;
  const labels = listed([...found], 10);
  audit(facts, { event: "redaction", tool, subject: labels });
  return { output: masked, labels };
}

/** The hooks module cannot load the config or walk the project, so it is left what it needs. No value is stored. */
export function briefModule(facts: Facts, guardsPrompts: boolean): void {
  const { config, session, files } = facts;
  const folders = variableFolders(facts);
  const envFiles = (folder: string): string[] =>
    files.entries(folder).flatMap(({ name }) => (holdsVariables(name) ? join(folder, name) : []));
  const allowed =
    config.files.allow.length > 0
      ? folders.flatMap(envFiles).filter((path) => config.matches(config.files.allow, path))
      : [];
  const settings: ModuleSettings = {
    mask: config.secrets.mask,
    guardsPrompts,
    ignore: config.secrets.ignore,
    folders,
    allowed,
  };
  session.save("module", settings);
}
