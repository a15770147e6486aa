// Puts a learner's rays and the reference's together, for the page.
import { launchOf } from "../flight/launch";
import { distanceBetween, toVector, type Pose, type Triple } from "../flight/pose";
import type { Stage } from "../tasks/pixel-stage";
import type { TaskContext } from "../tasks/task";
import { rowsOf, shownOf, strokesOf, withShared, type Placed } from "./layout";
import type { Projection } from "./projection";
import {
  MOST_STROKES,
  type RayDifference,
  type RayReport,
  type Stroke,
  type Tracing,
} from "./report";
import { sideViewOf } from "./side-view";
import type { Sight } from "./sight";

/** One tracer's work on one sample. */
export interface Take extends Pick<Tracing, "bytes" | "projection"> {
  readonly rays: readonly Placed[];
}

interface Setting {
  /** These two are the reference's, if there is one. */
  readonly stage: Stage;
  readonly sight?: Sight;
  /** That of a flight. */
  readonly pose?: Pose;
  readonly load: TaskContext["load"];
}

const STEPS = 40;
const USUAL_DISTANCE = 5;

// The width of a view at a distance of 1.
const [NARROWEST, USUAL_WIDTH, WIDEST] = [0.25, 0.9, 1.1];

export function reportOn(
  yours: Take,
  reference: Take | undefined,
  difference: RayDifference | undefined,
  { stage, sight, pose, load }: Setting,
): Omit<RayReport, "sample" | "samples"> {
  const { rays, projection } = reference ?? yours;
  const launch = stage.scene && launchOf(stage.scene, load);
  const { ray, hit, shadows } = rays.at(0)?.node ?? {};
  const reach = ray && hit ? distanceBetween(ray.origin, hit.point) : shadows?.at(0)?.length;
  // A far wall or a sky is no measure of the scene.
  const distance = Math.min(reach || Infinity, launch ? 2 * launch.distance : Infinity);
  const width = widthOf(stage, projection, pose);
  const scale = ((distance < Infinity ? distance : USUAL_DISTANCE) * width) / 2;

  const most = reference ? MOST_STROKES / 2 : MOST_STROKES;
  const own = strokesOf(shownOf(yours.rays), "yours", scale).slice(0, most);
  const right = strokesOf(shownOf(reference?.rays ?? []), "reference", scale).slice(0, most);
  const strokes = [...own, ...withShared(right, own, scale)];

  const marked = difference?.at.every(Number.isFinite) ? difference.at : undefined;
  const first = right.at(0) ?? own.at(0);
  const focus = marked ?? (first?.kind === "shadow" ? first.from : first?.to);
  const vertical: Triple = launch?.vertical ?? [0, 1, 0];
  return {
    yours: tracingOf(yours),
    reference: reference && tracingOf(reference),
    difference,
    strokes,
    hidden:
      sight && projection && strokes.map((each) => sight.hiddenSpans(projection.eye, each, STEPS)),
    side:
      sight &&
      focus &&
      sideViewOf(subjectsAt(focus, strokes, scale), focus, { vertical, scale, sight }),
  };
}

function tracingOf({ rays, bytes, projection }: Take): Tracing {
  const shown = shownOf(rays);
  return { rows: rowsOf(shown), omitted: rays.length - shown.length, bytes, projection };
}

function widthOf({ size }: Stage, projection?: Projection, pose?: Pose): number {
  const fitted =
    projection && toVector(projection.right).magnitude() * Math.max(size.width, size.height);
  const width = pose ? 2 * Math.tan(pose.fieldOfView / 2) : (fitted ?? USUAL_WIDTH);
  return Math.min(Math.max(width, NARROWEST), WIDEST);
}

/** The rays that come to a point and leave it. Shadow rays count only if no other leaves. */
function subjectsAt(focus: Triple, strokes: readonly Stroke[], scale: number): Stroke[] {
  const isAt = (point: Triple): boolean => distanceBetween(point, focus) < scale / 1000;
  const rays = strokes.filter(({ kind, isShared }) => kind !== "normal" && !isShared);
  const leaving = rays.filter(({ from, to }) => isAt(from) && !isAt(to));
  const bounces = leaving.filter(({ kind }) => kind !== "shadow");
  return [
    ...rays.filter(({ from, to }) => isAt(to) && !isAt(from)).slice(0, 1),
    ...(bounces.length > 0 ? bounces : leaving).slice(0, 4),
  ];
}
