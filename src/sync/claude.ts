import { JsonDocument } from "../config/jsonc-edit.ts";
import { SYNCED_VALUE_FILES } from "../facts/secret-files.ts";
import { join } from "../support/paths.ts";
import { unique } from "../support/text.ts";
import { asGlob } from "./paths.ts";
import { DECISIONS, hasValues, type Writer } from "./plan.ts";

const asRule = (tool: string) => (pattern: string) =>
  `${tool}(${pattern.startsWith("~/") ? pattern : pattern.includes("/") ? `./${asGlob(pattern)}` : asGlob(pattern)})`;

export const claudeSettings: Writer = (input) => {
  const { facts, paths, permissions, values, merge } = input;
  const document = JsonDocument.open(join(facts.config.root, SYNCED_VALUE_FILES.claude));
  const protective = [...paths.exact.map(asRule("Read")), ...paths.readOnly.map(asRule("Edit"))];
  for (const decision of DECISIONS) {
    const rules = unique([...(permissions[decision] ?? []), ...(decision === "deny" ? protective : [])]);
    if (merge) document.addAll(["permissions", decision], rules);
    else if (rules.length > 0) document.set(["permissions", decision], rules);
    else document.remove(["permissions", decision]);
  }
  if (!merge && hasValues(input)) document.set(["env"], values);
  for (const [name, value] of Object.entries(values)) document.set(["env", name], value);
  return { path: document.file, before: document.original, after: document.text, holdsValues: hasValues(input) };
};
