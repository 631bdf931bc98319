// The places whose loss is a catastrophe.
import type { Facts } from "../facts/facts.ts";
import { isWithin, join } from "../support/paths.ts";

const SYSTEM_TREES = new RegExp(
  `^(?:${[
    "(?:/private)?/(?:bin|boot|dev|etc|lib\\w*|media|mnt|nix|opt|private|proc|root|run|sbin|snap|srv|sys|usr|var)",
    "/usr(?:/local)?/(?:s?bin|lib\\w*|include|share|local)|/var/(?:lib|log|db|spool|folders)|/nix/store|/opt/homebrew",
    "/(?:Applications|Library|System|Volumes)|/System/[^/]+",
    "(?:[a-z]:|/[a-z]|/mnt/[a-z]|/cygdrive/[a-z])(?:/|/Windows(?:/System32)?|/Program Files(?: \\(x86\\))?|/ProgramData|/Users(?:/[^/]+)?)?",
    "/(?:home|Users)(?:/[^/]+)?",
  ].join("|")})$`,
  "i",
);

const DEVICE =
  /^\/dev\/(?:[shv]d[a-z]|xvd[a-z]|nvme\d|mmcblk\d|r?disk\d|md\d|dm-\d|loop\d|mapper\/|disk\/|mem$|kmem$)|^\/+\.\/physicaldrive/i;

export const isRawDevice = (path: string): boolean => DEVICE.test(path);

/** What the path is, in words, if it is one of them. */
export function vitalPlace(facts: Facts, path: string, remote: boolean): string | undefined {
  if (path === "/") return "the whole file system";
  if (!remote) {
    if (isWithin(facts.workspace.home, path))
      return path === facts.workspace.home ? "the home folder" : `${path}, which holds the home folder`;
    for (const root of facts.roots()) {
      if (isWithin(root, path))
        return path === root ? "the project" : `${facts.display(path)}, which holds the project`;
      if ([".git", ".git/objects", ".git/refs"].some((name) => path === join(root, name)))
        return "the project's git history";
    }
    if (facts.roots().some((root) => isWithin(path, root) && !SYSTEM_TREES.test(root))) return undefined;
  }
  return SYSTEM_TREES.test(path) ? `the system folder ${path}` : undefined;
}
