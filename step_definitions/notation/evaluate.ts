import { respelt } from "../../runtime/formats/spelling";
import { BLACK, WHITE } from "../../src/image/color";
import { EPSILON } from "../../src/math/epsilon";
import { Matrix } from "../../src/math/matrix";
import { deprecatedFunction } from "../vocabulary/deprecated";
import { FUNCTIONS } from "../vocabulary/index";
import { NotationError, unknownName } from "./errors";
import { OPERATORS } from "./operators";
import type { Expression } from "./parser";
import { getProperty, setProperty } from "./properties";
import type { Scope } from "./scope";
import { apply, needsNoArguments, takes, type Functions } from "./signatures";

const CONSTANTS = new Map<string, () => unknown>([
  ["π", () => Math.PI],
  ["pi", () => Math.PI],
  ["infinity", () => Infinity],
  ["inf", () => Infinity],
  ["NaN", () => NaN],
  ["EPSILON", () => EPSILON],
  ["BLACK", () => BLACK],
  ["WHITE", () => WHITE],
  ["true", () => true],
  ["false", () => false],
  ["identity_matrix", () => Matrix.identity()],
]);

export function evaluate(expression: Expression, scope: Scope): unknown {
  const all = (items: Expression[]): unknown[] => items.map((item) => evaluate(item, scope));
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "name": {
      const { name } = expression;
      return isBareCall(name, scope) ? call(name, () => []) : lookUp(name, scope);
    }
    case "list":
      return all(expression.items);
    case "property":
      return getProperty(ownerOf(expression.of, scope), expression.name);
    case "operator":
      return apply(`"${expression.name}"`, OPERATORS[expression.name], all(expression.args));
    case "call":
      return call(expression.name, () => all(expression.args));
  }
}

export function assign(target: Expression, value: unknown, scope: Scope): void {
  if (target.kind === "name") scope.variables.set(target.name, value);
  else if (target.kind === "property") setProperty(ownerOf(target.of, scope), target.name, value);
  else throw new NotationError("Only a name or a property can be given a value.");
}

/** Variables come first, so `color` can be one while `color(…)` is still the function. */
export function lookUp(name: string, scope: Scope): unknown {
  if (scope.variables.has(name)) return scope.variables.get(name);

  const constant = constantNamed(name);
  if (constant) return constant();

  const overloads = functionNamed(name);
  if (!overloads) throw unknownVariable(name, scope);
  const value = (...args: unknown[]): unknown => apply(name, overloads, args);
  return Object.defineProperty(value, "name", { value: name });
}

export function isKnownName(name: string, { variables }: Scope): boolean {
  return variables.has(name) || (constantNamed(name) ?? functionNamed(name)) !== undefined;
}

/** Whether the name stands for a call with its empty brackets left out, as in `s ← sphere`. */
function isBareCall(name: string, { variables }: Scope): boolean {
  if (variables.has(name) || constantNamed(name)) return false;
  return [functionNamed(name) ?? []].flat().some(needsNoArguments);
}

/** In `material.ambient ← 1`, a new material would be lost at once: a variable is missing. */
function ownerOf(expression: Expression, scope: Scope): unknown {
  if (expression.kind !== "name") return evaluate(expression, scope);
  const { name } = expression;
  if (scope.variables.has(name) || constantNamed(name)) return lookUp(name, scope);
  throw unknownVariable(name, scope);
}

function call(name: string, args: () => unknown[]): unknown {
  const constant = constantNamed(name);
  const overloads = functionNamed(name) ?? (constant && takes([], constant));
  if (overloads) return apply(name, overloads, args());
  throw unknownName("function", name, FUNCTIONS.keys());
}

function functionNamed(name: string): Functions[string] | undefined {
  return FUNCTIONS.get(name) ?? deprecatedFunction(name, FUNCTIONS) ?? respeltIn(FUNCTIONS, name);
}

/** A function with that very name comes before a constant with another spelling of it. */
function constantNamed(name: string): (() => unknown) | undefined {
  return CONSTANTS.get(name) ?? (FUNCTIONS.has(name) ? undefined : respeltIn(CONSTANTS, name));
}

function respeltIn<T>(named: ReadonlyMap<string, T>, name: string): T | undefined {
  return named.get(respelt(name, named.keys()) ?? name);
}

function unknownVariable(name: string, { variables }: Scope): NotationError {
  return unknownName("variable", name, [...variables.keys(), ...CONSTANTS.keys()]);
}
