import { join } from "node:path";
import { runStep } from "../../step_definitions/notation/run-step";
import { Scope } from "../../step_definitions/notation/scope";

/** Runs steps in one scope. A step is its text, or [text, table or doc string]. */
export function runSteps(steps, featureFile = join(__dirname, "none.feature")) {
  const scope = new Scope(featureFile);
  for (const step of steps) {
    const [text, extra] = typeof step === "string" ? [step] : step;
    const table = Array.isArray(extra) ? extra : undefined;
    runStep({ text, table, docString: typeof extra === "string" ? extra : undefined }, scope);
  }
  return scope;
}

export function errorFrom(steps) {
  try {
    runSteps(steps);
  } catch (error) {
    return error;
  }
  throw new Error(`These steps passed: ${JSON.stringify(steps)}`);
}
