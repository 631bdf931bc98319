import { toolCallOf, toolResultOf } from "../host/events.ts";
import { resolvePath } from "../support/paths.ts";
import { afterEdit } from "../workflow/edits/after-edit.ts";
import { maskResult } from "../workflow/masking.ts";
import { audit } from "../workflow/record.ts";
import { defineHook } from "./hook.ts";

export const hook = defineHook({
  events: ["PostToolUse"],
  async handle({ payload, facts }) {
    const { tool, request } = toolCallOf(payload);
    if (request.kind !== "write" && request.kind !== "edit") return {};
    const { output, createdFile, originalText } = toolResultOf(payload);
    const path = facts.files.real(resolvePath(facts.workspace.cwd, request.path));
    if (createdFile) facts.session.note("created", [path]);
    audit(facts, { event: "change", tool, subject: facts.display(path) });
    const masked = maskResult(tool, output, facts);
    const { context, notices } = await afterEdit(path, originalText, facts);
    return { output: masked?.output, context: context.join("\n\n"), notices };
  },
});
