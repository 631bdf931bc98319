import { isKnown } from "../../model/values.ts";
import { hazard, OPAQUE, type ProgramTable } from "../kit/steps.ts";
import { subcommands } from "../kit/subcommands.ts";

const POWER = hazard("power", "would shut down or restart the machine");

export const machine: ProgramTable = {
  "shutdown reboot halt poweroff": subcommands([["!-c|--show|-k", POWER]]),
  "stop-computer restart-computer": () => [POWER],
  "systemctl loginctl": subcommands([["poweroff|reboot|halt|kexec|suspend|hibernate|rescue|emergency", POWER]]),
  "colima limactl multipass": subcommands([
    ["delete", hazard("volume", "would delete a virtual machine and its disk")],
  ]),
  "init telinit": subcommands([["0|6", POWER]]),
  crontab: (invocation) => {
    // `(crontab -l; echo …) | crontab -` keeps the old jobs, which shows as unknown text in its input.
    const input = invocation.args.at(-1)?.text ?? "-";
    const isReplaced =
      input === "/dev/null" || (input === "-" && invocation.stdin !== undefined && isKnown(invocation.stdin.text));
    return isReplaced || invocation.args.some(({ text }) => /^-[a-z]*r/.test(text))
      ? [hazard("crontab", "would delete every scheduled job")]
      : [OPAQUE];
  },
};
