// The commands with which ORMs and frameworks empty a database.
import type { Program } from "../../model/invocations.ts";
import { pathOf } from "../../model/targets.ts";
import { isKnown, literal, texts } from "../../model/values.ts";
import { CREDENTIAL, hazard, inputOf, OPAQUE, type ProgramTable, PUBLISHES, run } from "../kit/steps.ts";
import { subcommands } from "../kit/subcommands.ts";
import { DROPS_DATABASE, sqlSteps } from "./clients.ts";

const RESETS = hazard("database", "would drop the database's tables or empty them");
const FORCES = hazard("database", "would change the schema even where that loses data");

const resets = (...patterns: string[]): Program => subcommands(patterns.map((pattern) => [pattern, RESETS]));

/**
 * A test database is made to be reset. But DATABASE_URL overrides the test settings, and Laravel falls back to `.env`
 * when there is no `.env.testing`: then the real database would go.
 */
const outsideTests =
  (variable: string, program: Program): Program =>
  (invocation) => {
    const words = texts(invocation.args);
    const isTest =
      invocation.variable(variable).text === "test" ||
      words.includes(`${variable}=test`) ||
      words.some((word) => /^--env=test(?:ing)?$/.test(word));
    const url = invocation.variable("DATABASE_URL");
    const isOverridden = isKnown(url.text)
      ? !/test|^$/i.test(url.text)
      : invocation.environment().sources.some((source) => source.kind === "variable" && source.name === "DATABASE_URL");
    const lacksSettings = invocation.name === "artisan" && !invocation.disk.kind(pathOf(invocation, ".env.testing"));
    return isTest && !isOverridden && !lacksSettings ? [OPAQUE] : program(invocation);
  };

const ARTISAN_RESETS = "migrate:fresh|migrate:refresh|migrate:reset|db:wipe";

const artisan = subcommands([
  [ARTISAN_RESETS, RESETS],
  [
    "tinker",
    ({ args, stdin }) =>
      new RegExp(`call\\(['"](?:${ARTISAN_RESETS})|::truncate\\(|->truncate\\(|Schema::drop`).test(
        texts([...args, stdin ?? literal("")]).join(" "),
      )
        ? [RESETS]
        : [OPAQUE],
  ],
]);

export const frameworks: ProgramTable = {
  prisma: subcommands(
    [
      ["migrate reset", RESETS],
      ["db push --force-reset|--accept-data-loss", FORCES],
      ["db execute", (invocation, options) => sqlSteps(invocation, [inputOf(invocation, options.values("--file"))])],
    ],
    { value: "--schema --file --url" },
  ),
  "drizzle-kit": subcommands([
    ["push|push:* --force", FORCES],
    ["drop", RESETS],
  ]),
  "rails rake": outsideTests(
    "RAILS_ENV",
    subcommands([
      [
        "... db:drop|db:drop:*|db:reset|db:purge|db:purge:*|db:migrate:reset|db:schema:load|db:structure:load|db:truncate_all|db:seed:replant",
        RESETS,
      ],
      ["credentials:show", CREDENTIAL],
    ]),
  ),
  artisan: outsideTests("APP_ENV", artisan),
  sail: ({ args }) =>
    run(
      /^(?:down|up|stop|exec)$/.test(args[0]?.text ?? "")
        ? [literal("docker-compose"), ...args]
        : args[0]?.text === "art"
          ? [literal("artisan"), ...args.slice(1)]
          : args,
    ),
  console: outsideTests(
    "APP_ENV",
    resets("doctrine:database:drop|doctrine:schema:drop|d:d:d", "doctrine:fixtures:load !--append"),
  ),
  "manage.py django-admin django": resets("flush|reset_db|reset_schema", "migrate * zero"),
  alembic: resets("downgrade base !--sql"),
  flask: resets("db downgrade base"),
  mix: outsideTests(
    "MIX_ENV",
    subcommands([
      ["... ecto.reset*|ecto.drop*|ash.reset|ash.tear_down", RESETS],
      ["ecto.rollback --all", RESETS],
      ["hex.publish", PUBLISHES],
    ]),
  ),
  dotnet: subcommands([
    ["ef database drop", DROPS_DATABASE],
    ["ef database update 0", RESETS],
    ["nuget push|delete", PUBLISHES],
    ["user-secrets list", CREDENTIAL],
  ]),
  "dotnet-ef": resets("database drop", "database update 0"),
  supabase: subcommands([
    ["db reset", RESETS],
    ["stop --no-backup", RESETS],
    ["projects|branches delete", DROPS_DATABASE],
    ["projects api-keys", CREDENTIAL],
  ]),
  "sequelize sequelize-cli": resets("db:drop|db:migrate:undo:all|db:seed:undo:all"),
  "typeorm typeorm-ts-node-commonjs typeorm-ts-node-esm mikro-orm": resets("schema:drop|schema:fresh|migration:fresh"),
  ace: resets("migration:fresh|migration:refresh|migration:reset|db:wipe|db:truncate"),
  knex: resets("migrate:rollback --all"),
  "flyway liquibase": subcommands([["... clean|dropAll|drop-all", RESETS]], { singleDash: true }),
  "diesel sqlx": resets("database|db reset|drop"),
  "dbmate goose migrate atlas": resets("... drop|reset", "schema clean"),
  wp: resets("db reset|drop|clean", "site empty"),
  "turso pscale neonctl neon": subcommands([
    ["db|database|databases|branch|branches|projects destroy|delete", DROPS_DATABASE],
    ["db|auth tokens|token", CREDENTIAL],
  ]),
};
