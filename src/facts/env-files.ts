// Finds the project's env files without walking the tree on every call: the folders worth listing are remembered.
import { type EnvEntry, parseDotenv } from "../secrets/dotenv.ts";
import { isEnvFileName } from "../secrets/file-names.ts";
import { readRecord, stringsOf, writeRecord } from "../state/store.ts";
import { shortKey } from "../support/digest.ts";
import { attempt } from "../support/errors.ts";
import { isWithin, join, nameOf, parentOf } from "../support/paths.ts";
import { unique } from "../support/text.ts";
import type { Facts } from "./facts.ts";
import { isNotTheUsers } from "./regenerable.ts";

const MAX_FOLDERS = 2000;
const MAX_REMEMBERED = 200;

export interface EnvFile {
  readonly path: string;
  readonly entries: readonly EnvEntry[];
}

const indexFile = ({ workspace, config }: Facts): string =>
  `${workspace.stateFolder}/projects/${shortKey(config.root)}.env-folders.json`;

/** Walks the project for folders that hold an env file or a template for one. */
export function findEnvFolders(facts: Facts): string[] {
  const { config, files, workspace } = facts;
  // A session started in the home folder has no project to speak of.
  const maxFolders = isWithin(workspace.home, config.root) ? 1 : MAX_FOLDERS;
  const found = files.walk(config.root, { maxFolders, skipFolder: isNotTheUsers }).files;
  const folders = found.filter((file) => /^\.env|\.env$|^\.dev\.vars/i.test(nameOf(file))).map(parentOf);
  return unique(folders).slice(0, MAX_REMEMBERED);
}

export function rememberEnvFolders(facts: Facts, folders: readonly string[]): void {
  attempt(() => writeRecord(indexFile(facts), { folders }));
}

/** Paths only: values are never stored. */
export function rememberedEnvFolders(facts: Facts): string[] | undefined {
  const record = readRecord(indexFile(facts));
  return record && stringsOf(record.folders);
}

export function envFilesIn(facts: Facts, folder: string): EnvFile[] {
  const { config, files } = facts;
  return files
    .entries(folder)
    .filter((entry) => isEnvFileName(entry.name))
    .map((entry) => join(folder, entry.name))
    .filter((path) => files.kind(path) === "file" && !config.matches(config.files.allow, path))
    .map((path) => ({ path, entries: parseDotenv(files.text(path) ?? "") }));
}

export function projectEnvFiles(facts: Facts): EnvFile[] {
  let nested = rememberedEnvFolders(facts);
  if (!nested) {
    nested = findEnvFolders(facts);
    if (facts.session.id) rememberEnvFolders(facts, nested);
  }
  const { project, cwd } = facts.workspace;
  return unique([facts.config.root, project, cwd, ...nested]).flatMap((folder) => envFilesIn(facts, folder));
}
