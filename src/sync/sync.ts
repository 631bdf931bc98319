import { SYNC_TARGETS } from "../config/choices.ts";
import type { Facts } from "../facts/facts.ts";
import { parseDotenv } from "../secrets/dotenv.ts";
import { messageOf, UserError } from "../support/errors.ts";
import { isWithin, resolvePath } from "../support/paths.ts";
import { unique } from "../support/text.ts";
import { claudeSettings } from "./claude.ts";
import { codexConfig } from "./codex.ts";
import { cursorPermissions } from "./cursor.ts";
import { ignoring, isTracked } from "./gitignore.ts";
import { copilotText, ignoreFile } from "./ignore-files.ts";
import { opencodeConfig } from "./opencode.ts";
import { protectedPaths } from "./paths.ts";
import { type FileChange, hasValues, permissionsOf, type SyncInput, type Writer } from "./plan.ts";

const codeiumIgnore = ignoreFile(".codeiumignore");

const WRITERS: Readonly<Record<(typeof SYNC_TARGETS)[number], readonly Writer[]>> = {
  claude: [claudeSettings],
  cursor: [ignoreFile(".cursorignore"), cursorPermissions],
  codex: [codexConfig],
  opencode: [opencodeConfig],
  windsurf: [codeiumIgnore],
  codeium: [codeiumIgnore],
  cline: [ignoreFile(".clineignore")],
  copilot: [],
};

const DEFAULT_ENV_FILES = [".env.agents", ".env.local", ".env"];

export interface SyncPlan {
  /** In the order in which to write them: .gitignore comes before what it must hide. */
  readonly changes: readonly FileChange[];
  /** What the other agents gain or lose by it, in words. */
  readonly loosens: readonly string[];
  readonly warnings: readonly string[];
  readonly errors: readonly string[];
  readonly copilot: string | undefined;
}

function valuesFor({ config, files, workspace }: Facts, warn: (message: string) => void): Record<string, string> {
  const { env = [], envFiles = DEFAULT_ENV_FILES } = config.sync;
  const sources = envFiles.map((name) => parseDotenv(files.text(resolvePath(config.root, name)) ?? ""));
  const entries = env.flatMap((name) => {
    const value =
      sources.map((entries) => entries.findLast((entry) => entry.name === name)?.value).find(Boolean) ??
      workspace.env[name];
    if (!value) warn(`${name} has no value in ${envFiles.join(", ")} or the environment, so it was left out.`);
    return value ? [[name, value]] : [];
  });
  return Object.fromEntries(entries);
}

export function planSync(facts: Facts): SyncPlan {
  const { targets = SYNC_TARGETS, permissions = {}, merge = true } = facts.config.sync;
  const warnings: string[] = [];
  const errors: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const input: SyncInput = {
    facts,
    paths: protectedPaths(facts),
    permissions,
    values: valuesFor(facts, warn),
    merge,
    warn,
  };

  const pathsOnly = targets.filter((target) => ["windsurf", "cline", "copilot"].includes(target));
  if (pathsOnly.length > 0 && (hasValues(input) || permissionsOf(input).length > 0))
    warn(`${pathsOnly.join(", ")}: only the protected paths can be expressed there, not permissions or variables.`);
  const pathless = targets.filter((target) => target === "codex" || target === "opencode");
  if (pathless.length > 0 && facts.config.sync.targets)
    warn(`${pathless.join(", ")}: the protected paths are not written there.`);

  const changes = unique(targets.flatMap((target) => WRITERS[target])).flatMap((writer) => {
    try {
      const change = writer(input);
      const real = change && facts.files.real(change.path);
      if (change && real && !isWithin(real, facts.files.real(facts.config.root)))
        throw new UserError(
          `${facts.display(change.path)} leads out of the project, to ${real}. It was left as it is.`,
        );
      if (change?.holdsValues && isTracked(facts, change.path) !== false) {
        const name = facts.display(change.path);
        throw new UserError(
          `${name} is tracked by git, or git cannot say, so no value goes into it and it was left as it is. Run \`git rm --cached ${name}\` first.`,
        );
      }
      return change ?? [];
    } catch (error) {
      errors.push(facts.scanner().mask(messageOf(error)));
      return [];
    }
  });
  const hidden = ignoring(
    facts,
    changes.filter(({ holdsValues }) => holdsValues).map(({ path }) => path),
  );
  return {
    changes: [...(hidden.after === (hidden.before ?? "") ? [] : [hidden]), ...changes],
    loosens: [
      ...(permissions.allow?.length ? [`allows ${permissions.allow.join(", ")}`] : []),
      ...(hasValues(input) ? [`copies the values of ${Object.keys(input.values).join(", ")}`] : []),
      ...(merge ? [] : ["replaces the permissions that are there now"]),
    ],
    warnings,
    errors,
    copilot: targets.includes("copilot") ? copilotText(input.paths) : undefined,
  };
}
