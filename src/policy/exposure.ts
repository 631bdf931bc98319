// Whether text from some source would expose a secret.
import type { Facts } from "../facts/facts.ts";
import { filesInTree, isSecretInTree, type SecretFile, secretFileAt } from "../facts/secret-files.ts";
import type { Origin } from "../model/invocations.ts";
import type { Source } from "../model/values.ts";
import { parseDotenv } from "../secrets/dotenv.ts";
import { nameOf } from "../support/paths.ts";
import { splitLines } from "../support/text.ts";
import { matchesAny } from "../support/wildcard.ts";

type SourceOf<K extends Source["kind"]> = Extract<Source, { kind: K }>;

export function exposedFile(facts: Facts, source: Source, origin: Origin): SecretFile | undefined {
  if (source.kind !== "file" || (source.guessed && origin.scripted)) return undefined;
  const secret = secretFileAt(facts, source.path, (source.origin ?? origin).remote);
  if (!secret) return undefined;
  // For an unknown program, `config.key` or `fix the .env` is more likely a name or a sentence than a missing file.
  const isDoubtful =
    /\s|^id_(?!rsa|dsa|ecdsa|ed25519)/.test(nameOf(source.path)) ||
    (/\.key$/i.test(source.path) && source.path === `${origin.cwd}/${nameOf(source.path)}`);
  if (source.guessed && isDoubtful && !facts.files.lstat(source.path)) return undefined;
  const isPickedByScript = origin.scripted && secret.kind === "env" ? source.matches : undefined;
  if (!source.namesOnly && !isPickedByScript) return secret;
  const text = facts.files.text(secret.path) ?? "";
  // Scripts often take one plain setting, such as the port, out of an env file.
  if (isPickedByScript && facts.scanner().find(splitLines(text).filter(isPickedByScript).join("\n")).length === 0)
    return undefined;
  if (!source.namesOnly) return secret;
  // Cutting at `=` leaves only names if every line has one.
  const hasOnlyAssignments =
    secret.kind === "env"
      ? !parseDotenv(text).some((entry) => entry.multiline)
      : splitLines(text).every((line) => /=|^\s*(?:[#[;]|$)/.test(line));
  return hasOnlyAssignments && secret.kind !== "key" ? undefined : secret;
}

/** The files of a tree that are `restricted` and of which at least one line would come out. */
export function printedFrom(facts: Facts, source: SourceOf<"tree">, restricted: (path: string) => boolean): string[] {
  const { matches, keep, skipIgnored } = source;
  const isPrinted = (path: string): boolean =>
    (!matches && !keep) ||
    splitLines(facts.files.text(path) ?? "").some(
      (line) => line !== "" && (matches?.(line) ?? true) && (keep?.(`./${facts.display(path)}:${line}`) ?? true),
    );
  const isSkipped = (path: string): boolean => skipIgnored === true && facts.repository(path)?.isIgnored(path) === true;
  return filesInTree(facts, source, restricted).filter((path) => isPrinted(path) && !isSkipped(path));
}

export const exposedInTree = (facts: Facts, source: Source, origin: Origin): string[] =>
  source.kind === "tree" && !origin.remote ? printedFrom(facts, source, (path) => isSecretInTree(facts, path)) : [];

export function exposedVariable(facts: Facts, source: Source, origin: Origin): string | undefined {
  if (source.kind !== "variable" || matchesAny(facts.config.secrets.ignore, source.name)) return undefined;
  const value = facts.variables().findLast(({ name }) => name === source.name)?.value;
  if (value === undefined && origin.scripted) return undefined;
  return (source.keep?.(`${source.name}=${value ?? ""}`) ?? true) ? source.name : undefined;
}
