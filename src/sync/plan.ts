import type { Section } from "../config/merge.ts";
import type { Facts } from "../facts/facts.ts";
import type { ProtectedPaths } from "./paths.ts";

export type Decision = "allow" | "ask" | "deny";

export const DECISIONS: readonly Decision[] = ["allow", "ask", "deny"];

export interface SyncInput {
  readonly facts: Facts;
  readonly paths: ProtectedPaths;
  readonly permissions: NonNullable<Section<"sync">["permissions"]>;
  /** The variables of `sync.env` that have a value. */
  readonly values: Readonly<Record<string, string>>;
  readonly merge: boolean;
  warn(message: string): void;
}

export interface FileChange {
  readonly path: string;
  /** Undefined if the file does not exist. */
  readonly before: string | undefined;
  readonly after: string;
  /** It holds the values of variables, so git must never see it. */
  readonly holdsValues?: boolean;
}

/** Works out one file's new text, and writes nothing. It throws if the file is there but cannot be understood. */
export type Writer = (input: SyncInput) => FileChange | undefined;

/** A permission in Claude Code's form: `Read`, `Bash(npm test:*)`. */
export interface Permission {
  readonly text: string;
  readonly decision: Decision;
  readonly tool: string;
  /** With `:*` written as ` *`, and without a leading `./`. */
  readonly pattern: string | undefined;
}

export const permissionsOf = ({ permissions }: SyncInput): Permission[] =>
  DECISIONS.flatMap((decision) =>
    (permissions[decision] ?? []).map((text) => {
      const [, tool = text, pattern] = /^([\w-]+)\((.*)\)$/s.exec(text) ?? [];
      return { text, decision, tool, pattern: pattern?.replace(/:\*$/, " *").replace(/^\.\//, "") };
    }),
  );

export const hasValues = ({ values }: SyncInput): boolean => Object.keys(values).length > 0;
