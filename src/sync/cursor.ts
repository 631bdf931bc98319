import { JsonDocument } from "../config/jsonc-edit.ts";
import { join } from "../support/paths.ts";
import { unique } from "../support/text.ts";
import { hasValues, type Permission, permissionsOf, type Writer } from "./plan.ts";

/** Cursor matches a shell rule on the program alone, so a narrower rule would silently become a wider one. */
function tokenFor({ tool, pattern }: Permission): string | undefined {
  if (tool === "Bash") {
    const program = pattern === undefined ? "*" : /^([^\s*]+) \*$/.exec(pattern)?.[1];
    return program && `Shell(${program})`;
  }
  const path = pattern?.replace(/^\/(?!\/)/, "").replace(/^\/\//, "/") ?? "**";
  return tool === "Read" ? `Read(${path})` : tool === "Edit" || tool === "Write" ? `Write(${path})` : undefined;
}

export const cursorPermissions: Writer = (input) => {
  const permissions = permissionsOf(input);
  if (hasValues(input))
    input.warn("Cursor: it has no setting for environment variables, so sync.env does not reach it.");
  if (permissions.length === 0) return undefined;
  input.warn(
    "Cursor: it may ignore permissions in a project's .cursor/cli.json. If it does, copy them to ~/.cursor/cli-config.json.",
  );
  const document = JsonDocument.open(join(input.facts.config.root, ".cursor/cli.json"));
  const isExpressible = (permission: Permission): boolean =>
    permission.decision !== "ask" && tokenFor(permission) !== undefined;
  for (const { text, decision } of permissions.filter((each) => !isExpressible(each)))
    input.warn(`Cursor: it cannot express ${decision} ${text}, which was left out.`);

  for (const list of ["allow", "deny"]) {
    const tokens = unique(permissions.flatMap((each) => (each.decision === list && tokenFor(each)) || []));
    if (!input.merge || document.get(["permissions", list]) === undefined) document.set(["permissions", list], tokens);
    else document.addAll(["permissions", list], tokens);
  }
  return { path: document.file, before: document.original, after: document.text };
};
