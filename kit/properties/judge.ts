// Says whether the learner's tracer is at fault on some inputs. It never is on a tie, or where the
// answer hangs on rounding: there the reference's own answer changes if the inputs are nudged.
import type { Expression } from "../../step_definitions/notation/parser";
import { Random } from "../../src/soft-lights/random";
import type { Drawn } from "./arbitraries";
import { childrenOf, withChildren } from "./expressions";
import { variableOf, type Line } from "./lines";
import { isList, mismatchOf, type Mismatch, type Tolerance } from "./mismatch";
import type { Run, Tracer } from "./run";

/** `lines` go as far as the one at fault. */
export type Fault = { readonly lines: readonly Line[] } & (
  | { readonly kind: "error"; readonly error: unknown; readonly isOfReference: boolean }
  | { readonly kind: "disagreement"; readonly mismatch: Mismatch }
  /** The value that was assigned by the line `at` has changed since. */
  | { readonly kind: "change"; readonly mismatch: Mismatch; readonly at: number }
);

const EXACT: Tolerance = { relative: 0, absolute: 0 };
const ROUNDING: Tolerance = { relative: 1e-6, absolute: 1e-9 };
const A_JUMP: Tolerance = { relative: 1e-3, absolute: 1e-4 };

const NUDGE = 1e-7;
const PAIRS_OF_NUDGES = 4;

/** `right` is the reference's run, whose lines the learner's tracer now runs. */
export function faultIn(right: Run, learner: Tracer, reference: Tracer): Fault | undefined {
  const { lines } = right;
  const own = right.failure ? right : learner.run(lines);

  for (let at = 0; at < own.values.length; at++) {
    const { kind, tolerance: stated } = lines[at];
    const tolerance = stated ? { relative: stated, absolute: stated } : ROUNDING;
    if (kind !== "agreement" || !mismatchOf(own.values[at], right.values[at], tolerance)) continue;

    const upToIt = lines.slice(0, at + 1);
    const runs = nudgedRuns(upToIt, reference);
    if (runs.some(({ failure }) => failure)) return undefined;
    const nearby = runs.map(({ values }) => values[at]);
    const mismatch = mismatchOf(own.values[at], right.values[at], tolerance, nearby);
    return mismatch && { kind: "disagreement", lines: upToIt, mismatch };
  }

  if (own.failure) {
    const isOfReference = own === right;
    const { values } = reference.run(own.lines);
    const isSteady = (run: Run): boolean =>
      run.lines.length === own.lines.length &&
      Boolean(run.failure) === isOfReference &&
      run.values.every((value, at) => !mismatchOf(value, values[at], A_JUMP));
    if (!nudgedRuns(own.lines, reference).every(isSteady)) return undefined;
    return { kind: "error", lines: own.lines, error: own.failure.error, isOfReference };
  }
  return changeIn(own, reference);
}

/** An argument or an earlier result must stay as it is, unless the reference changes it too. */
function changeIn(own: Run, reference: Tracer): Fault | undefined {
  let right: Run | undefined;
  const changeAt = ({ values, valuesAtEnd }: Run, at: number): Mismatch | undefined =>
    mismatchOf(valuesAtEnd[at], values[at], EXACT);
  for (const [at, line] of own.lines.entries()) {
    const mismatch = variableOf(line) && changeAt(own, at);
    if (!mismatch || changeAt((right ??= reference.run(own.lines)), at)) continue;
    // Earlier inputs may have spoilt a shared object already. A list's order may be the learner's own.
    const shown = isList(own.values[at])
      ? mismatch
      : mismatchOf(own.valuesAtEnd[at], right.values[at], ROUNDING);
    if (shown) return { kind: "change", lines: own.lines, mismatch: shown, at };
  }
  return undefined;
}

/** Each nudge comes with its opposite, so that one of the two falls on the other side of a tie. */
function nudgedRuns(lines: readonly Line[], reference: Tracer): Run[] {
  return Array.from({ length: 2 * PAIRS_OF_NUDGES }, (_, index) => {
    const random = new Random(Math.floor(index / 2) + 1);
    const size = index % 2 === 0 ? NUDGE : -NUDGE;
    const nudged = (expression: Expression): Expression => {
      if (!("unit" in expression))
        return withChildren(expression, childrenOf(expression).map(nudged));
      const { value, unit } = expression as Drawn;
      const change = size * (2 * random.next() - 1) * Math.max(Math.abs(value), unit);
      return { kind: "literal", value: value + change };
    };
    return reference.run(lines.map((line) => ({ ...line, gaps: line.gaps.map(nudged) })));
  });
}
