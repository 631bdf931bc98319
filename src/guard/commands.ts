import type { Facts } from "../facts/facts.ts";
import type { Observed } from "../model/effects.ts";
import type { Language } from "../model/invocations.ts";
import { describe } from "../programs/registry.ts";
import { analyse } from "../shell/analyse.ts";

/** Joins the shell, which knows no programs, with the programs, which know no shell. */
export const commandEffects = (command: string, language: Language, facts: Facts): Observed[] =>
  analyse(command, language, facts, describe);
