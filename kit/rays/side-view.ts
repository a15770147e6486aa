// Chooses a place from which a pixel's rays show well. From the camera, its own ray is a dot.
import type { Vector } from "../../src/math/tuple";
import { distanceBetween, pointAlong, toTriple, toVector, type Triple } from "../flight/pose";
import type { SideView, Stroke } from "./report";
import type { Sight } from "./sight";

const FIELD_OF_VIEW = 0.9;
const WIDEST = 1.5;
const TURNS = [90, 65, 115, 40, 20].flatMap((degrees) => [degrees, -degrees]);
const ELEVATIONS = [12, 30, 55];

// A camera stays this fraction of the way to a wall.
const CLEARANCE = 0.85;

/** `subjects` are the strokes that matter most. They meet at `focus`, and the first leads to it. */
export function sideViewOf(
  subjects: readonly Stroke[],
  focus: Triple,
  { vertical, scale, sight }: { vertical: Triple; scale: number; sight: Sight },
): SideView {
  const up = toVector(vertical);
  const ways = subjects
    .map(({ from, to }) => toVector(to).minus(toVector(from)))
    .filter((way) => way.magnitude() > 0)
    .map((way) => way.normalize());
  // Of each subject, a point that is off the surface and still in view.
  const points = subjects.map(({ from, to }) => {
    const far = distanceBetween(from, focus) > distanceBetween(to, focus) ? from : to;
    const way = toVector(far).minus(toVector(focus));
    const fraction = Math.min(0.9, (0.4 * scale) / way.magnitude());
    return pointAlong({ origin: focus, direction: toTriple(way) }, fraction);
  });
  const sum = points.reduce((all, point) => all.plus(toVector(point)), toVector(focus));
  const pivot = toTriple(sum.times(1 / (points.length + 1)));

  const back = levelPartOf(ways.at(0)?.negate() ?? up, up);
  const wanted = scale / Math.tan(FIELD_OF_VIEW / 2);
  const views = ELEVATIONS.flatMap((elevation) =>
    TURNS.map((turn) => {
      const [round, above] = [turn, elevation].map((degrees) => (degrees * Math.PI) / 180);
      const level = back.times(Math.cos(round)).plus(up.cross(back).times(Math.sin(round)));
      const out = level.times(Math.cos(above)).plus(up.times(Math.sin(above)));

      // The pivot may be inside a shape, so walls are looked for from the way that the first ray came.
      const start = points.at(0) ?? focus;
      const far = toVector(pivot)
        .plus(out.times(wanted / CLEARANCE))
        .minus(toVector(start));
      const line = { origin: start, direction: toTriple(far.normalize()) };
      const room = sight.firstAlong(line, far.magnitude())?.t ?? far.magnitude();
      const from = pointAlong(line, CLEARANCE * room);

      const seen = [focus, ...points].filter((point) => sight.sees(from, point)).length;
      const across = ways.map((way) => way.cross(out).magnitude());
      // A bend shows best to an eye that is square to its plane.
      const bends = ways
        .slice(1)
        .map((way) => Math.abs(ways[0].cross(way).normalize().dot(out)) || 0);
      const score =
        (3 * seen) / (points.length + 1) +
        (2 * room) / far.magnitude() +
        meanOf(across) +
        meanOf(bends) -
        above / 2;
      return { from, score };
    }),
  );

  const { from } = views.reduce((best, view) => (view.score > best.score ? view : best));
  const ahead = toVector(pivot).minus(toVector(from)).normalize();
  const fieldOfView = Math.min(2 * Math.atan(scale / distanceBetween(from, pivot)), WIDEST);
  const pose = { from, ahead: toTriple(ahead), up: toTriple(levelPartOf(up, ahead)), fieldOfView };
  return { pose, pivot };
}

/** The unit vector at right angles to `axis` that is nearest to `way`, or any if it lies along the axis. */
function levelPartOf(way: Vector, axis: Vector): Vector {
  const level = way.minus(axis.times(way.dot(axis)));
  if (level.magnitude() > 1e-6) return level.normalize();
  return axis.cross(toVector(Math.abs(axis.x) < 0.5 ? [1, 0, 0] : [0, 1, 0])).normalize();
}

function meanOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, each) => sum + each, 0) / (numbers.length || 1);
}
