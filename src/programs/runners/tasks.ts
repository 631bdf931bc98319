// Tools that run several package scripts.
import type { Program } from "../../model/invocations.ts";
import { texts } from "../../model/values.ts";
import { wildcard } from "../../support/wildcard.ts";
import { parseOptions } from "../kit/options.ts";
import { OPAQUE, type ProgramTable, PUBLISHES } from "../kit/steps.ts";
import { FILTER, selectedPackages } from "./npm.ts";
import { nearestPackage, packageScript } from "./packages.ts";

const runAll: Program = (invocation) => {
  const found = nearestPackage(invocation, invocation.cwd);
  const patterns = texts(parseOptions(invocation.args).operands).map((text) => wildcard(text.split(" ", 1)[0] ?? ""));
  return found
    ? Object.keys(found.scripts)
        .filter((name) => patterns.some((matches) => matches(name)))
        .flatMap((name) => packageScript(found, name))
    : [];
};

const turbo: Program = (invocation) => {
  const options = parseOptions(invocation.args, { value: FILTER });
  const tasks = texts(options.operands).filter((task) => task !== "run");
  const packages = options.has("--dry --dry-run")
    ? []
    : selectedPackages(invocation, options, options.has(FILTER) ? [] : ["*"]);
  return packages.flatMap((found) => tasks.flatMap((task) => packageScript(found, task)));
};

/** `nx run web:build`, `nx build web`, `nx run-many -t build` and `lerna run build --scope web`. */
const taskRunner: Program = (invocation) => {
  const options = parseOptions(invocation.args, { value: "-t -p --target --targets --projects --scope" });
  const [verb = "", second = ""] = texts(options.operands);
  const isPair = invocation.name === "nx" && verb === "run";
  const [project, ...task] = isPair ? second.split(":") : verb === "run" ? ["", second] : [second, verb];
  const tasks = options.has("-t --target --targets")
    ? texts(options.values("-t --target --targets"))
    : [task.join(":")];
  const named = [project ?? "", ...texts(options.values("-p --projects --scope"))].filter(Boolean);
  const packages = options.has("--dry-run")
    ? []
    : selectedPackages(invocation, options, named.length > 0 ? named : ["*"]);
  const steps = packages.flatMap((found) => tasks.flatMap((name) => packageScript(found, name)));
  return verb === "publish" && invocation.name === "lerna" ? [PUBLISHES] : [...steps, OPAQUE];
};

export const taskRunners: ProgramTable = { "npm-run-all run-s run-p": runAll, turbo, "nx lerna": taskRunner };
