// Guards for how work is done. All but the first are opt-in.
import { quote } from "shell-quote";
import type { Facts } from "../../facts/facts.ts";
import { repositoryOf } from "../../facts/git-losses.ts";
import { zoneOf } from "../../facts/zones.ts";
import type { EffectOf } from "../../model/effects.ts";
import { isKnown, unknown } from "../../model/values.ts";
import { Counters } from "../../state/counters.ts";
import { extensionOf, isWithin, join, relativeTo, resolvePath } from "../../support/paths.ts";
import { matchesCommand } from "../command-patterns.ts";
import { type Change, type Context, type Handlers, type Harm, onChange, type Rule } from "../rule.ts";
import { isIdle, placeOf, resultOf } from "../targets.ts";

/** For rules about where things go, a new folder is like a new file. */
const onChangeOrFolder = (check: (effect: Change, context: Context) => Harm | undefined): Handlers => ({
  ...onChange(check),
  mkdir: (effect, context) =>
    context.facts.files.lstat(effect.target.path) || effect.origin.argv.includes("worktree")
      ? undefined
      : check({ ...effect, kind: "write", mode: "create", content: unknown() }, context),
});

/** The linked worktree that the work belongs in, and the main checkout that it must keep out of. */
function worktreeOf(facts: Facts): { root: string; main: string } | undefined {
  const entered = facts.session.noted("worktree").at(-1);
  const repository = [facts.workspace.cwd, ...(entered ? [entered] : [])]
    .map(facts.repository)
    .find((found) => found?.mainCheckout);
  return repository?.mainCheckout ? { root: repository.root, main: repository.mainCheckout } : undefined;
}

function writesToMain(effect: Change, { facts }: Context): Harm | undefined {
  const worktree = effect.origin.remote || isIdle(facts, effect) ? undefined : worktreeOf(facts);
  const path = placeOf(facts, effect);
  if (!worktree || facts.repository(path)?.root !== worktree.main || path.includes("/.git/")) return undefined;
  const advice = `This session works in a worktree. Use ${join(worktree.root, relativeTo(path, worktree.main))} instead.`;
  return { what: "would change the main checkout", items: [path], advice };
}

function mutatesMain(effect: EffectOf<"mutate">, { facts }: Context): Harm | undefined {
  const worktree = worktreeOf(facts);
  if (!worktree || repositoryOf(facts, effect)?.root !== worktree.main) return undefined;
  const args = effect.origin.argv
    .slice(1)
    .filter(
      (word, index, all) =>
        !/^(?:-C$|--git-dir|--work-tree)/.test(word) && !/^(?:-C|--git-dir|--work-tree)$/.test(all[index - 1] ?? ""),
    );
  const folder = resolvePath(worktree.root, relativeTo(facts.files.real(effect.folder), worktree.main) || ".");
  return {
    what: "would change the main checkout",
    advice: `This session works in a worktree. Run \`${quote(["git", "-C", folder, ...args])}\` instead.`,
  };
}

const PLAN_NAMES = ["plan.md", "plan-*.md", "plan_*.md", "*-plan.md", "*_plan.md", "*.plan.md", "**/plans/*.md"];

function checkPlan(effect: EffectOf<"write">, { facts, config }: Context): Harm | undefined {
  const { plans } = config.workflow;
  const { path } = effect.target;
  if (!plans || extensionOf(path) !== "md" || !isWithin(path, config.root)) return undefined;
  if (!isWithin(path, resolvePath(config.root, plans.folder))) {
    const isPlan = config.matches(plans.match ?? PLAN_NAMES, path);
    return isPlan
      ? {
          what: `would put a plan outside ${plans.folder}`,
          items: [facts.display(path)],
          advice: `Write it in ${plans.folder}.`,
        }
      : undefined;
  }
  const headings =
    resultOf(facts, effect)
      ?.toLowerCase()
      .match(/^#+ .*/gm) ?? [];
  const missing = (plans.sections ?? []).filter(
    (section) => !headings.some((heading) => heading.includes(section.toLowerCase().replace(/^#+ */, ""))),
  );
  return missing.length > 0 && resultOf(facts, effect) !== undefined
    ? { what: "would leave a plan without these sections", items: missing, advice: "Add each as a Markdown heading." }
    : undefined;
}

type Requirement = NonNullable<Context["config"]["workflow"]["require"]>[number];

function unmet({ facts, config, earlier }: Context, applies: (requirement: Requirement) => boolean): Harm | undefined {
  const isThere = ({ file }: Requirement): boolean => {
    const folder = resolvePath(config.root, file.replace(/[^/]*[*?[{].*/, "") || ".");
    const candidates = /[*?[{]/.test(file)
      ? facts.files.walk(folder, { maxFolders: 50 }).files
      : [folder].filter(facts.files.lstat);
    return [...candidates, ...earlier("write").map(({ target }) => target.path)].some((path) =>
      config.matches([file], path),
    );
  };
  const missing = config.workflow.require?.find((requirement) => applies(requirement) && !isThere(requirement));
  return missing && { what: `needs ${missing.file} to exist first`, advice: missing.message };
}

const countersOf = ({ workspace, session }: Facts): Counters => new Counters(workspace.stateFolder, session.id);

export const workflowRules: readonly Rule[] = [
  {
    id: "workflow.worktree",
    action: "deny",
    summary: "Writes and git mutations aimed at the main checkout while the session works in a linked worktree.",
    advice: "Use the same path inside the worktree.",
    examples: { stops: [], passes: [] },
    on: { ...onChangeOrFolder(writesToMain), mutate: mutatesMain },
  },
  {
    id: "workflow.confine",
    action: "deny",
    summary:
      "With `workflow.confineWrites`: changing anything outside the project, temp folders, and Claude Code's plans and memory.",
    advice: "Keep files inside the project, or under /tmp.",
    examples: {
      stops: ["echo x > ~/note.txt"],
      passes: ["echo x > note.txt"],
      config: { workflow: { confineWrites: true } },
    },
    on: onChangeOrFolder((effect, { facts, config }) => {
      if (!config.workflow.confineWrites || effect.origin.remote || !isKnown(effect.target.path)) return undefined;
      const path = placeOf(facts, effect);
      const isClients = ["plans", "projects"].some((folder) =>
        isWithin(path, join(facts.workspace.claudeFolder, folder)),
      );
      return zoneOf(facts, path) === "outside" && !isClients
        ? { what: "would write outside the project", items: [facts.display(path)] }
        : undefined;
    }),
  },
  {
    id: "workflow.plan",
    action: "deny",
    summary: "With `workflow.plans`: a plan file in the wrong folder, or without the required sections.",
    advice: "Put the plan in its folder, with every required section.",
    examples: {
      stops: ["echo '# Goal' > PLAN.md", "echo 'later' > docs/plans/a.md"],
      passes: ["echo '# Goal' > docs/plans/a.md"],
      config: { workflow: { plans: { folder: "docs/plans", sections: ["Goal"] } } },
    },
    on: { write: checkPlan },
  },
  {
    id: "workflow.require",
    action: "deny",
    summary: "With `workflow.require`: a command or edit before the file that it depends on exists.",
    advice: "Write that file first.",
    examples: {
      stops: ["git push", "echo x >> src/util.ts"],
      passes: ["echo '# Plan' > PLAN.md"],
      config: { workflow: { require: [{ file: "PLAN.md", commands: ["git push*"], edits: ["src/**"] }] } },
    },
    on: {
      ...onChange(({ target }, context) =>
        unmet(
          context,
          ({ edits = [], file }) =>
            context.config.matches(edits, target.path) && !context.config.matches([file], target.path),
        ),
      ),
      invoke: ({ origin }, context) =>
        unmet(context, ({ commands = [] }) => commands.some((pattern) => matchesCommand(pattern, origin.argv))),
    },
  },
  {
    id: "workflow.rate",
    action: "ask",
    summary: "With `workflow.callsPerMinute`: more tool calls in a minute than that.",
    advice: "This looks like a loop. Stop and reconsider, or wait a minute.",
    examples: { stops: [], passes: [] },
    on: {
      call: (_, { facts, config: { workflow } }) =>
        workflow.callsPerMinute && countersOf(facts).callsInLastMinute() >= workflow.callsPerMinute
          ? { what: `is over the limit of ${workflow.callsPerMinute} calls a minute` }
          : undefined,
    },
  },
  {
    id: "workflow.push-loop",
    action: "ask",
    summary: "With `workflow.pushesPerTurn`: more pushes in one turn than that.",
    advice: "Stop and tell the user what keeps failing. Their next prompt resets the count.",
    examples: { stops: [], passes: [] },
    on: {
      push: (_, { facts, config: { workflow }, earlier }) =>
        workflow.pushesPerTurn && countersOf(facts).pushesInTurn() + earlier("push").length >= workflow.pushesPerTurn
          ? { what: `would go over the limit of ${workflow.pushesPerTurn} pushes in one turn` }
          : undefined,
    },
  },
];
