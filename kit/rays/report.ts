// What the studio's page is told of a pixel's rays.
import type { Fact, RayKind } from "../diagnosis/ray-node";
import type { Pose, Triple } from "../flight/pose";
import type { Projection } from "./projection";

/** The page draws no more of one tracer's rays, and a flight is asked about no more segments. */
export const MOST_ROWS = 160;
export const MOST_STROKES = 400;

export type Whose = "yours" | "reference";

export interface Segment {
  readonly from: Triple;
  readonly to: Triple;
}

/** A part of a segment, as fractions of the way along it. */
export type Span = readonly [start: number, end: number];

/** One line of the tree: a ray, or the shadow rays from its hit. */
export interface Row {
  /** Two tracers' rows have the same if they come of the same bounces. */
  readonly id: string;
  readonly kind: RayKind;
  /** 0 for the camera ray. */
  readonly bounce: number;
  readonly indent: number;
  /** Such as "hits sphere from inside". */
  readonly outcome: string;
  /** How much the pixel takes of its colour. */
  readonly weight?: number;
  readonly color?: readonly number[];
  readonly facts: readonly Fact[];
}

/** A ray or a normal, to draw in the scene. */
export interface Stroke extends Segment {
  /** That of its row. */
  readonly id: string;
  readonly whose: Whose;
  readonly kind: RayKind | "normal";
  readonly bounce: number;
  readonly weight: number;
  readonly end: "hit" | "light" | "blocked" | "open";
  /** For one of the reference's: whether the learner has the same. */
  readonly isShared?: boolean;
}

export interface Tracing {
  readonly rows: readonly Row[];
  /** How many rays have no row. */
  readonly omitted: number;
  /** The pixel's red, green and blue, from 0 to 255. */
  readonly bytes?: readonly number[];
  /** Missing for a flown view, and if no pinhole camera casts the picture's rays. */
  readonly projection?: Projection;
}

export interface RayDifference {
  /** The row in which it shows. */
  readonly id: string;
  readonly bounce: number;
  /** Which of the row's values differs, such as "direction". */
  readonly aspect: string;
  readonly at: Triple;
  readonly sentence: string;
  readonly yours: string;
  readonly right: string;
}

/** Where to watch the rays from, and the point to orbit. */
export interface SideView {
  readonly pose: Pose;
  readonly pivot: Triple;
}

export interface RayReport {
  /** Which of the pixel's samples these are the rays of, from 0. */
  readonly sample: number;
  readonly samples: number;
  readonly yours: Tracing;
  /** Missing in the kit itself, whose tracer is the reference. */
  readonly reference?: Tracing;
  /** Why the learner's rays stop short. */
  readonly error?: string;
  readonly strokes: readonly Stroke[];
  /** For each stroke, what the picture's camera cannot see of it. */
  readonly hidden?: readonly Span[][];
  readonly side?: SideView;
  readonly difference?: RayDifference;
  /** The function that makes the difference. It comes later than the rest. */
  readonly culprit?: { readonly name: string; readonly place?: string };
}
