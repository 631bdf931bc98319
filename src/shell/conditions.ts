// `test`, `[` and `[[`. Deciding them keeps Bollard from reporting a branch that would not run.
import type { TestExpression } from "unbash";
import { pathOf } from "../model/targets.ts";
import { isKnown } from "../model/values.ts";
import { wildcard } from "../support/wildcard.ts";
import type { Frame } from "./frame.ts";
import type { Outcome, Scope } from "./scope.ts";
import { Expander } from "./words.ts";

/** Undefined: it depends on something unknown. */
type Truth = boolean | undefined;

const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

function unary(operator: string, operand: string, scope: Scope, { disk }: Frame): Truth {
  if (!isKnown(operand)) return undefined;
  if (operator === "-z" || operator === "-n") return (operand === "") === (operator === "-z");
  // Only presence is certain: any earlier program may have created what is missing now.
  const kind = operand === "" ? undefined : disk.kind(pathOf(scope, operand));
  const isThere =
    (operator === "-e" && kind) || (operator === "-f" && kind === "file") || (operator === "-d" && kind === "folder");
  return isThere || (operator === "-s" && kind && disk.stat(pathOf(scope, operand))?.size) ? true : undefined;
}

function binary(left: string, operator: string, right: string, isPattern: boolean): Truth {
  if (!isKnown(left + right) || (isPattern && /[@+!?*]\(/.test(right))) return undefined;
  const isEqual = (): boolean => (isPattern ? wildcard(right)(left) : left === right);
  if (operator === "=" || operator === "==") return isEqual();
  if (operator === "!=") return !isEqual();
  if (!/^-?\d+$/.test(left) || !/^-?\d+$/.test(right)) return undefined;
  const difference = Number(left) - Number(right);
  const comparisons: Record<string, boolean> = {
    "-eq": difference === 0,
    "-ne": difference !== 0,
    "-lt": difference < 0,
    "-le": difference <= 0,
    "-gt": difference > 0,
    "-ge": difference >= 0,
  };
  return comparisons[operator];
}

export function testWords(words: readonly string[], scope: Scope, frame: Frame): Truth {
  const [first = "", second = "", third = ""] = words;
  if (words.length > 4) return undefined;
  if (first === "!" && words.length > 1) return not(testWords(words.slice(1), scope, frame));
  if (words.length === 1) return unary("-n", first, scope, frame);
  if (words.length === 2) return unary(first, second, scope, frame);
  return words.length === 3 ? binary(first, second, third, false) : undefined;
}

export function testExpression(expression: TestExpression, scope: Scope, frame: Frame): Truth {
  const expander = new Expander(scope, frame);
  switch (expression.type) {
    case "TestUnary":
      return unary(expression.operator, expander.value(expression.operand).text, scope, frame);
    case "TestBinary":
      return binary(
        expander.value(expression.left).text,
        expression.operator,
        expander.pattern(expression.right),
        true,
      );
    case "TestGroup":
      return testExpression(expression.expression, scope, frame);
    case "TestNot": {
      const truth = testExpression(expression.operand, scope, frame);
      return expression.negations.length % 2 === 1 ? not(truth) : truth;
    }
    case "TestLogical": {
      const truths = expression.operands.map((operand) => testExpression(operand, scope, frame));
      const decisive = expression.operator === "||";
      return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
    }
  }
}

export const decided = (scope: Scope, truth: Truth): Outcome[] => [
  truth === undefined ? { scope, status: "either" } : { scope, status: truth ? "ok" : "failed", proven: true },
];
