import type { Program } from "../../model/invocations.ts";
import { pathOf } from "../../model/targets.ts";
import { HOLE, type Word } from "../../model/values.ts";
import { nameOf, parentOf } from "../../support/paths.ts";
import { wildcard } from "../../support/wildcard.ts";
import { transfer } from "../files/copy.ts";
import { inputOf, OPAQUE, type ProgramTable, print, remove } from "../kit/steps.ts";
import { narrowed } from "../text/search.ts";

const isSwitch = ({ text }: Word): boolean => /^(?:\/{1,2}-?[a-z](?::\S*)?)+$/i.test(text);
const operandsOf = (args: readonly Word[]): Word[] => args.filter((word) => !isSwitch(word));
const recurses = (args: readonly Word[]): boolean => args.some((word) => isSwitch(word) && /\/s/i.test(word.text));

const del: Program = (invocation) =>
  operandsOf(invocation.args).flatMap((word) => {
    const path = pathOf(invocation, word.text);
    const matches = wildcard(nameOf(path), true);
    // With a wildcard it picks files by name, and with /s in every folder below too.
    const select = (entry: string): boolean =>
      matches(nameOf(entry)) && (recurses(invocation.args) || parentOf(entry) === parentOf(path));
    const picked: Word = {
      text: HOLE,
      sources: [{ kind: "names", path: parentOf(path), select, broad: word.glob === "all" }],
    };
    return remove(invocation, nameOf(path).includes("*") ? picked : word, true);
  });

const mover =
  (how: "copy" | "move"): Program =>
  (invocation) => {
    const operands = operandsOf(invocation.args);
    const destination = operands.at(-1);
    return destination ? transfer(invocation, how, operands.slice(0, -1), destination, "replace") : [];
  };

export const cmdBuiltins: ProgramTable = {
  "del erase": del,
  "rd rmdir": (invocation) =>
    recurses(invocation.args) ? operandsOf(invocation.args).flatMap((word) => remove(invocation, word, true)) : [],
  type: (invocation) => [print(inputOf(invocation, operandsOf(invocation.args)))],
  "copy xcopy": mover("copy"),
  move: mover("move"),
  set: ({ args, environment }) => [print(narrowed(environment(), wildcard(`${args[0]?.text ?? ""}*`, true)))],
  "dir attrib": () => [OPAQUE],
};
