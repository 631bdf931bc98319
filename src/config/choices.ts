// The fixed choices of the config. They stand apart from the schema, which most hook runs never load.

export const CONFIG_VERSION = 1;
export const PRESETS = ["audit", "standard", "strict"] as const;
export const IGNORE_FILES = [".cursorignore", ".codeiumignore", ".clineignore", ".aiignore"] as const;
export const SYNC_TARGETS = [
  "claude",
  "cursor",
  "codex",
  "opencode",
  "windsurf",
  "codeium",
  "cline",
  "copilot",
] as const;
export const OCCASIONS = ["input", "finish", "stop"] as const;

export const isExemption = (rule: { readonly action?: unknown }): boolean =>
  rule.action === "exempt" || rule.action === "allow";
