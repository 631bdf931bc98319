// After any tool but the editing ones, which have a hook of their own.
import { refreshEnvFolders } from "../facts/env-folders.ts";
import { toolNameOf, toolResultOf } from "../host/events.ts";
import { resolvePath } from "../support/paths.ts";
import { maskResult } from "../workflow/masking.ts";
import { defineHook } from "./hook.ts";

export const hook = defineHook({
  events: ["PostToolUse"],
  rehearse: (facts) => facts.scanner().maskDeep({ stdout: "see https://example.com/path" }),
  handle({ payload, facts }) {
    const { output, worktree } = toolResultOf(payload);
    if (worktree !== undefined)
      facts.session.note("worktree", [worktree && facts.files.real(resolvePath(facts.workspace.cwd, worktree))]);
    const tool = toolNameOf(payload);
    if (!/^(?:Read|Grep|Glob|Web\w+)$/.test(tool)) refreshEnvFolders(facts);
    const masked = maskResult(tool, output, facts);
    if (!masked) return {};
    const context = `Bollard masked secrets in this result (${masked.labels}). The real values are intact where they came from: never write a placeholder in their place.`;
    return {
      output: masked.output,
      context: facts.session.untold([context])[0],
      notices: facts.session.untold([`Bollard masked ${masked.labels} in a tool's result.`]),
    };
  },
});
