// A learner's interpreter runs on their tracer, and has no way to the reference. The kit lends it one.
import { createRequire } from "node:module";

type Scopes = typeof import("../../step_definitions/notation/scope");
type Check = typeof import("./check");

export type Load = <Module>(path: string) => Module;

/** Ways to check a property more quickly. */
export interface Effort {
  /** Without it, a failure is reported on the first inputs that show it. Default: true. */
  readonly shrinks?: boolean;
  /** How much of its inputs is tried: always the first ones. Default: 1. */
  readonly fraction?: number;
}

/** `load` gives the modules of the tracer that is to be checked, such as "src/math/tuple". */
export function enableProperties(load: Load, effort?: Effort): void {
  load<Scopes>("step_definitions/notation/scope").Scope.checkProperty = (property, scope) => {
    // Loaded on first use, because it brings in a second tracer.
    const { checkProperty } = createRequire(__filename)("./check") as Check;
    checkProperty(property, scope, load, effort);
  };
}
