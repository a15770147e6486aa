import { setFlagsFromString } from "node:v8";

/**
 * Makes V8 wait longer before it optimises a function. Checking code loads much and runs little of
 * it for long, so Node 20 spends a quarter of the time on optimising in vain. `tuneEngine` undoes it.
 */
export function optimiseLater(): void {
  // Later versions of V8 have a quick compiler for this, and not the flag.
  if (parseInt(process.versions.node, 10) === 20) setFlagsFromString("--interrupt-budget=1000000");
}
