// Database calls in inline code that take everything.
import type { Step } from "../../model/invocations.ts";
import { destructiveStatement } from "../data/sql.ts";
import { hazard } from "../kit/steps.ts";
import type { Token } from "./tokens.ts";

const RUNS_SQL = /(?:^|\.|->|::)\$?(?:execute(?:script|Raw(?:Unsafe)?)?|exec|query|raw|run|statement)$/;
const WIPES = [
  /\.(?:drop_all|flushall|flushdb|flushAll|flushDb|dropDatabase|drop_database)\(/,
  /\.(?:deleteMany|delete_many)\((?:\{\})?\)/,
  /\.objects(?:\.all\(\))?\.delete\(\)/,
  /\b[A-Z]\w*\.(?:all\.)?(?:delete_all|destroy_all)\b/,
];

export function dataSteps(tokens: readonly Token[]): Step[] {
  if (tokens.some(({ kind, text }) => kind === "string" && /:memory:|^(?:sqlite:\/+)?\/tmp\/|^sqlite:\/\/$/.test(text)))
    return [];
  const statements = tokens.flatMap(({ kind, text }, position) => {
    const argument = tokens[position + (tokens[position + 1]?.text === "(" ? 2 : 1)];
    const isQuery = kind === "name" && argument?.kind === "string" && RUNS_SQL.test(text);
    return (isQuery && destructiveStatement(argument.text)) || [];
  });
  const code = tokens.map(({ kind, text }) => (kind === "string" ? "''" : text)).join("");
  const calls = WIPES.flatMap((pattern) => pattern.exec(code)?.[0].replace(/^\.|\($/g, "") ?? []);
  return [...statements, ...calls].map((what) => hazard("query", `would run ${what}`));
}
