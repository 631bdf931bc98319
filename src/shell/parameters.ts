// `$name` and `${name…}`.
import type { ParameterExpansionPart, ParameterOperation, Word as WordNode } from "unbash";
import { namesOnly } from "../model/targets.ts";
import { concat, isKnown, literal, sourcesOf, unknown, type Value, withText } from "../model/values.ts";
import { wildcard } from "../support/wildcard.ts";
import type { Scope } from "./scope.ts";
import type { Variable } from "./variables.ts";

const LONGEST_MATCHED = 1000;

/** How the words inside `${…}` get expanded. */
export interface Operands {
  value(word: WordNode): Value;
  pattern(word: WordNode): string;
}

export function lookUp(name: string, scope: Scope): Variable {
  const given = (values: readonly Value[]): Variable => ({
    values,
    state: values.length > 0 ? "set" : "unset",
    exported: false,
  });
  if (name === "@" || name === "*") return given(scope.args.slice(1));
  if (/^\d+$/.test(name)) return given(scope.args.slice(Number(name), Number(name) + 1));
  if (name === "#")
    return given([scope.args.every((arg) => isKnown(arg.text)) ? literal(String(scope.args.length - 1)) : unknown()]);
  if (name === "PWD") return given([literal(scope.cwd)]);
  const variable = scope.variables.get(name);
  return name === "BASH_SOURCE" && variable.state !== "set" ? given(scope.args.slice(0, 1)) : variable;
}

/** Where `pattern` matches: every cut of the text is tried, longest or shortest first. */
function cutPoint(text: string, pattern: string, fromEnd: boolean, longest: boolean): number | undefined {
  const matches = wildcard(pattern);
  for (let tried = 0; tried <= text.length; tried++) {
    const length = longest ? text.length - tried : tried;
    if (matches(fromEnd ? text.slice(text.length - length) : text.slice(0, length))) return length;
  }
  return undefined;
}

function replace(text: string, operator: string, pattern: string, replacement: string): string {
  if (operator === "/#" || operator === "/%") {
    const length = cutPoint(text, pattern, operator === "/%", true);
    if (length === undefined) return text;
    return operator === "/#" ? replacement + text.slice(length) : text.slice(0, text.length - length) + replacement;
  }
  let result = "";
  for (let index = 0; index < text.length; ) {
    const length = cutPoint(text.slice(index), pattern, false, true);
    if (length && operator === "/") return result + replacement + text.slice(index + length);
    result += length ? replacement : text[index];
    index += length || 1;
  }
  return result;
}

function slice<T extends { length: number; slice(from: number, to: number): T }>(
  whole: T,
  offset: number,
  length = whole.length,
): T {
  const from = offset < 0 ? (-offset > whole.length ? whole.length : whole.length + offset) : offset;
  return whole.slice(from, length < 0 ? length : from + length);
}

const integer = (value: Value): number => (/^\s*-?\d+\s*$/.test(value.text) ? Number(value.text) : Number.NaN);

/** Evaluates the operands once, and returns what the operation does to one known text. */
function textOperation(operation: ParameterOperation, operands: Operands): (text: string) => string | undefined {
  switch (operation.type) {
    case "Remove": {
      const pattern = operands.pattern(operation.operand);
      const fromEnd = operation.operator.startsWith("%");
      return (text) => {
        const length = cutPoint(text, pattern, fromEnd, operation.operator.length === 2) ?? 0;
        return isKnown(pattern) ? (fromEnd ? text.slice(0, text.length - length) : text.slice(length)) : undefined;
      };
    }
    case "Replace": {
      const [pattern, replacement] = [operands.pattern(operation.pattern), operands.value(operation.replacement).text];
      return (text) =>
        isKnown(pattern) && text.length < 200 ? replace(text, operation.operator, pattern, replacement) : undefined;
    }
    case "CaseModification": {
      const change = (text: string): string =>
        operation.operator.startsWith("^") ? text.toUpperCase() : text.toLowerCase();
      if (operation.operand && operands.value(operation.operand).text) return () => undefined;
      return (text) => (operation.operator.length === 2 ? change(text) : change(text.slice(0, 1)) + text.slice(1));
    }
    default:
      return () => undefined;
  }
}

function operate(
  values: readonly Value[],
  part: ParameterExpansionPart,
  isList: boolean,
  scope: Scope,
  operands: Operands,
): readonly Value[] {
  const { operation } = part;
  if (!operation) return values;
  if (operation.type === "Slice") {
    const offset = integer(operands.value(operation.offset));
    const length = operation.length && integer(operands.value(operation.length));
    if (Number.isNaN(offset) || Number.isNaN(length)) return [unknown(sourcesOf(values))];
    if (isList) return slice(/^[@*]$/.test(part.parameter) ? scope.args : values, offset, length);
    // A few leading characters tell which key it is, not what it is.
    if (length !== undefined && offset === 0 && length > 0 && length <= 4 && !isKnown(concat(values).text))
      return [unknown()];
    return values.map((value) =>
      isKnown(value.text) ? withText(value, slice(value.text, offset, length)) : unknown(value.sources),
    );
  }
  const apply = textOperation(operation, operands);
  const keepsName = operation.type === "Remove" && operation.operator === "%%" && operation.operand.value === "=*";
  return values.map((value) => {
    const text = isKnown(value.text) && value.text.length < LONGEST_MATCHED ? apply(value.text) : undefined;
    return text === undefined ? unknown(keepsName ? namesOnly(value.sources) : value.sources) : withText(value, text);
  });
}

export interface Expanded {
  readonly values: readonly Value[];
  /** Each value is a word of its own, even in quotes. */
  readonly separate: boolean;
  /** The word after `:-` or `:+`, which takes the variable's place with its own quoting. */
  readonly instead?: WordNode;
}

export function expandParameter(part: ParameterExpansionPart, scope: Scope, operands: Operands): Expanded {
  const { parameter, prefix, operation } = part;
  const index = /^[@*]$/.test(parameter)
    ? parameter
    : part.index && (/^[@*]$/.test(part.index.text) ? part.index.text : operands.value(part.index).text);
  const isList = index === "@" || index === "*";
  const name = prefix === "!" ? concat(lookUp(parameter, scope).values).text : parameter;
  if (operation?.type === "Names" || (prefix === "!" && (isList || !isKnown(name))))
    return { values: [unknown()], separate: false };

  const { values: all, state } = lookUp(name, scope);
  const position = /^-?\d+$/.test(index ?? "0") ? Number(index ?? 0) : undefined;
  const element = position === undefined || state === "unknown" ? unknown(sourcesOf(all)) : all.at(position);
  const values = isList ? all : element ? [element] : [];
  const whole = concat(values, " ");
  const separate = index === "@";
  if (prefix === "#")
    return {
      values: [isKnown(whole.text) ? literal(String(isList ? values.length : whole.text.length)) : unknown()],
      separate: false,
    };
  if (operation?.type !== "Default") return { values: operate(values, part, isList, scope, operands), separate };

  const isMissing = values.length === 0 || (operation.operator.startsWith(":") && whole.text === "");
  if (operation.operator.endsWith("+")) {
    if (state === "unknown") return { values: [unknown(operands.value(operation.operand).sources)], separate };
    return { values: [], separate: false, instead: isMissing ? undefined : operation.operand };
  }
  if (operation.operator.endsWith("?")) return { values: isMissing ? [unknown()] : values, separate };
  // A variable that the hook does not have takes its default, but may still hold a secret in the agent's shell.
  if (isMissing || state === "unknown")
    return { values: [withText(whole, "")], separate: false, instead: operation.operand };
  if (!isKnown(whole.text)) operands.value(operation.operand);
  return { values, separate };
}
