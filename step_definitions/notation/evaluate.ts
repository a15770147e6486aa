import { EPSILON } from "../../src/math/epsilon";
import { Matrix } from "../../src/math/matrix";
import { deprecatedFunction } from "../vocabulary/deprecated";
import { FUNCTIONS } from "../vocabulary/index";
import { NotationError, unknownName } from "./errors";
import { OPERATORS } from "./operators";
import type { Expression } from "./parser";
import { getProperty, setProperty } from "./properties";
import type { Scope } from "./scope";
import { apply } from "./signatures";

const CONSTANTS = new Map<string, () => unknown>([
  ["π", () => Math.PI],
  ["pi", () => Math.PI],
  ["infinity", () => Infinity],
  ["NaN", () => NaN],
  ["EPSILON", () => EPSILON],
  ["true", () => true],
  ["false", () => false],
  ["identity_matrix", () => Matrix.identity()],
]);

export function evaluate(expression: Expression, scope: Scope): unknown {
  const all = (items: Expression[]): unknown[] => items.map((item) => evaluate(item, scope));
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "name":
      return lookUp(expression.name, scope);
    case "list":
      return all(expression.items);
    case "property":
      return getProperty(evaluate(expression.of, scope), expression.name);
    case "operator":
      return apply(`"${expression.name}"`, OPERATORS[expression.name], all(expression.args));
    case "call": {
      const overloads =
        FUNCTIONS.get(expression.name) ?? deprecatedFunction(expression.name, FUNCTIONS);
      if (!overloads) throw unknownName("function", expression.name, FUNCTIONS.keys());
      return apply(expression.name, overloads, all(expression.args));
    }
  }
}

export function assign(target: Expression, value: unknown, scope: Scope): void {
  if (target.kind === "name") scope.variables.set(target.name, value);
  else if (target.kind === "property") setProperty(evaluate(target.of, scope), target.name, value);
  else throw new NotationError("Only a name or a property can be given a value.");
}

/** Variables come first, so `color` can be one while `color(…)` is still the function. */
export function lookUp(name: string, { variables }: Scope): unknown {
  if (variables.has(name)) return variables.get(name);

  const constant = CONSTANTS.get(name);
  if (constant) return constant();

  const overloads = FUNCTIONS.get(name) ?? deprecatedFunction(name, FUNCTIONS);
  if (overloads) {
    const call = (...args: unknown[]): unknown => apply(name, overloads, args);
    return Object.defineProperty(call, "name", { value: name });
  }
  throw unknownName("variable", name, [...variables.keys(), ...CONSTANTS.keys()]);
}
