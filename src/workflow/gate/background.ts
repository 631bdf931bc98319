// Which background tasks are worth waiting for.
import type { Facts } from "../../facts/facts.ts";
import { shortKey } from "../../support/digest.ts";

/** After this long a task is taken for a server, whatever its command. Waiting for one would switch the gate off. */
const PATIENCE = 5 * 60_000;

const NEVER_ENDS = new RegExp(
  `(?:^|[\\s;&])(?:${[
    String.raw`(?:[\w-]+:)?(?:dev|serve|server|runserver|start|preview|watch|storybook)(?::[\w-]+)?`,
    String.raw`--watch\S*|uvicorn|gunicorn|nodemon|http\.server|phx\.server|bin/dev|flask run|rails s|vite(?! build)`,
    "compose up(?!.* -d)|tail -[a-zA-Z]*[fF]|logs .*(?:-f|--follow)|port-forward",
    String.raw`(?:node|bun|tsx|python3?) (?:\S*/)?(?:app|server)\.\w+`,
  ].join("|")})(?=\\s|$)`,
);

export function mustWaitFor(commands: readonly string[], { session }: Facts): boolean {
  const keys = commands.filter((command) => !NEVER_ENDS.test(command)).map(shortKey);
  const seen = session.load("background") ?? {};
  const since = Object.fromEntries(keys.map((key) => [key, Number(seen[key]) || Date.now()]));
  if (keys.length > 0 || Object.keys(seen).length > 1) session.save("background", since);
  return Object.values(since).some((time) => Date.now() - time < PATIENCE);
}
