// Unfinished code may fail to load, print in a hot loop, exit or never return. None of that may
// take the test run with it.
import { createRequire } from "node:module";
import { format } from "node:util";
import { Script } from "node:vm";
import type { Scope, Step } from "./scope";

type Interpreter = typeof import("./run-step");

const STEP_LIMIT_SECONDS = 10;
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
  const restoreConsole = captureConsole(onPrint);
  const { exit } = process;
  process.exit = () => {
    throw new Error("The code called process.exit, which would end the whole run.");
  };
  try {
    const { runStep } = loadInterpreter();
    withTimeLimit(() => {
      for (const step of steps) {
        onStep?.(step);
        runStep(step, scope);
      }
    });
  } catch (error) {
    hasRunAway ||= error instanceof RunawayError;
    throw error;
  } finally {
    restoreConsole();
    process.exit = exit;
  }
}

/** Loaded late, so that a fault in the tracer's files fails a step, not cucumber itself. */
function loadInterpreter(): Interpreter {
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

export function withTimeLimit(work: () => void, seconds = STEP_LIMIT_SECONDS): void {
  // A workspace's loops are compiled to call this, which ends most of them far sooner.
  const onLongLoop = (): never => {
    throw new RunawayError("This loop has gone round millions of times. Does it ever end?");
  };
  Object.assign(globalThis, { rtcKitWork: work, rtcKitLongLoop: onLongLoop });
  try {
    CALL_WORK.runInThisContext({ timeout: seconds * 1000, displayErrors: false });
  } catch (error) {
    if ((error as { code?: string } | null)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new RunawayError(`Still running after ${seconds} seconds. Is there an endless loop?`);
  } finally {
    Object.assign(globalThis, { rtcKitWork: undefined, rtcKitLongLoop: undefined });
  }
}

function captureConsole(onPrint: (line: string) => void): () => void {
  const originals = Object.fromEntries(CONSOLE_METHODS.map((name) => [name, console[name]]));
  let count = 0;
  const print = (...args: unknown[]): void => {
    if (++count > MOST_LINES_KEPT) return;
    const caller = new Error().stack?.split("\n")[2] ?? "";
    const place = /src[\\/](?!.*[\\/]src[\\/]).*?:\d+/.exec(caller)?.[0] ?? "console";
    onPrint(`${place.replaceAll("\\", "/")}: ${format(...args)}`);
  };
  for (const name of CONSOLE_METHODS) console[name] = print;
  return () => Object.assign(console, originals);
}
