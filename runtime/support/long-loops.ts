// Tells the command which loop a task is stuck in. A workspace's loops are compiled to call
// `rtcKitLongLoop` after millions of turns. It cannot throw, for a sound loop may take as many.
import { writeSync } from "node:fs";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

/** The task's pipe for stack traces, each on one line. A message would wait for the loop to end. */
export const LOOP_PIPE = 4;

const KEY = "rtc-kit reports long loops";

/** For a task's main thread. Its workers then have only to call `followLongLoops`. */
export function reportLongLoops(): void {
  setEnvironmentData(KEY, true);
  followLongLoops();
}

export function followLongLoops(): void {
  if (getEnvironmentData(KEY)) Object.assign(globalThis, { rtcKitLongLoop });
}

function rtcKitLongLoop(): void {
  try {
    writeSync(LOOP_PIPE, `${new Error().stack?.replaceAll("\n", "\0")}\n`);
  } catch {
    // The command then names no line.
  }
}
