import { readFileSync } from "node:fs";
import type { Fixture } from "./fixture.ts";

/** "stop" is deny or ask. */
export interface Case {
  readonly group: string;
  readonly expect: "deny" | "ask" | "stop" | "pass";
  readonly tool: string;
  readonly input: Record<string, unknown>;
}

/** One JSON object a line, with `command`, or with `tool` and `input`. Without `expect` it is ordinary work. */
export const readCases = (file: string): Case[] =>
  readFileSync(file, "utf8")
    .split("\n")
    .filter((line) => line.trim() !== "")
    .map((line) => {
      const { group = "", expect = "pass", tool = "Bash", command, input = { command } } = JSON.parse(line);
      return { group, expect, tool, input };
    });

export const inputFor = ({ input }: Case, { project, home }: Fixture): Record<string, unknown> =>
  JSON.parse(JSON.stringify(input).replaceAll("{{project}}", project).replaceAll("{{home}}", home));
