import type { Program } from "../../model/invocations.ts";
import { texts, unknown, withText } from "../../model/values.ts";
import { parseOptions } from "../kit/options.ts";
import { folderOf, OPAQUE, type ProgramTable, print, remove, write } from "../kit/steps.ts";
import { packed } from "./mirror.ts";

const tar: Program = (invocation) => {
  const [first, ...rest] = invocation.args;
  const args = first && /^[a-zA-Z]+$/.test(first.text) ? [withText(first, `-${first.text}`), ...rest] : invocation.args;
  const options = parseOptions(args, { value: "-f -C -T -X --file --directory --exclude" });
  if (!options.has("-c -r -u --create")) return [OPAQUE];
  const inside = { ...invocation, cwd: folderOf(invocation, options.value("-C --directory")) };
  const content = unknown(options.operands.flatMap((word) => packed(inside, word, texts(options.values("--exclude")))));
  const archive = options.value("-f --file");
  return [
    ...(archive && archive.text !== "-" ? write(invocation, archive, "replace", content) : [print(content)]),
    ...(options.has("--remove-files") ? options.operands.flatMap((word) => remove(inside, word, true)) : []),
  ];
};

const zip: Program = (invocation) => {
  const split = invocation.args.findIndex((arg) => arg.text === "-x" || arg.text === "--exclude");
  const [archive, ...files] = parseOptions(invocation.args.slice(0, split === -1 ? undefined : split), {
    value: "-P",
  }).operands;
  const excluded = split === -1 ? [] : texts(invocation.args.slice(split + 1));
  const content = unknown(files.flatMap((word) => packed(invocation, word, excluded)));
  return !archive || archive.text === "-" ? [print(content)] : write(invocation, archive, "append", content);
};

export const archivers: ProgramTable = { "tar gtar bsdtar": tar, zip };
