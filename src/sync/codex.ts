import { parse, patch, stringify } from "@decimalturn/toml-patch";
import { SYNCED_VALUE_FILES } from "../facts/secret-files.ts";
import { isRecord, messageOf, UserError } from "../support/errors.ts";
import { join } from "../support/paths.ts";
import { readForEditing } from "../support/write.ts";
import { hasValues, type Permission, permissionsOf, type Writer } from "./plan.ts";

const CHANGES_FILES = ["Edit", "Write", "Bash"];

/** Codex has two switches instead of rules. They never go as far as "never" or "danger-full-access". */
function switchesFor(permissions: readonly Permission[]): Record<string, string> {
  if (permissions.length === 0) return {};
  const mayWrite = permissions.some(({ decision, tool }) => decision === "allow" && CHANGES_FILES.includes(tool));
  const mustNot = permissions.some(
    ({ decision, tool, pattern }) => decision === "deny" && !pattern && tool !== "Bash" && CHANGES_FILES.includes(tool),
  );
  return { approval_policy: "on-request", sandbox_mode: mayWrite && !mustNot ? "workspace-write" : "read-only" };
}

export const codexConfig: Writer = (input) => {
  const permissions = permissionsOf(input);
  if (permissions.length === 0 && !hasValues(input)) return undefined;
  const lost = permissions.filter(
    ({ pattern, tool, decision }) =>
      pattern ||
      ![...CHANGES_FILES, "Read"].includes(tool) ||
      (decision !== "allow" && (tool === "Read" || tool === "Bash")),
  );
  if (lost.length > 0)
    input.warn(
      `Codex: it has only a sandbox mode and an approval policy, so it cannot express ${lost.map(({ decision, text }) => `${decision} ${text}`).join(", ")}.`,
    );

  const path = join(input.facts.config.root, SYNCED_VALUE_FILES.codex);
  const before = readForEditing(path);
  let current: Record<string, unknown>;
  try {
    current = parse(before ?? "");
  } catch (error) {
    // The parser's message quotes the line, which may hold a value.
    throw new UserError(
      `${path} is not valid TOML${/\(\d+, \d+\)/.exec(messageOf(error))?.[0].replace(/\((\d+).*/, " (line $1)") ?? ""}. It was left as it is.`,
    );
  }
  const policy = isRecord(current.shell_environment_policy) ? current.shell_environment_policy : {};
  const set = { ...(input.merge && isRecord(policy.set) ? policy.set : {}), ...input.values };
  const wanted = {
    ...current,
    ...switchesFor(permissions),
    ...(input.merge && current.approval_policy === "untrusted" ? { approval_policy: "untrusted" } : {}),
    ...(hasValues(input) ? { shell_environment_policy: { ...policy, set } } : {}),
  };
  const isCurrent = before !== undefined && JSON.stringify(wanted) === JSON.stringify(current);
  return {
    path,
    before,
    after: isCurrent ? before : before?.trim() ? patch(before, wanted) : stringify(wanted),
    holdsValues: hasValues(input),
  };
};
