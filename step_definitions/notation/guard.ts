// Unfinished code may fail to load, print in a hot loop, exit or never return. None of that may
// take the test run with it.
import { createRequire } from "node:module";
import { format } from "node:util";
import { Script } from "node:vm";
import { isDebugging } from "../../runtime/support/debugger";
import type { Scope, Step } from "./scope";

type Interpreter = typeof import("./run-step");

export const STEP_LIMIT_SECONDS = 10;
const MOST_LINES_KEPT = 20;
const CONSOLE_METHODS = ["log", "info", "warn", "error", "debug", "dir", "table", "trace"] as const;

/** Code that did not come to an end. */
class RunawayError extends Error {
  override readonly name = "RunawayError";
}

let interpreter: Interpreter | Error | undefined;
let hasRunAway = false;

/** After one endless loop, the remaining scenarios are skipped: each might take as long again. */
export function shouldSkip(): boolean {
  return hasRunAway;
}

export interface Listeners {
  /** Hears what the tracer prints, as "file:line: text". */
  onPrint(line: string): void;
  /** Hears of each step before it runs. */
  onStep?(step: Step): void;
}

/** Runs steps under one time limit, because setting one takes longer than most steps do. */
export function runGuarded(
  steps: readonly Step[],
  scope: Scope,
  { onPrint, onStep }: Listeners,
): void {
  const release = confine(onPrint);
  try {
    const { runStep } = loadInterpreter();
    withTimeLimit(() => {
      for (const step of steps) {
        onStep?.(step);
        runStep(step, scope);
      }
    });
  } finally {
    release();
  }
}

/** Catches printing, `process.exit` and long loops, until the function that it returns is called. */
export function confine(onPrint: Listeners["onPrint"]): () => void {
  const restorers = [
    replace(console, capturingConsole(onPrint)),
    replace(process, { exit: refuseExit }),
    replace(globalThis, LONG_LOOP_HOOK),
  ];
  return () => restorers.forEach((restore) => restore());
}

/** Loaded late, so that a fault in the tracer's files fails a step, not cucumber itself. */
export function loadInterpreter(): Interpreter {
  try {
    interpreter ??= createRequire(__filename)("./run-step") as Interpreter;
  } catch (error) {
    interpreter = error instanceof Error ? error : new Error(String(error));
  }
  if (interpreter instanceof Error) throw interpreter;
  return interpreter;
}

// Only a script's time limit can stop code that never yields.
const CALL_WORK = new Script("globalThis.rtcKitWork()");

// A workspace's loops are compiled to call this, which ends most endless ones far sooner.
const LONG_LOOP_HOOK = {
  rtcKitLongLoop: () => runAway("This loop has gone round millions of times. Does it ever end?"),
};

/** Stops `work` if it runs too long without returning. Under a debugger, time does not count. */
export function withTimeLimit<Result>(work: () => Result, seconds = STEP_LIMIT_SECONDS): Result {
  const timeout = isDebugging() || seconds === Infinity ? undefined : Math.ceil(seconds * 1000);
  const restore = replace(globalThis, { rtcKitWork: work, ...LONG_LOOP_HOOK });
  try {
    return CALL_WORK.runInThisContext({ timeout, displayErrors: false }) as Result;
  } catch (error) {
    if ((error as { code?: string } | null)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return runAway(`Still running after ${seconds} seconds. Is there an endless loop?`);
  } finally {
    restore();
  }
}

function runAway(message: string): never {
  hasRunAway = true;
  throw new RunawayError(message);
}

function refuseExit(): never {
  throw new Error("The code called process.exit, which would end the whole run.");
}

function capturingConsole(onPrint: Listeners["onPrint"]): object {
  let count = 0;
  const print = (...args: unknown[]): void => {
    if (++count > MOST_LINES_KEPT) return;
    const caller = new Error().stack?.split("\n")[2].replaceAll("\\", "/") ?? "";
    const place = /.*\/((?:src|step_definitions)\/.*?:\d+)/.exec(caller)?.[1] ?? "console";
    onPrint(`${place}: ${format(...args)}`);
  };
  return Object.fromEntries(CONSOLE_METHODS.map((name) => [name, print]));
}

/** Sets properties of `target`, and returns a function that puts the old values back. */
function replace(target: object, values: object): () => void {
  const old = Object.keys(values).map((name) => [name, Reflect.get(target, name)]);
  Object.assign(target, values);
  return () => void Object.assign(target, Object.fromEntries(old));
}
