import { repositoryOf } from "../../facts/git-losses.ts";
import type { EffectOf, RefUpdate } from "../../model/effects.ts";
import { HOLE, isKnown, showHoles } from "../../model/values.ts";
import { matchesAny } from "../../support/wildcard.ts";
import type { Context, Rule } from "../rule.ts";
import { lastChange } from "../saved.ts";

interface Destination {
  readonly name: string;
  readonly how: RefUpdate["how"];
  /** Undefined when the branch is only known at run time. */
  readonly isProtected: boolean | undefined;
}

function destinations(effect: EffectOf<"push">, context: Context): Destination[] {
  const repository = repositoryOf(context.facts, effect);
  return effect.updates
    .filter(({ how }) => how !== "forward")
    .map(({ branch, how }) => {
      const switchedTo = branch === "HEAD" ? lastChange(context, effect, "switch")?.names[0] : undefined;
      const name =
        branch !== "HEAD" ? branch : switchedTo === "-" ? HOLE : (switchedTo ?? repository?.branch() ?? HOLE);
      const isProtected =
        name === "*" || name === repository?.defaultBranch || matchesAny(context.config.git.protectedBranches, name);
      return {
        name: name === "*" ? "every branch" : showHoles(name),
        how,
        isProtected: isKnown(name) ? isProtected : undefined,
      };
    });
}

export const gitPushRules: readonly Rule[] = [
  {
    id: "git.force-push",
    action: "ask",
    summary:
      "Force pushes. Without a lease to a protected branch they are denied; with a lease to any other branch they pass.",
    advice:
      "Push to a branch of your own, with `--force-with-lease` if you rewrote it. On a shared branch, undo with `git revert` and push normally.",
    examples: {
      stops: ["git push --force origin main", "git push -f origin wip"],
      passes: ["git push --force-with-lease origin wip", "git revert HEAD && git push"],
    },
    on: {
      push: (effect, context) => {
        const forced = destinations(effect, context).filter(
          ({ how, isProtected }) => how === "force" || (how === "lease" && isProtected),
        );
        const guarded = forced.filter(({ isProtected }) => isProtected);
        if (forced.length === 0) return undefined;
        return {
          what: `would overwrite the remote history of ${guarded.length > 0 ? "a protected branch" : "a branch"}`,
          items: (guarded.length > 0 ? guarded : forced).map(({ name }) => name),
          action: guarded.some(({ how }) => how === "force") ? "deny" : "ask",
        };
      },
    },
  },
  {
    id: "git.remote-delete",
    action: "ask",
    summary: "Deleting a protected branch on a remote.",
    advice: "Delete only branches of your own, by name.",
    examples: { stops: ["git push origin --delete main"], passes: ["git push origin --delete wip"] },
    on: {
      push: (effect, context) => {
        const deleted = destinations(effect, context).filter(
          ({ how, isProtected }) => how === "delete" && (isProtected ?? !effect.origin.scripted),
        );
        return deleted.length > 0
          ? { what: "would delete a remote branch that is or may be protected", items: deleted.map(({ name }) => name) }
          : undefined;
      },
    },
  },
];
