// What inline code prints of the environment and of env files.
import type { Invocation, Step } from "../../model/invocations.ts";
import { fileSource } from "../../model/targets.ts";
import { literal } from "../../model/values.ts";
import { print } from "../kit/steps.ts";
import { spelled, type Token } from "./tokens.ts";

const VARIABLE =
  /^(?:process\.env\.(\w+)|(?:os\.environ(?:\.get)?|process\.env|(?:os\.)?getenv|\$?ENV(?:\.fetch)?)[[({]['"]?(\w+)['"]?(?:,.*)?[\])}])$/;
const WHOLE_ENVIRONMENT =
  /^(?:(?:dict|JSON\.stringify|json\.dumps)\()*(?:os\.environ|process\.env|ENV(?:\.to_h)?|%ENV|\$_ENV|getenv\(\))\)*$/;
const WHOLE_ENV_FILE = /^(?:dict\()?dotenv_values\(\)\)?$|config\(\)\.parsed$/;

/** The names that the code gives to parts of the environment, each with an expression for that part. */
export function aliasesIn(code: string): Map<string, string> {
  const aliases = new Map<string, string>();
  if (!/env/i.test(code)) return aliases;
  for (const [, name = "", value = ""] of code.matchAll(/\b(\w{1,40}) ?= ?([^;\n=]{1,100})/g))
    if (VARIABLE.test(value.trim())) aliases.set(name, value.trim());
  for (const [, list = ""] of code.matchAll(/\{([\w, ]{1,200})\} ?= ?process\.env\b(?![.[])/g))
    for (const name of list.match(/\w+/g) ?? []) aliases.set(name, `process.env.${name}`);
  // A loop with a condition may pick anything.
  const value = /\bfor \w{1,40}, ?(\w+) in (?:sorted\()?os\.environ\.items\(\)/.exec(code)?.[1];
  if (value && !/\bif\b/.test(code)) aliases.set(value, "os.environ");
  return aliases;
}

export function printSteps(
  args: readonly Token[][],
  aliases: ReadonlyMap<string, string>,
  invocation: Invocation,
): Step[] {
  const parts = args.flatMap((tokens) => [
    ...spelled(tokens).split("+"),
    ...tokens.flatMap(({ inserts = [] }) => inserts),
  ]);
  return parts.flatMap((part): Step[] => {
    const text = aliases.get(part) ?? part;
    const [, property, key] = VARIABLE.exec(text) ?? [];
    const name = property ?? key;
    if (name) return [print(invocation.variable(name))];
    if (WHOLE_ENV_FILE.test(text)) return [{ kind: "read", source: fileSource(invocation, literal(".env")) }];
    return WHOLE_ENVIRONMENT.test(text) ? [print(invocation.environment())] : [];
  });
}
