import type { Shape } from "../../src/shapes/shape";
import { FormatError, spelled } from "../support/format-error";
import { MAX_NESTING, MAX_SHAPES, tooDeep } from "./limits";
import type { Value } from "./value";

/** How much there will be, once every name and alias is expanded. */
export interface ShapeSummary {
  readonly shapes: number;
  /** How deeply the shapes nest. */
  readonly depth: number;
  /** Whether any surface emits light. */
  readonly isEmissive: boolean;
  readonly moves?: boolean;
}

/** A shape that has been read and checked, but not built: it may be needed many times or never. */
export interface ShapeFactory extends ShapeSummary {
  /** `isPainted` says that a group around it has a material. */
  make(isPainted: boolean): Shape;
}

/** Sums the parts' summaries. Throws an error at `place` if the sum is past a limit. */
export function summaryOf(parts: readonly ShapeSummary[], place: Value): ShapeSummary {
  const sum = { shapes: 0, depth: 0, isEmissive: false, moves: false };
  for (const { shapes, depth, isEmissive, moves = false } of parts) {
    sum.shapes += shapes;
    sum.depth = Math.max(sum.depth, depth);
    sum.isEmissive ||= isEmissive;
    sum.moves ||= moves;
  }

  if (sum.depth > MAX_NESTING) throw tooDeep(place);
  if (sum.shapes <= MAX_SHAPES) return sum;
  const reason = `this comes to ${spelled(sum.shapes)} shapes, and the limit is ${spelled(MAX_SHAPES)}`;
  throw new FormatError(reason, "Every use of a name or an alias is a copy: use fewer.", place);
}
