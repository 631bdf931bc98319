import { UserError } from "../support/errors.ts";
import { readText } from "../support/read.ts";
import { writeAtomically } from "../support/write.ts";
import { absolute } from "./context.ts";

/** Without `force`, only a file that starts like the new text is replaced: a slip of the name must not cost a file. */
export function writeExport(file: string, text: string, force: boolean | undefined, mode?: number): void {
  const lead = (content: string): string =>
    content
      .split("\n", 3)
      .join("\n")
      .replace(/[{}[\],\s]+$/, "");
  const existing = readText(absolute(file));
  const isSettings = /(?:^|\/)(?:bollard|settings)(?:\.local)?\.json$/.test(file);
  if (existing && !force && (isSettings || lead(existing) !== lead(text)))
    throw new UserError(`${file} exists and is not an earlier export. Choose another name, or add --force.`);
  writeAtomically(absolute(file), text, mode);
}
