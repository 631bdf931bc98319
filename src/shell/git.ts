import type { Facts } from "../facts/facts.ts";
import type { Repository } from "../facts/repository.ts";
import type { FileState, GitView } from "../model/invocations.ts";
import { isKnown, type Predicate } from "../model/values.ts";
import { once } from "../support/memo.ts";
import { ancestry, join } from "../support/paths.ts";

function pathsIn(repository: Repository, state: FileState, pathspecs: readonly string[], folder: string): string[] {
  if (state === "tracked") {
    const names = repository.git(["ls-files", "-z", "--full-name", "--", ...pathspecs], { folder })?.split("\0") ?? [];
    return names.filter(Boolean).map((name) => join(repository.root, name));
  }
  const wanted = state === "changed" ? "tracked" : state;
  return repository.status(pathspecs, folder)?.flatMap((change) => (change.state === wanted ? change.path : [])) ?? [];
}

/** The repositories as the command finds them. Without facts they are another machine's. */
export class PlannedGit implements GitView {
  /** The command has changed the branch, so the one on disk is out of date. */
  hasSwitched = false;

  constructor(private readonly facts: Facts | undefined) {}

  root(folder: string): string | undefined {
    return this.repository(folder)?.root;
  }

  alias(folder: string, name: string): string | undefined {
    return this.facts?.git.settings(this.root(folder) ?? this.facts.workspace.home)?.get(`alias.${name.toLowerCase()}`);
  }

  branch(folder: string): string | undefined {
    return this.hasSwitched ? undefined : this.repository(folder)?.branch();
  }

  submodules(folder: string): readonly string[] {
    return this.repository(folder)?.submodules.filter((path) => this.root(path) === path) ?? [];
  }

  files(folder: string, states: readonly FileState[], pathspecs: readonly string[]): Predicate {
    const paths = once(() => {
      const repository = this.repository(folder);
      return new Set(repository && states.flatMap((state) => pathsIn(repository, state, pathspecs, folder)));
    });
    return (entry) => ancestry(entry).some((part) => paths().has(part));
  }

  private repository(folder: string): Repository | undefined {
    return isKnown(folder) ? this.facts?.repository(folder) : undefined;
  }
}
