import { Facts } from "../facts/facts.ts";
import { judge } from "../guard/judge.ts";
import { headline } from "../guard/messages.ts";
import { shellCall } from "../model/calls.ts";

/** The agent can edit the commands that Bollard runs, so they go through the guard too. Returns why not to run one. */
export function objectionTo(command: string, cwd: string, { workspace, config, session }: Facts): string | undefined {
  const facts = new Facts({ ...workspace, cwd }, config, session);
  const { verdict, findings } = judge(shellCall(command), facts);
  return verdict === "pass" ? undefined : findings[0] && headline(findings[0], facts, "refuses");
}
