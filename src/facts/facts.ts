import type { Config } from "../config/config.ts";
import type { Workspace } from "../model/workspace.ts";
import type { Scanner } from "../secrets/scanner.ts";
import type { KnownSecret } from "../secrets/variables.ts";
import type { Session } from "../state/session.ts";
import { memoize, once } from "../support/memo.ts";
import { ancestry, isWithin, join, relativeTo } from "../support/paths.ts";
import { projectEnvFiles } from "./env-files.ts";
import { Files } from "./files.ts";
import { GitProcess } from "./git-process.ts";
import { knownSecrets, scannerFor } from "./known-secrets.ts";
import { Repository } from "./repository.ts";
import { type SettingsFile, settingsFiles } from "./settings-secrets.ts";
import { projectRoots } from "./zones.ts";

const ANALYSIS_TIME = 3000;

/** Lazy, memoised questions about one moment. Make a new one after anything has run. */
export class Facts {
  readonly files: Files;
  readonly deadline: number;
  readonly git: GitProcess;
  private readonly repositoryAt: (root: string) => Repository;

  constructor(
    readonly workspace: Workspace,
    readonly config: Config,
    readonly session: Session,
    time = ANALYSIS_TIME,
    known?: Facts,
  ) {
    this.files = known?.files ?? new Files([workspace.cwd, workspace.project, workspace.home, workspace.claudeFolder]);
    this.deadline = known?.deadline ?? Date.now() + time;
    this.git = known?.git ?? new GitProcess(workspace, this.deadline);
    this.repositoryAt = known?.repositoryAt ?? memoize((root) => new Repository(root, this.files, this.git));
  }

  /** The same surroundings, looked at anew. */
  afresh(time?: number): Facts {
    return new Facts(this.workspace, this.config, this.session, time);
  }

  /** The same moment under another config. What is already known about files and git is shared. */
  under(config: Config): Facts {
    return new Facts(this.workspace, config, this.session, 0, this);
  }

  /** The working tree that holds `path`. */
  readonly repository = memoize((path): Repository | undefined => {
    const root = ancestry(this.files.real(path)).find((folder) => this.files.lstat(join(folder, ".git")));
    return root === undefined ? undefined : this.repositoryAt(root);
  });

  readonly roots = once((): string[] => projectRoots(this));

  readonly envFiles = once(() => projectEnvFiles(this));

  /** The variables of the project's env files and of the environment. */
  readonly variables = once((): KnownSecret[] => [
    ...this.envFiles().flatMap((file) => file.entries),
    ...Object.entries(this.workspace.env).map(([name, value = ""]) => ({ name, value })),
  ]);

  readonly settingsFiles = once((): SettingsFile[] => settingsFiles(this));

  readonly knownSecrets = once((): KnownSecret[] => knownSecrets(this, this.envFiles(), this.settingsFiles()));

  readonly scanner = once((): Scanner => scannerFor(this, this.knownSecrets()));

  /** A command is masked for the log and again for its checkpoint. A second search would compile its expressions anew. */
  readonly masked = memoize((text): string => this.scanner().mask(text));

  private readonly sessionFiles = once(() => ({
    created: new Set(this.session.noted("created")),
    older: new Set(this.session.noted("older")),
  }));

  isFromThisSession(path: string): boolean {
    const entry = this.files.lstat(path);
    const { created, older } = this.sessionFiles();
    if (!entry || entry.isDirectory() || older.has(path)) return false;
    return created.has(path) || entry.birthtimeMs > this.session.startedAt;
  }

  /** A path as people write it: relative to the project, or to the home folder. */
  display(path: string): string {
    const { project, home } = this.workspace;
    if (path !== project && isWithin(path, project)) return relativeTo(path, project);
    return isWithin(path, home) ? join("~", relativeTo(path, home)).replace(/\/$/, "") : path;
  }
}
