import type { Invocation, Language, Program, Step } from "../model/invocations.ts";
import { pathOf } from "../model/targets.ts";
import { literal } from "../model/values.ts";
import { once } from "../support/memo.ts";
import { names } from "../support/text.ts";
import { databaseClients } from "./data/clients.ts";
import { frameworks } from "./data/frameworks.ts";
import { archivers } from "./files/archives.ts";
import { copiers } from "./files/copy.ts";
import { deleters } from "./files/delete.ts";
import { finders } from "./files/find.ts";
import { mirrors } from "./files/mirror.ts";
import { permissions } from "./files/permissions.ts";
import { gitPrograms } from "./git/git.ts";
import { clouds } from "./infra/clouds.ts";
import { containers } from "./infra/containers.ts";
import { hosting } from "./infra/hosting.ts";
import { kubernetes } from "./infra/kubernetes.ts";
import { provisioning } from "./infra/provisioning.ts";
import { interpreters } from "./inline/interpreters.ts";
import { indexed, run } from "./kit/steps.ts";
import { unknownProgram } from "./kit/unknown.ts";
import { recipeRunners } from "./runners/just.ts";
import { makers } from "./runners/make.ts";
import { packageManagers } from "./runners/npm.ts";
import { follow, SHELLS, shells } from "./runners/shells.ts";
import { toolchains } from "./runners/toolchains.ts";
import { wrappers } from "./runners/wrappers.ts";
import { batchRunners } from "./runners/xargs.ts";
import { credentials } from "./system/credentials.ts";
import { disks } from "./system/disks.ts";
import { machine } from "./system/machine.ts";
import { network } from "./system/network.ts";
import { self } from "./system/self.ts";
import { filters } from "./text/filters.ts";
import { output } from "./text/output.ts";
import { quiet } from "./text/quiet.ts";
import { searches } from "./text/search.ts";
import { streamEditors } from "./text/sed.ts";
import { cmdBuiltins } from "./windows/cmd.ts";
import { cmdlets } from "./windows/powershell.ts";

const programs = once(() =>
  indexed([
    ...[output, filters, streamEditors, searches, quiet],
    ...[deleters, finders, copiers, mirrors, archivers, permissions],
    ...[disks, machine, network, credentials, self],
    ...[wrappers, batchRunners, shells, toolchains, packageManagers, makers, recipeRunners, interpreters],
    ...[gitPrograms, databaseClients, frameworks],
    ...[containers, kubernetes, provisioning, clouds, hosting],
  ]),
);

const BUILT_IN: Readonly<Record<Language, () => ReadonlyMap<string, Program>>> = {
  bash: programs,
  powershell: once(() => indexed([cmdlets])),
  cmd: once(() => indexed([cmdBuiltins])),
};

/** `python3.12`, `mkfs.ext4` and `docker-credential-desktop` belong to a family. */
const familyOf = (name: string): string =>
  /^(?:python|pypy|php|ruby|perl)(?=[\d.]+$)|^mkfs(?=\.)|^newfs(?=_)|^(?:docker|git)-credential(?=-)/.exec(name)?.[0] ??
  name;

/** What starting a file does, when the file is a script. */
function scriptSteps(invocation: Invocation): Step[] | undefined {
  const { program, args, disk, language } = invocation;
  if (!/[\\/]/.test(program.text) && language === "bash") return undefined;
  const path = pathOf(invocation, program.text);
  const interpreter = disk.interpreter(path);
  const argv = [program, ...args];
  if (interpreter === "pwsh" || interpreter === "cmd")
    return follow(invocation, argv, interpreter === "cmd" ? "cmd" : "powershell");
  if (names(SHELLS).includes(interpreter ?? "")) return follow(invocation, argv);
  if (!disk.isPending(path)) return undefined;
  return interpreter ? run([literal(interpreter), ...argv]) : follow(invocation, argv);
}

/** On Windows the shell behind a tool is not always the one that it is named after. */
function foreign(name: string): Program | undefined {
  const language = /^(?:remove|get|clear)-/.test(name) ? "powershell" : /^(?:del|rd)$/.test(name) ? "cmd" : undefined;
  const program = language && BUILT_IN[language]().get(name);
  return language && program && ((invocation) => program({ ...invocation, language }));
}

/** To teach Bollard a program, add its table to the list above. */
export const describe: Program = (invocation) => {
  const { name, language } = invocation;
  const known = BUILT_IN[language]().get(name) ?? programs().get(familyOf(name));
  const script = scriptSteps(invocation);
  if (!known) return script ?? (foreign(name) ?? unknownProgram)(invocation);
  // A project's own wrapper, such as ./gradlew or bin/rails, is both a script and the tool that it is named after.
  return [...(script ?? []), ...known(invocation)];
};
