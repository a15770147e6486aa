// Cucumber has no setting for a fallback step definition, or for stopping an endless loop. Both are
// added here, once it has loaded all the definitions. No other file relies on its inner workings.
import { resolve } from "node:path";
import {
  supportCodeLibraryBuilder as builder,
  type ITestCaseHookParameter,
  type IWorldOptions,
} from "@cucumber/cucumber";
import { isDebugging } from "../../runtime/support/debugger";
import { STEP_LIMIT_SECONDS, withTimeLimit } from "./guard";
import type { Step } from "./scope";

type Pickle = ITestCaseHookParameter["pickle"];
type Library = ReturnType<typeof builder.finalize>;
type Definition = Library[
  "stepDefinitions" | `${"before" | "after"}Test${"Run" | "Case" | "Step"}HookDefinitions`][number];
type Source = Pick<Library["stepDefinitions"][number], "pattern" | "uri" | "line">;

let logToScenario: IWorldOptions["log"] | undefined;
let ownDefinitions: Definition[] = [];
let longestLimit = STEP_LIMIT_SECONDS;

/** Adds a line to the report of the step that is running. */
export function log(line: string): void {
  logToScenario?.(line);
}

/** The most seconds that any step or hook may take. */
export function longestTimeLimit(): number {
  return longestLimit;
}

/** Whether a scenario with these tags and steps needs any of the learner's definitions or hooks. */
export function usesOwnCode(tags: readonly string[], steps: readonly Step[]): boolean {
  const pickle = { tags: tags.map((name) => ({ name })) } as unknown as Pickle;
  return ownDefinitions.some((each) => {
    if ("matchesStepName" in each) return steps.some(({ text }) => each.matchesStepName(text));
    return "appliesToTestCase" in each ? each.appliesToTestCase(pickle) : true;
  });
}

/** `fallback` is the code of the step definition that yields to all others. It and `hooks` need no guard. */
export function adaptSupportCode(fallback: unknown, hooks: readonly unknown[]): void {
  const kitCode = [fallback, ...hooks];
  const finalize = builder.finalize.bind(builder);
  builder.finalize = (ids) => {
    const library = checked(() => finalize(ids));
    const own = library.stepDefinitions.filter(({ unwrappedCode }) => unwrappedCode !== fallback);
    for (const definition of library.stepDefinitions.filter((each) => !own.includes(each))) {
      definition.matchesStepName = (text) => !own.some((each) => each.matchesStepName(text));
    }
    ownDefinitions = definitionsIn(library).filter((each) => !kitCode.includes(each.unwrappedCode));
    for (const definition of ownDefinitions) guard(definition, library.defaultTimeout);

    // The learner's World need not keep the `log` that it is given.
    function World(options: IWorldOptions): unknown {
      logToScenario = options.log;
      return new library.World(options);
    }
    return { ...library, World };
  };
}

function definitionsIn(library: Library): Definition[] {
  return [
    ...library.stepDefinitions,
    ...library.beforeTestRunHookDefinitions,
    ...library.beforeTestCaseHookDefinitions,
    ...library.beforeTestStepHookDefinitions,
    ...library.afterTestStepHookDefinitions,
    ...library.afterTestCaseHookDefinitions,
    ...library.afterTestRunHookDefinitions,
  ];
}

/** Cucumber's timeout ends only code that waits. The guard's ends code that never returns. */
function guard(definition: Definition, defaultTimeout: number): void {
  const { code, options } = definition;
  const timeout = options.timeout ?? defaultTimeout;
  const seconds = timeout < 0 ? Infinity : Math.max(STEP_LIMIT_SECONDS, timeout / 1000);
  longestLimit = Math.max(longestLimit, seconds);

  function guarded(this: unknown, ...args: unknown[]): unknown {
    return withTimeLimit(() => code.apply(this, args), seconds);
  }
  Object.assign(definition, {
    // Cucumber tells by the number of parameters whether the code takes a callback.
    code: Object.defineProperty(guarded, "length", { value: code.length }),
    options: { ...options, timeout: isDebugging() ? -1 : timeout },
  });
}

/** Cucumber drops a definition with an unknown {type}, and does not say where a bad one is. */
function checked(finalize: () => Library): Library {
  let library: Library;
  try {
    library = finalize();
  } catch (error) {
    const { message } = error as Error;
    throw errorAt(message, (pattern) => message.split("\n").includes(pattern));
  }
  for (const { name, expression } of library.undefinedParameterTypes) {
    const message = `There is no parameter type {${name}}. Define it with defineParameterType.`;
    throw errorAt(message, (pattern) => pattern === expression);
  }
  return library;
}

/** An error whose stack is the line of the step definition with such a pattern. */
function errorAt(message: string, isAtFault: (pattern: string) => boolean): Error {
  const sources = Reflect.get(builder, "stepDefinitionConfigs") as Source[];
  const source = sources.find(({ pattern }) => isAtFault(String(pattern)));
  const frame = source ? `\n    at ${resolve(source.uri)}:${source.line}` : "";
  return Object.assign(new Error(message), { stack: `Error: ${message}${frame}` });
}
