import type { Facts } from "../facts/facts.ts";
import { secretFileAt } from "../facts/secret-files.ts";
import type { Finding } from "../model/verdicts.ts";
import { actionFor } from "../policy/actions.ts";
import { ruleById } from "../policy/catalog.ts";
import { type HookifySubject, hookifyFindings } from "../policy/hookify.ts";
import { type Weighed, weigh } from "../policy/weigh.ts";
import { ALLOW_MARK } from "../secrets/scanner.ts";
import { expandHome, resolvePath } from "../support/paths.ts";
import { listed, unique } from "../support/text.ts";
import { wholeCall } from "./effects.ts";

const RULE = "secret.prompt";

function mentionedSecrets(prompt: string, facts: Facts): string[] {
  const { cwd, home } = facts.workspace;
  const written = [...prompt.matchAll(/(?<!\S)[([]?@(?:"([^"\n]{1,500})"|([^\s#]{1,500}))/g)].map(
    ([, quoted, bare = ""]) => quoted ?? bare.replace(/[.,;:!?)\]'"`]{1,9}$/, ""),
  );
  // The client attaches only what exists, and `@types/node` or a colleague's name is no file.
  const paths = unique(written).map((path) => resolvePath(cwd, expandHome(path, home)));
  return paths
    .filter((path) => (facts.files.kind(path) === "file" || /\/\.env[\w.]*$/.test(path)) && secretFileAt(facts, path))
    .map((path) => facts.display(path));
}

function secretFindings(prompt: string, facts: Facts): Finding[] {
  // The mark cannot cover a mention: the client settles mentions before any hook sees the prompt.
  const labels = unique((prompt.includes(ALLOW_MARK) ? [] : facts.scanner().find(prompt)).map(({ label }) => label));
  const files = prompt.includes("@") ? mentionedSecrets(prompt, facts) : [];
  const harms = [
    ...(labels.length > 0 ? [`contains a secret (${listed(labels)})`] : []),
    ...(files.length > 0 ? [`would attach a secret file (${listed(files)})`] : []),
  ];
  return harms.map((harm) => ({
    rule: RULE,
    action: "deny",
    harm,
    advice: ruleById(RULE)?.advice ?? "",
    origin: wholeCall("", facts),
  }));
}

export const guardsPrompts = ({ config }: Facts): boolean =>
  actionFor(RULE, "deny", config) === "deny" && !config.pausedUntil();

/** Hookify rules for the events that are no tool call. */
export function judgeByHookify(subject: HookifySubject, facts: Facts): Weighed & { notices: readonly string[] } {
  const { findings, notices } = hookifyFindings(facts.config.hookifyRules(), subject, wholeCall("", facts));
  return { ...weigh(facts, () => findings), notices };
}

export function judgePrompt(
  prompt: string,
  facts: Facts,
  transcript: () => string | undefined,
): Weighed & { notices: readonly string[] } {
  const builtIn = weigh(facts, (view) => secretFindings(prompt, view));
  if (builtIn.verdict !== "pass") return { ...builtIn, notices: [] };
  const field = (name: string): string | undefined =>
    name === "transcript" ? transcript() : /^(?:user_)?prompt$/.test(name) ? prompt : undefined;
  const own = judgeByHookify({ event: "prompt", text: () => prompt, field }, facts);
  return { ...own, findings: [...own.findings, ...builtIn.findings], waived: [...builtIn.waived, ...own.waived] };
}
