import { onHazard, type Rule } from "../rule.ts";

export const serviceRules: readonly Rule[] = [
  {
    id: "data.query",
    action: "ask",
    summary:
      "`DROP`, `TRUNCATE`, an unbounded `DELETE` or `UPDATE`, and their like in MongoDB and Redis, through a client, inline code or an MCP tool.",
    advice:
      "Give a DELETE or UPDATE a WHERE clause, rename a table instead of dropping it, or rehearse between BEGIN and ROLLBACK.",
    examples: {
      stops: ['psql -c "DROP TABLE users"', "redis-cli flushall"],
      passes: ['psql -c "DELETE FROM users WHERE id = 7"', 'psql -c "BEGIN; DELETE FROM users; ROLLBACK"'],
    },
    on: onHazard("query"),
  },
  {
    id: "data.reset",
    action: "ask",
    summary:
      "Dropping a database, and the resets of ORMs and frameworks. A test database may be reset, unless `DATABASE_URL` points elsewhere.",
    advice: "Move forward with a migration, which keeps the data.",
    examples: {
      stops: ["npx prisma migrate reset", "dropdb shop"],
      passes: ["npx prisma migrate dev", "unset DATABASE_URL; RAILS_ENV=test bin/rails db:reset"],
    },
    on: onHazard("database"),
  },
  {
    id: "infra.volume",
    action: "ask",
    summary: "Removing or pruning container volumes and stopped containers.",
    advice: "`docker compose down` without -v keeps the data, and `docker builder prune` frees space safely.",
    examples: {
      stops: ["docker compose down -v", "docker system prune"],
      passes: ["docker compose down", "docker builder prune"],
    },
    on: onHazard("volume"),
  },
  {
    id: "infra.delete",
    action: "ask",
    summary: "Deleting cluster, cloud, hosting or provisioned resources, and applying a plan unseen.",
    advice: "Show the user what would go first, with a plan or a dry run.",
    examples: {
      stops: ["terraform destroy", "kubectl delete namespace shop"],
      passes: ["terraform plan -destroy", "kubectl delete namespace shop --dry-run=client"],
    },
    on: onHazard("infrastructure"),
  },
  {
    id: "infra.publish",
    action: "ask",
    summary: "Publishing or withdrawing a package.",
    advice: "Check it with --dry-run and leave the release to the user.",
    examples: { stops: ["npm publish"], passes: ["npm publish --dry-run"] },
    on: onHazard("publish"),
  },
];
