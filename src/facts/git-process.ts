// Looking at a repository must not run its code, and must not get in the way of the user's own git.
import { spawnSync } from "node:child_process";
import type { Workspace } from "../model/workspace.ts";
import { memoize } from "../support/memo.ts";
import { exists, MEGABYTE } from "../support/read.ts";

const INERT = [
  "core.fsmonitor=",
  "core.hooksPath=/dev/null",
  "protocol.allow=never",
  "log.showSignature=false",
  "diff.autoRefreshIndex=false",
  "core.quotePath=false",
];

/** The subcommands that compare file contents, and so would start clean filters. */
const READS_CONTENT = new Set(["status", "diff", "ls-files"]);

export interface GitOptions {
  readonly input?: string;
  /** Exit codes besides 0 that are an answer. */
  readonly accept?: number;
  readonly indexFile?: string;
}

export class GitProcess {
  constructor(
    private readonly workspace: Workspace,
    private readonly deadline: number,
  ) {}

  /** Undefined when git is missing, fails or runs out of time. */
  run(folder: string, args: readonly string[], options: GitOptions = {}): string | undefined {
    const overrides = READS_CONTENT.has(args[0] ?? "") ? this.filtersOff(folder) : [];
    return overrides && this.spawn(folder, [...overrides.flatMap((setting) => ["-c", setting]), ...args], options);
  }

  readonly settings = memoize((folder): ReadonlyMap<string, string> | undefined => {
    const entries = this.spawn(folder, ["config", "-z", "--list"], {})?.split("\0");
    return (
      entries && new Map(entries.map((entry) => [entry.split("\n", 1)[0] ?? "", entry.slice(entry.indexOf("\n") + 1)]))
    );
  });

  private filtersOff(folder: string): string[] | undefined {
    const settings = this.settings(folder);
    const keys = [...(settings?.keys() ?? [])].filter((key) => /^filter\..*\.(?:clean|process|required)$/s.test(key));
    // `-c` cannot name a filter that has "=" in its name, so such a repository is not looked at.
    if (!settings || keys.some((key) => key.includes("="))) return undefined;
    return keys.map((key) => `${key}=${key.endsWith(".required") ? "false" : ""}`);
  }

  private spawn(folder: string, args: readonly string[], { input, accept, indexFile }: GitOptions): string | undefined {
    const timeout = this.deadline - Date.now();
    if (timeout <= 0 || [folder, ...args].some((arg) => arg.includes("\0"))) return undefined;
    const { env, home } = this.workspace;
    const inherited = Object.entries(env).filter(([name]) => !name.startsWith("GIT_"));
    const result = spawnSync(
      "git",
      ["-C", folder, "--no-pager", ...INERT.flatMap((setting) => ["-c", setting]), ...args],
      {
        // Windows looks for a program in the working directory first, so that must not be the repository.
        cwd: exists(home) ? home : "/",
        env: {
          ...Object.fromEntries(inherited),
          GIT_INDEX_FILE: indexFile,
          GIT_NO_LAZY_FETCH: "1",
          GIT_OPTIONAL_LOCKS: "0",
          GIT_TERMINAL_PROMPT: "0",
          LC_ALL: "C",
        },
        input,
        encoding: "utf8",
        timeout,
        killSignal: "SIGKILL",
        maxBuffer: 256 * MEGABYTE,
        windowsHide: true,
      },
    );
    return result.status === 0 || result.status === accept ? result.stdout : undefined;
  }
}
