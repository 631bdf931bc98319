// Every stop teaches: what, what would be lost, a safer way, and the rule.
import type { Facts } from "../facts/facts.ts";
import type { ToolCall } from "../model/calls.ts";
import type { Origin } from "../model/invocations.ts";
import { showHoles } from "../model/values.ts";
import type { Finding } from "../model/verdicts.ts";
import { secretArguments } from "../secrets/arguments.ts";
import { Scanner } from "../secrets/scanner.ts";
import { count, oneLine, shorten, unique } from "../support/text.ts";

const MOST_FINDINGS = 4;

/** Masking comes before shortening, which could cut a secret so that it is no longer recognised. */
export function safely(text: string, facts: Facts, length: number): string {
  const masked = facts.masked(text.slice(0, length + 20_000)).slice(0, 2 * length);
  const fresh = secretArguments(masked);
  return shorten(showHoles(fresh.length > 0 ? new Scanner(fresh).mask(masked) : masked), length);
}

/** The command, or the path, that a call is about. */
export function subjectOf({ request }: ToolCall, facts: Facts): string {
  if (request.kind === "shell") return request.command;
  if (request.kind === "several") return unique(request.parts.map((part) => subjectOf(part, facts))).join(" ");
  return (request.kind === "other" ? request.paths.map(({ path }) => path) : [request.path])
    .map((path) => facts.display(path))
    .join(" ");
}

/** `npm run fresh → git clean -fdx` */
export function chainOf(origin: Origin, facts: Facts): string {
  const links: string[] = [];
  for (let link: Origin | undefined = origin; link; link = link.parent)
    links.unshift(oneLine(safely(link.text, facts, 120)));
  const distinct = unique(links);
  return (distinct.length > 4 ? [distinct[0], "…", ...distinct.slice(-2)] : distinct).join(" → ");
}

export const sentence = ({ origin, harm }: Finding, facts: Facts): string =>
  `\`${chainOf(origin, facts)}\` ${oneLine(safely(harm, facts, 700))}`;

const LEADS: Readonly<Record<string, string>> = {
  deny: "Bollard stopped this.",
  ask: "Bollard wants the user to confirm this.",
  warn: "Bollard let this through, with a warning.",
};

/** For the model. */
export function explanation(findings: readonly Finding[], facts: Facts): string {
  const distinct = [
    ...new Map(
      findings.slice(0, 200).map((finding) => [`${finding.rule} ${finding.origin.text} ${finding.harm}`, finding]),
    ).values(),
  ];
  const shown = distinct.slice(0, MOST_FINDINGS);
  const lines = shown.flatMap((finding, index) => {
    const isRepeated = shown.slice(0, index).some(({ advice }) => advice === finding.advice);
    return [
      `${sentence(finding, facts)}. [${finding.rule}]`,
      ...(isRepeated || !finding.advice ? [] : [safely(finding.advice, facts, 4000)]),
    ];
  });
  const more = distinct.length > shown.length ? [`And ${count(distinct.length - shown.length, "more finding")}.`] : [];
  return [LEADS[findings[0]?.action ?? ""], ...lines, ...more].join("\n");
}

const VERBS: Readonly<Record<string, string>> = { deny: "stopped", ask: "asks", warn: "warns" };

/** The user's own rules speak in their own words. */
function summary(finding: Finding, facts: Facts, verb = VERBS[finding.action]): string {
  const own = /^(?:custom|hookify)\./.test(finding.rule) ? `: ${oneLine(safely(finding.advice, facts, 300))}` : "";
  return `Bollard ${verb}: ${shorten(sentence(finding, facts), 300)}${own}`;
}

/** For the user: one line. */
export const headline = (finding: Finding, facts: Facts, verb?: string): string =>
  `${summary(finding, facts, verb)} [${finding.rule}]`;

/** How the user can lift a stop. */
export type Recourse = "none" | "once" | "once or always";

/** The headline of a stopped call, with the way past it. */
export function stopLine(finding: Finding, recourse: Recourse, facts: Facts): string {
  if (recourse === "none") return headline(finding, facts);
  const always = recourse === "once" ? "" : ", `bollard allow --always` for good";
  const what = summary(finding, facts).replace(/\.$/, "");
  return `${what}. \`bollard allow\` lets it through once${always}. [${finding.rule}]`;
}
