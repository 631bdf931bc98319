import { UserError } from "../support/errors.ts";
import { withBlock } from "../support/lines.ts";
import { join } from "../support/paths.ts";
import { readForEditing } from "../support/write.ts";
import type { ProtectedPaths } from "./paths.ts";
import { asGlob } from "./paths.ts";
import type { Writer } from "./plan.ts";

const BEGIN = "# BEGIN bollard (written by `bollard sync`; edits in this block are replaced)";
const END = "# END bollard";

export const ignoreFile =
  (name: string): Writer =>
  ({ facts, paths }) => {
    const path = join(facts.config.root, name);
    const before = readForEditing(path);
    const after = withBlock(before ?? "", BEGIN, END, paths.withExceptions);
    if (after === undefined)
      throw new UserError(`${name} has only one of Bollard's two marker lines. It was left as it is.`);
    return { path, before, after };
  };

/** For the repository's "Content exclusion" settings on GitHub, which no file can reach. */
export const copilotText = ({ exact }: ProtectedPaths): string =>
  exact
    .filter((pattern) => !pattern.startsWith("~"))
    .map((pattern) => `- ${JSON.stringify(pattern.includes("/") ? `/${asGlob(pattern)}` : pattern)}`)
    .join("\n");
