// What the learner's own files in step_definitions/ import, as "./notation".
import * as library from "../../src/index";
import { FUNCTIONS } from "../vocabulary/index";
import { NotationError } from "./errors";
import { lookUp } from "./evaluate";
import { adopt, noteLibrary } from "./own-values";
import { Scope } from "./scope";
import { kind, takesAny } from "./signatures";

const ANYTHING = kind<never>("value", () => true);

noteLibrary(library);

/** Lets the steps of any scenario call `name(…)`. */
export function defineFunction(name: string, run: (...args: never[]) => unknown): void {
  if (typeof name !== "string" || typeof run !== "function") {
    throw new TypeError('defineFunction takes a name and a function: defineFunction("lerp", lerp)');
  }
  if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) {
    throw new Error(`A scenario could not call "${name}". Use only letters, digits and _.`);
  }
  // The course's scenarios must go on testing the functions that they were written for.
  if (FUNCTIONS.has(name)) {
    throw new Error(
      `There is already a function "${name}". Try another name, such as "my_${name}".`,
    );
  }

  const call = (args: never[]): unknown => {
    const result = run(...args);
    if (!(result instanceof Promise)) return adopt(result);
    result.catch(() => {});
    throw new NotationError(
      `${name} is async. Await it in a step definition, and use setVariable.`,
    );
  };
  FUNCTIONS.set(name, takesAny(ANYTHING, call));
}

/** The value that an earlier step of this scenario gave to `name`. Its type is not checked. */
export function getVariable<Value = unknown>(name: string): Value {
  return lookUp(name, currentScope()) as Value;
}

/** Does what the step `name ← value` does. */
export function setVariable(name: string, value: unknown): void {
  currentScope().variables.set(name, adopt(value));
}

function currentScope(): Scope {
  if (Scope.current) return Scope.current;
  throw new Error("Variables belong to a scenario. Use them in a step, or in Before or After.");
}
