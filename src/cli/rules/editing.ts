import { CONFIG_VERSION } from "../../config/choices.ts";
import { JsonDocument } from "../../config/jsonc-edit.ts";
import { configFiles } from "../../config/locations.ts";
import { describeProblem, readSettings } from "../../config/validate.ts";
import type { Facts } from "../../facts/facts.ts";
import { awaitingTrust } from "../../policy/review.ts";
import { trust } from "../../state/trust.ts";
import { UserError } from "../../support/errors.ts";
import { writeAtomically } from "../../support/write.ts";
import { factsHere } from "../context.ts";
import { say } from "../terminal.ts";

export type EditableScope = "user" | "project" | "local";

/**
 * Edits one config file and keeps its comments. The user's own edit needs no second `bollard trust`, so the new content
 * is pinned, unless the file has other loosening that nobody has trusted, or the edit brings in somebody else's.
 */
export function editConfig(
  facts: Facts,
  scope: EditableScope,
  edit: (document: JsonDocument) => void,
  isOwn = true,
): string {
  const { workspace, config } = facts;
  const file = configFiles(workspace, config.root)[scope];
  const document = JsonDocument.open(file, `{\n  "version": ${CONFIG_VERSION}\n}\n`);
  const known = readSettings(file, document.text).problems.map(({ cause }) => cause);
  edit(document);
  const problem = readSettings(file, document.text).problems.find(({ cause }) => !known.includes(cause));
  if (problem)
    throw new UserError(`That would make the config invalid, so nothing was changed: ${describeProblem(problem)}`);

  const isWaiting = (view: Facts): boolean => awaitingTrust(view.config).some((each) => each.file === file);
  const mayPin = isOwn && scope !== "user" && !isWaiting(facts);
  if (document.text !== document.original) writeAtomically(file, document.text);
  if (mayPin) trust(workspace.stateFolder, file, document.text);
  if (isWaiting(factsHere({ quiet: true })))
    say(`What ${facts.display(file)} loosens applies only after \`bollard trust\`.`);
  return facts.display(file);
}
