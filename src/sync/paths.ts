// The protected paths as patterns, for tools that cannot ask Bollard.
import type { Facts } from "../facts/facts.ts";
import { filesInTree, isSecretInTree, SYNCED_VALUE_FILES } from "../facts/secret-files.ts";
import { relativeTo } from "../support/paths.ts";
import { names, unique } from "../support/text.ts";
import { escapeGlob } from "../support/wildcard.ts";

const USUAL = names(`
  .env .env.local .env.*.local .env.development .env.production .env.staging .env.test .dev.vars
  *.key *.p12 *.pfx *.jks *.keystore *-key.pem privkey.pem id_rsa id_ecdsa id_ed25519 .netrc .pgpass *.tfstate *.tfstate.backup
  credentials.json secrets.json token.json *_token.json serviceAccountKey.json service-account.json *firebase-adminsdk*.json`);

const BROAD = names(".env.* *.env *.pem");
const TEMPLATES = names("example sample template dist").flatMap((word) => [`.env*.${word}`, `${word}.env`]);

/** In .gitignore's syntax, relative to the project. */
export interface ProtectedPaths {
  /** They match no template, so they suit tools that know no exceptions. */
  readonly exact: readonly string[];
  /** Broader, with exceptions that start with `!`. */
  readonly withExceptions: readonly string[];
  readonly readOnly: readonly string[];
}

export const secretFilesOf = (facts: Facts): string[] =>
  filesInTree(facts, { path: facts.config.root, select: () => true }, (path) => isSecretInTree(facts, path));

export function protectedPaths(facts: Facts): ProtectedPaths {
  const { config } = facts;
  const usual = USUAL.filter(
    (pattern) =>
      !config.files.allow.includes(pattern) && !config.matches(config.files.allow, `${config.root}/${pattern}`),
  );
  const listed = [...usual, ...config.files.secret];
  // What sync itself writes must not change the next run's result.
  const outputs: readonly string[] = Object.values(SYNCED_VALUE_FILES);
  const present = secretFilesOf(facts)
    .filter((path) => !config.matches(listed, path))
    .map((path) => relativeTo(path, config.root))
    .filter((name) => !outputs.includes(name) && !/[\r\n]/.test(name));
  const exact = unique([
    ...listed,
    ...[...present.sort(), ...(config.sync.env?.length ? outputs : [])].map((name) => `/${escapeGlob(name)}`),
  ]);
  const exceptions = [...TEMPLATES, ...config.files.allow].map((pattern) => `!${pattern}`);
  return {
    exact,
    withExceptions: [...exact, ...BROAD, ...exceptions].filter((pattern) => !/^!?~/.test(pattern)),
    readOnly: config.files.readOnly,
  };
}

/** The same pattern as a glob from the project's root. */
export function asGlob(pattern: string): string {
  const glob = pattern.replace(/\/$/, "/**");
  return /\/./.test(pattern) || pattern.startsWith("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
}
