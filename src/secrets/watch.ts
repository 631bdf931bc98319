// Keeps a scanner up to date with the project's env files, through whatever file access the caller has.

import { matchesAny } from "../support/wildcard.ts";
import { decodeBytes } from "./decode.ts";
import { parseDotenv, retiredEntries } from "./dotenv.ts";
import { holdsVariables } from "./file-names.ts";
import { Scanner } from "./scanner.ts";
import { type KnownSecret, secretsAmong } from "./variables.ts";

export interface ModuleSettings {
  readonly mask: boolean;
  readonly guardsPrompts: boolean;
  /** Variables that are not secret. */
  readonly ignore: readonly string[];
  /** Where env files may be. */
  readonly folders: readonly string[];
  /** Env files that are not secret. */
  readonly allowed: readonly string[];
}

export interface FileAccess {
  list(folder: string): Promise<readonly { name: string; size: number; mtimeMs: number; isLink: boolean }[]>;
  read(path: string): Promise<Uint8Array>;
}

export class SecretWatch {
  /** Values stay known once seen: a note about a changed file shows its old lines too. */
  private readonly known = new Map<string, KnownSecret & { readonly file?: string }>();
  private readonly versions = new Map<string, string>();
  private built: { key: string; scanner: Scanner } | undefined;

  learn(variables: readonly KnownSecret[], file?: string): void {
    for (const secret of secretsAmong(variables)) this.known.set(`${file} ${secret.value}`, { ...secret, file });
  }

  async scanner({ folders, allowed, ignore }: ModuleSettings, files: FileAccess): Promise<Scanner> {
    await Promise.allSettled(folders.map((folder) => this.refresh(folder, files)));
    const key = JSON.stringify([this.known.size, allowed, ignore]);
    if (this.built?.key !== key) {
      const secrets = [...this.known.values()].filter(
        ({ name, file }) => !matchesAny(ignore, name) && !allowed.includes(file ?? ""),
      );
      this.built = { key, scanner: new Scanner(secrets) };
    }
    return this.built.scanner;
  }

  private async refresh(folder: string, files: FileAccess): Promise<void> {
    const entries = (await files.list(folder)).filter(({ name }) => holdsVariables(name));
    await Promise.allSettled(
      entries.map(async ({ name, size, mtimeMs, isLink }) => {
        const [path, version] = [`${folder}/${name}`, `${size} ${mtimeMs}`];
        if (this.versions.get(path) === version && !isLink) return;
        const text = decodeBytes(await files.read(path));
        this.learn([...parseDotenv(text), ...retiredEntries(text)], path);
        this.versions.set(path, version);
      }),
    );
  }
}
