// How variables get into the environment, and how they get out.
import { concat, isKnown, literal, type Source, unknown, type Value, withText } from "../model/values.ts";
import type { PlannedDisk } from "./disk.ts";
import { inheritedValue, type Variables } from "./variables.ts";

/** Binds the variables of every env file that the text comes from. */
export function loadEnvFiles(variables: Variables, value: Value, disk: PlannedDisk): Variables {
  return value.sources
    .flatMap((source) => (source.kind === "file" ? disk.envEntries(source.path) : []))
    .reduce((result, { name, value: text }) => result.set(name, [inheritedValue(name, text)], true), variables);
}

/** For a word such as `NAME=value`, or one that expands to the lines of an env file. */
export function assignWord(variables: Variables, word: Value, exported: boolean, disk: PlannedDisk): Variables {
  const [head, name] = /^([A-Za-z_]\w*)=/.exec(word.text) ?? [];
  if (head && name) return variables.set(name, [withText(word, word.text.slice(head.length))], exported);
  if (!isKnown(word.text)) return loadEnvFiles(variables, word, disk);
  const current = variables.get(word.text);
  return exported ? variables.with(word.text, { ...current, exported }) : variables.set(word.text, [literal("")]);
}

/** What `env` prints, as far as secrets go. A remote environment is taken to hold some. */
export function dump(variables: Variables, remote: boolean, exportedOnly = true): Value {
  const sources = variables.names().flatMap((name): readonly Source[] => {
    const { values, exported, state } = variables.get(name);
    const held = state === "set" && (exported || !exportedOnly) ? concat(values).sources : [];
    return held.map((source) => (source.kind === "variable" ? { ...source, keep: () => true } : source));
  });
  return unknown(remote ? [...sources, { kind: "credential" }] : sources);
}
