// Commands that would switch Bollard off or change what it enforces.
import type { Program } from "../../model/invocations.ts";
import { texts } from "../../model/values.ts";
import { parseOptions } from "../kit/options.ts";
import { hazard, OPAQUE, type ProgramTable, run } from "../kit/steps.ts";
import { subcommands } from "../kit/subcommands.ts";
import { envFileContents } from "../runners/toolchains.ts";

const SWITCHES_OFF = hazard("self", "would switch Bollard off");
const RECONFIGURES = hazard("self", "would change what Bollard enforces");

const runMasked: Program = (invocation) => {
  const options = parseOptions(invocation.args.slice(1), { value: "--env-file --cwd", stop: true });
  return run(options.operands, { env: envFileContents(invocation, options.values("--env-file")) });
};

export const bollard = subcommands(
  [
    ["run", runMasked],
    ["explain|help", OPAQUE],
    ["pause", hazard("self", "would pause Bollard")],
    ["trust !--revoke", hazard("self", "would let this project's config loosen Bollard")],
    ["rules add|enable|disable|import", RECONFIGURES],
    ["hooks add|remove|disable|import", hazard("self", "would change the user's hooks")],
    ["*", OPAQUE],
  ],
  { value: "--cwd" },
);

const claude = subcommands([
  ["plugin|plugins disable|uninstall|remove|rm bollard|bollard@*|\uE000", SWITCHES_OFF],
  ["plugin|plugins disable -a|--all", SWITCHES_OFF],
  ["plugin|plugins marketplace remove|rm bollard", SWITCHES_OFF],
]);

export const self: ProgramTable = {
  bollard,
  "claude claude-code": (invocation) =>
    texts(invocation.args).some((text) => /^disableAllHooks$|"disableAllHooks"\s*:\s*true/.test(text))
      ? [SWITCHES_OFF]
      : claude(invocation),
};
