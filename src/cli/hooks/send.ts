import { quote } from "shell-quote";
import { type Handler, outcomeOf } from "../../host/hook-settings.ts";
import type { Environment } from "../../model/workspace.ts";
import { stringsOf } from "../../state/store.ts";
import { type Finished, runProcess } from "../../support/process.ts";
import { parseJson } from "../../support/read.ts";

/** A command hook as shell code, in either of its forms. */
export function commandLine(handler: Handler, env: Environment = {}): string {
  if (!Array.isArray(handler.args)) return String(handler.command);
  return quote(argvOf(handler, env));
}

const argvOf = ({ command, args }: Handler, env: Environment): string[] =>
  [String(command), ...stringsOf(args)].map((word) =>
    word.replace(/\$\{(CLAUDE_\w+)\}/g, (all, name: string) => env[name] ?? all),
  );

/** Starts a command hook as the client does. */
export async function sendEvent(
  handler: Handler,
  payload: object,
  cwd: string,
  env: Environment,
): Promise<Finished & { outcome: string }> {
  const timeout = Math.min(Number(handler.timeout) || 60, 60) * 1000;
  const command = Array.isArray(handler.args) ? argvOf(handler, env) : String(handler.command);
  const finished = await runProcess(command, { cwd, env, timeout, input: JSON.stringify(payload) });
  return { ...finished, outcome: outcomeOf(finished.code, parseJson(finished.stdout)) };
}
