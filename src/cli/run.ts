import { spawn, spawnSync } from "node:child_process";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import type { Command } from "commander";
import type { Facts } from "../facts/facts.ts";
import { parseDotenv } from "../secrets/dotenv.ts";
import { Scanner } from "../secrets/scanner.ts";
import { StreamMasker } from "../secrets/stream.ts";
import { type KnownSecret, secretsIn } from "../secrets/variables.ts";
import { codeOf, messageOf, UserError } from "../support/errors.ts";
import { join } from "../support/paths.ts";
import { matchesAny } from "../support/wildcard.ts";
import { absolute, collect, factsHere, subcommand } from "./context.ts";
import { complain } from "./terminal.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const PAUSE = 100;

function fromEnvFiles({ files, workspace, config }: Facts, given: readonly string[]): KnownSecret[] {
  const usual = (folder: string): string[] =>
    [".env", ".env.local"].map((name) => join(folder, name)).filter((path) => files.kind(path) === "file");
  const paths =
    given.length > 0
      ? given.map(absolute)
      : ([workspace.cwd, config.root].map(usual).find((found) => found.length > 0) ?? []);
  return paths.flatMap((path) => {
    const text = files.text(path);
    if (text === undefined) throw new UserError(`${path} is not a file that can be read.`);
    return parseDotenv(text);
  });
}

/** Fetched on each run and never stored, so that the secret can rotate. */
function fromSources({ config, workspace }: Facts): KnownSecret[] {
  const sources = config.layers.flatMap(({ trusted, settings }) =>
    trusted ? Object.entries(settings.secrets?.sources ?? {}) : [],
  );
  return [...new Map(sources)].map(([name, command]) => {
    const { status, stdout, stderr, error } = spawnSync(command, {
      shell: true,
      cwd: workspace.home,
      encoding: "utf8",
      timeout: 120_000,
      stdio: ["ignore", "pipe", "pipe"],
    });
    const value = stdout?.replace(/\r?\n$/, "");
    if (status === 0 && value) return { name, value };
    const detail = error ? messageOf(error) : status === 0 ? "it printed nothing" : `exit code ${status}`;
    const masked = new Scanner(value ? [{ name, value }] : []).mask(stderr ?? "");
    throw new UserError(
      `The source of ${name} failed (${detail}), so the command was not run. ${masked.slice(0, 300)}`,
    );
  });
}

/** Bytes are handled as Latin-1, so that whatever is not masked comes out unchanged, in any encoding. */
function pipeMasked(from: Readable, to: NodeJS.WriteStream, scanner: Scanner): void {
  const masker = new StreamMasker(scanner);
  const emit = (text: string): void => {
    if (text === "" || to.write(text, "latin1")) return;
    from.pause();
    to.once("drain", () => from.resume());
  };
  const idle = setTimeout(() => emit(masker.pause()), PAUSE).unref();
  from.setEncoding("latin1").on("data", (chunk: string) => {
    emit(masker.write(chunk));
    idle.refresh();
  });
  from.on("end", () => emit(masker.end()));
}

function run([program = "", ...args]: string[], options: { file?: string[] }): void {
  const facts = factsHere();
  const [loaded, fetched] = [fromEnvFiles(facts, options.file ?? []), fromSources(facts)];
  const asEnv = (variables: readonly KnownSecret[]) =>
    Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  const own = loaded.flatMap(({ name, value }) =>
    matchesAny(facts.config.secrets.ignore, name) ? [] : secretsIn(name, value),
  );
  const secrets = [
    ...fetched,
    ...fetched.flatMap(({ name, value }) => secretsIn(name, value)),
    ...own,
    ...facts.knownSecrets(),
  ];
  const scanner = new Scanner(
    secrets.flatMap((secret) => [secret, { ...secret, value: Buffer.from(secret.value).toString("latin1") }]),
  );

  // As with dotenv, a variable that is already set wins over the files.
  const child = spawn(program, args, {
    env: { ...asEnv(loaded), ...process.env, ...asEnv(fetched) },
    stdio: ["inherit", "pipe", "pipe"],
  });
  pipeMasked(child.stdout, process.stdout, scanner);
  pipeMasked(child.stderr, process.stderr, scanner);
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on("error", (error) => {
    complain(`${program}: ${codeOf(error) === "ENOENT" ? "command not found" : messageOf(error)}`);
    process.exit(codeOf(error) === "ENOENT" ? 127 : 126);
  });
  child.on("close", (code, signal) => {
    for (const each of SIGNALS) process.removeAllListeners(each);
    process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
    // Ending by the same signal lets a calling shell see what happened.
    if (signal && signal !== "SIGUSR1") process.stdout.write("", () => process.kill(process.pid, signal));
  });
}

export function registerRun(program: Command): void {
  subcommand(
    program,
    "run <command...>",
    "Run a command with the env files loaded and secrets masked in its output.",
    "run -- node app.js",
    "run --file .env.test -- npm test",
  )
    .option("-f, --file <file>", "load this instead of .env and .env.local (repeatable)", collect)
    .passThroughOptions()
    .action(run);
}
