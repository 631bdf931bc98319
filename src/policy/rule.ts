import type { Config } from "../config/config.ts";
import type { Facts } from "../facts/facts.ts";
import type { ToolCall } from "../model/calls.ts";
import type { Effect, EffectOf, Hazard } from "../model/effects.ts";
import type { Action } from "../model/verdicts.ts";

export type EffectKind = Effect["kind"];

export interface Context {
  readonly facts: Facts;
  readonly config: Config;
  readonly call: ToolCall;
  /** The effects of one kind that came earlier in the same call. */
  earlier<K extends EffectKind>(kind: K): readonly EffectOf<K>[];
}

export interface Harm {
  /** Completes a sentence that starts with the command: "would delete unsaved work". */
  readonly what: string;
  /** What exactly. The items of several effects of one invocation are listed together. */
  readonly items?: readonly string[];
  /** In place of the rule's own. */
  readonly action?: Action;
  readonly advice?: string;
}

export type Handlers = { readonly [K in EffectKind]?: (effect: EffectOf<K>, context: Context) => Harm | undefined };

export interface Rule {
  readonly id: string;
  readonly action: Action;
  /** For a rule that is off by default: what it does under the strict preset. */
  readonly whenStrict?: Action;
  /** What it stops, for the docs. */
  readonly summary: string;
  /** A safer way, which Bollard itself lets through. */
  readonly advice: string;
  /** Commands that it stops, and the safer way as commands. The tests check both, under `config` if given. */
  readonly examples: {
    readonly stops: readonly string[];
    readonly passes: readonly string[];
    readonly config?: object;
  };
  readonly on: Handlers;
}

export const onHazard = (...hazards: Hazard[]): Handlers => ({
  hazard: ({ hazard, harm }) => (hazards.includes(hazard) ? { what: harm } : undefined),
});

export type Change = EffectOf<"write" | "delete" | "move" | "permit">;

/** For rules about any way of changing a file. */
export const onChange = (check: (effect: Change, context: Context) => Harm | undefined): Handlers => ({
  write: check,
  delete: check,
  move: check,
  permit: check,
});
