import { JsonDocument } from "../config/jsonc-edit.ts";
import { isRecord } from "../support/errors.ts";
import { join } from "../support/paths.ts";
import { exists } from "../support/read.ts";
import { hasValues, type Permission, permissionsOf, type Writer } from "./plan.ts";

const TOOLS: Readonly<Record<string, string>> = {
  Bash: "bash",
  Read: "read",
  Edit: "edit",
  Write: "edit",
  Grep: "grep",
  Glob: "glob",
  WebFetch: "webfetch",
  WebSearch: "websearch",
  Agent: "task",
  Task: "task",
  Skill: "skill",
};

const TAKES_PATTERNS = ["bash", "read", "edit"];

/** The last rule that matches wins, so the catch-all goes first, then what is allowed, and denials last. */
function add(document: JsonDocument, tool: string, { pattern = "*", decision }: Permission): void {
  const path = ["permission", tool];
  const current = document.get(path);
  if (pattern === "*" && !isRecord(current)) {
    document.set(path, decision);
    return;
  }
  if (!isRecord(current)) document.set(path, typeof current === "string" ? { "*": current } : {});
  const afterCatchAll = document.get([...path, "*"]) === undefined ? 0 : 1;
  // OpenCode's `*` crosses folders.
  const key =
    tool === "bash"
      ? pattern
      : pattern
          .replace(/\*\*\/?/g, "*")
          .replace(/\*\*/g, "*")
          .replace(/^\/(?!\/)/, "");
  if (decision !== "allow" && key !== "*") document.remove([...path, key]);
  document.set([...path, key], decision, key === "*" ? 0 : decision === "allow" ? afterCatchAll : undefined);
}

export const opencodeConfig: Writer = (input) => {
  const permissions = permissionsOf(input);
  if (hasValues(input))
    input.warn("OpenCode: it has no setting for environment variables, so sync.env does not reach it.");
  if (permissions.length === 0) return undefined;
  const [plain, commented] = [
    join(input.facts.config.root, "opencode.json"),
    join(input.facts.config.root, "opencode.jsonc"),
  ];
  const document = JsonDocument.open(exists(commented) && !exists(plain) ? commented : plain);
  if (document.get(["permissions"]))
    input.warn(
      'OpenCode: this file has the "permissions" list of version 2. Bollard writes the "permission" object of version 1.',
    );

  const whole = document.get(["permission"]);
  if (!input.merge || typeof whole === "string") document.set(["permission"], input.merge ? { "*": whole } : {});
  for (const permission of permissions) {
    const tool = Object.hasOwn(TOOLS, permission.tool) ? TOOLS[permission.tool] : undefined;
    if (tool && (!permission.pattern || TAKES_PATTERNS.includes(tool))) add(document, tool, permission);
    else input.warn(`OpenCode: it cannot express ${permission.decision} ${permission.text}, which was left out.`);
  }
  if (Object.keys(document.get(["permission"]) ?? {}).indexOf("*") > 0)
    input.warn('OpenCode: the last matching rule wins, so move "*" to the top of "permission".');
  const isSame =
    document.original !== undefined && JSON.stringify(whole) === JSON.stringify(document.get(["permission"]));
  return { path: document.file, before: document.original, after: isSame ? document.original : document.text };
};
