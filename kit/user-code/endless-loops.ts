import { url as debuggerUrl } from "node:inspector";
import { getHeapStatistics } from "node:v8";

export const TURNS_BETWEEN_CHECKS = 500_000;

// A sound picture may well take either many turns or a long time. It seldom takes both in one loop.
const MANY_TURNS = 5_000_000;
const LONG_SECONDS = 10;

/** Throws if a loop seems endless. `since` is what its last check gave: the time of its first. */
export function checkLoop(turns: number, since = performance.now()): number {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  // An array ends the process at about 112 million items, however much memory is free.
  if (used > Math.min(limit / 2, 1e9) && turns >= 2 * TURNS_BETWEEN_CHECKS) {
    throw new Error("This loop is filling the memory. Does it ever end?");
  }
  const isLong = turns >= MANY_TURNS && performance.now() - since > 1000 * LONG_SECONDS;
  if (isLong && !debuggerUrl()) {
    const count = `millions of times, for ${LONG_SECONDS} seconds`;
    throw new Error(`This loop has gone round ${count}. Does it ever end?`);
  }
  return since;
}
