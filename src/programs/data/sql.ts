// Finds the statements that destroy data. Words inside strings and comments are data.
import { shorten } from "../../support/text.ts";

const NOISE =
  /'(?:[^']|'')*'?|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|(?<!\bdo\s{1,9})(\$\w{0,30}\$)(?![\s;]*$)[\s\S]*?(?:\1|$)/gi;
const ALWAYS_TRUE = /^\(?\s*(?:true|1|(\d+)\s*=\s*\1|''\s*=\s*'')\s*\)?\s*(?:returning\b.*)?$/is;

function withoutSubqueries(statement: string): string {
  let depth = 0;
  return statement.replace(/[()]|[^()]+/g, (part) => {
    depth += part === "(" ? 1 : part === ")" ? -1 : 0;
    return depth === 0 && part !== ")" ? part : depth < 0 ? ";" : "";
  });
}

function isUnbounded(change: string): boolean {
  const own = withoutSubqueries(change).split(";", 1)[0] ?? "";
  const where = /\bwhere\b(.*)/is.exec(own)?.[1];
  return where === undefined ? !/\blimit\b/i.test(own) : ALWAYS_TRUE.test(where.trim());
}

function destroys(statement: string): boolean {
  if (
    /^(?:drop\s+(?!temp)\w|truncate\s)|^alter\s+table\b.*\bdrop\s+(?!constraint|default|not\b|index|key|foreign)/is.test(
      statement,
    )
  )
    return true;
  const change = /^(?:delete\s|update\s)/i.test(statement)
    ? 0
    : /^with\b/i.test(statement)
      ? statement.search(/[()]\s*(?:delete\s+from|update\s+\S+\s+set)\b/i) + 1 || -1
      : -1;
  return change !== -1 && isUnbounded(statement.slice(change));
}

/** The first destructive statement, shortened for a message. */
export function destructiveStatement(sql: string): string | undefined {
  const statements = sql
    .replace(NOISE, (noise) => (noise.startsWith("'") || noise.startsWith("$") ? "''" : " "))
    .replace(/"[^"\n]*"|`[^`\n]*`/g, (name) => name.replace(/\W/g, "_"))
    .split(/;|^[ \t]*(?:[.\\].*|go[ \t]*)$/im)
    .map((statement) => statement.trim().replace(/^(?:do\s+\$\w*\$\s*)?(?:begin\s+|explain\s+\(?analyze\)?\s+)?/i, ""))
    .filter(Boolean);
  const isRehearsal =
    /^rollback$/i.test(statements.at(-1) ?? "") &&
    /^(?:begin|transaction|start)\b/i.test(statements[0] ?? "") &&
    !statements.some((each) => /^commit\b/i.test(each));
  const temporary = statements.flatMap((each) => /^create\s+temp(?:orary)?\s+table\s+(\w+)/i.exec(each)?.[1] ?? []);
  const isOfTemporary = (statement: string): boolean =>
    temporary.includes(
      /^(?:drop table(?: if exists)?|truncate(?: table)?|delete from) (\w+)$/i.exec(statement)?.[1] ?? "",
    );
  const found = isRehearsal ? undefined : statements.find((each) => destroys(each) && !isOfTemporary(each));
  return found && shorten(found.replace(/\s+/g, " "), 80);
}
