// Finds what stands between two points of a scene.
import type { World } from "../../src/scene/world";
import type { Shape } from "../../src/shapes/shape";
import type { Hit, Line, RayNode } from "../diagnosis/ray-node";
import { kindOf } from "../diagnosis/ray-tree";
import { pointAlong, toTriple, toVector, type Triple } from "../flight/pose";
import { rayCaster } from "../pictures/views";
import type { TaskContext } from "../tasks/task";
import type { Segment, Span } from "./report";

type Rays = typeof import("../../src/shapes/ray");
type Tuples = typeof import("../../src/math/tuple");

// As a fraction of the distance: a point on a surface is not behind it.
const MARGIN = 0.002;
const PAST_A_SURFACE = 1e-6;
const MOST_SURFACES = 12;
const HALVINGS = 5;

/** To dim a ray inside glass would hide just where it bends. */
const isOpaque = ({ material }: Shape): boolean => material.transparency < 0.5;

export class Sight {
  private readonly cast: (line: Line) => { t: number; object: Shape } | undefined;

  constructor(world: World, load: TaskContext["load"]) {
    const { Ray } = load<Rays>("src/shapes/ray");
    const { point, vector } = load<Tuples>("src/math/tuple");
    const hitAlong = rayCaster(world, new Ray(point(0, 0, 0), vector(0, 0, 1)), load);
    this.cast = ({ origin, direction }) =>
      hitAlong(new Ray(point(...origin), vector(...direction)));
  }

  /** The first shape that `counts`, within `length` along a line with unit direction. */
  firstAlong(line: Line, length: number, counts = isOpaque): (Hit & { t: number }) | undefined {
    for (let [t, passed] = [0, 0]; passed < MOST_SURFACES; passed++) {
      const hit = this.cast({ ...line, origin: pointAlong(line, t) });
      if (!hit || !((t += hit.t) < length)) break;
      if (counts(hit.object)) return { t, object: kindOf(hit.object), point: pointAlong(line, t) };
      t += PAST_A_SURFACE * Math.max(t, 1);
    }
    return undefined;
  }

  sees(eye: Triple, point: Triple): boolean {
    const way = toVector(point).minus(toVector(eye));
    const line = { origin: eye, direction: toTriple(way.normalize()) };
    return !(way.magnitude() > 0 && this.firstAlong(line, way.magnitude() * (1 - MARGIN)));
  }

  /** What `eye` cannot see of a segment. It looks at `steps` + 1 points, and between any two that differ. */
  hiddenSpans(eye: Triple, { from, to }: Segment, steps: number): Span[] {
    const line = { origin: from, direction: toTriple(toVector(to).minus(toVector(from))) };
    const isHidden = (t: number): boolean => !this.sees(eye, pointAlong(line, t));

    let wasHidden = isHidden(0);
    const edges = wasHidden ? [0] : [];
    for (let step = 1; step <= steps; step++) {
      // A ray to a far light is in view only near its start, so the points are closest there.
      let [before, after] = [((step - 1) / steps) ** 2, (step / steps) ** 2];
      if (isHidden(after) === wasHidden) continue;
      for (let halved = 0; halved < HALVINGS; halved++) {
        const middle = (before + after) / 2;
        if (isHidden(middle) === wasHidden) before = middle;
        else after = middle;
      }
      edges.push(after);
      wasHidden = !wasHidden;
    }
    return edges.flatMap((edge, index) =>
      index % 2 ? [] : [[edge, edges[index + 1] ?? 1] as const],
    );
  }

  /** A shadow test says only yes or no. This finds what was in the way. */
  findBlockers(nodes: readonly RayNode[]): void {
    for (const { shadows, isOnPath } of nodes) {
      for (const shadow of shadows.filter(({ isBlocked }) => isBlocked)) {
        const blocks = (shape: Shape): boolean => isOnPath || shape.castsShadow;
        shadow.blocker = this.firstAlong(shadow, shadow.length, blocks);
      }
    }
  }
}
