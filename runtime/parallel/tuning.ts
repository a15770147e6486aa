import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";

const FLAGS = [
  // Tracing makes short-lived objects by the million. With V8's small nursery a thread stops to
  // sweep them every millisecond. The first flag is for later threads, the second for this one.
  "--min-semi-space-size=16",
  "--semi-space-growth-factor=16",

  // V8 would see that the first objects made at some place in the code live long, as happens while
  // a large scene is read, and put all later ones straight into old space, where garbage piles up.
  "--no-allocation-site-pretenuring",

  // Every core is drawing, so none is free to help with sweeping or compiling.
  "--no-parallel-scavenge",
  "--no-concurrent-array-buffer-sweeping",
  "--no-concurrent-recompilation",

  // A tuple that is made and used up within one piece of compiled code is never allocated at all.
  // So take in every small function that is called, but no large one: V8 keeps track of only twenty
  // tuples in a piece, and would otherwise spend them on a ray's bounces.
  "--max-inlined-bytecode-size=160",
  "--max-inlined-bytecode-size-cumulative=12000",
  "--max-inlined-bytecode-size-absolute=15000",
  "--min-inlining-frequency=0.05",
];

// V8 would compile small functions first, and then again within their callers. With these, the
// callers more often come first, and sooner. Later versions of V8 do not have these flags.
const NODE_20_FLAGS = [
  "--max-bytecode-size-for-early-opt=0",
  "--bytecode-size-allowance-per-tick=2000",
  "--interrupt-budget=70000",
];

// Flags come and go, and V8 complains of one that it does not know.
const LATEST_TRIED_NODE = 24;

let isTuned = false;

/**
 * Sets V8 up for ray tracing. The flags hold for the whole process and all its threads, so the
 * library never calls this by itself. They bear only on speed and memory.
 */
export function tuneEngine(): void {
  const node = parseInt(process.versions.node, 10);
  if (isTuned || node > LATEST_TRIED_NODE) return;
  isTuned = true;
  waitForCompiler();
  for (const flag of node === 20 ? [...FLAGS, ...NODE_20_FLAGS] : FLAGS) setFlagsFromString(flag);
}

/** V8 crashes if the limit on inlining is lowered while another thread is compiling a function. */
function waitForCompiler(): void {
  setFlagsFromString("--allow-natives-syntax");
  runInThisContext("%WaitForBackgroundOptimization()");
  setFlagsFromString("--no-allow-natives-syntax");
}
