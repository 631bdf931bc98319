// The pages that are made from the source, so that they cannot drift from it.
import * as z from "zod/mini";
import { settingsSchema } from "../src/config/schema.ts";
import { RULES } from "../src/policy/catalog.ts";
import type { Rule } from "../src/policy/rule.ts";

function section({ id, action, whenStrict, summary, advice, examples: { stops, passes, config } }: Rule): string {
  const commands = [...stops.map((command) => `stops   ${command}`), ...passes.map((command) => `passes  ${command}`)];
  return [
    `### \`${id}\``,
    `**${action}**${whenStrict ? ` (${whenStrict} under \`strict\`)` : ""}. ${summary}`,
    `> ${advice}`,
    ...(config ? [`With \`${JSON.stringify(config)}\`:`] : []),
    ...(commands.length > 0 ? [["```text", ...commands, "```"].join("\n")] : []),
  ].join("\n\n");
}

function rulesPage(): string {
  const families = [...new Set(RULES.map(({ id }) => id.split(".")[0]))];
  const introduction = `# Rules

<!-- Generated from src/policy/rules by \`npm run bundle\`. Edit the rules, not this page. -->

Each rule has its usual action, what it stops, and the advice that the agent gets. [Configuration](configuration.md)
says how to change an action. The examples are tested in a project where \`src/app.ts\` is modified, \`notes.md\` is
untracked, there is a \`.env\` and a stash, and the branch \`wip\` is not merged.

**Unsaved** means modified, untracked, or ignored but not regenerable. Build output, caches, temp folders, files that
git can restore, and named files that were created during the session may be deleted. When a fact cannot be had, the
loss is assumed. Inside a script on disk only definite harm counts.`;
  const sections = families.flatMap((family) => [
    `## ${family}`,
    ...RULES.filter(({ id }) => id.startsWith(`${family}.`)).map(section),
  ]);
  return `${[introduction, ...sections].join("\n\n")}\n`;
}

export const generatedDocs = (): Record<string, string> => ({
  "docs/rules.md": rulesPage(),
  "docs/bollard.schema.json": `${JSON.stringify({ title: "Bollard config", allowComments: true, allowTrailingCommas: true, ...z.toJSONSchema(settingsSchema(), { target: "draft-7" }) }, undefined, 2)}\n`,
});
