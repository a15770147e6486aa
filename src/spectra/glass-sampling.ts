// Given in chapter 25.
// No shadow ray can find a light through a prism, and few bounces go that way by chance. So some
// are sent towards it. This is importance sampling: the pdf makes up for it, and the mean is the same.
import { BLACK, type Color } from "../image/color";
import type { Matrix } from "../math/matrix";
import { identity, scaling } from "../math/transformations";
import { point, tuple, type Point, type Vector } from "../math/tuple";
import { BSDFSample, type BSDF } from "../paths/bsdfs/bsdf";
import { Mixture } from "../paths/bsdfs/mixture";
import { isEmissive } from "../paths/emitters/emitters";
import type { PathContext } from "../paths/path";
import type { BoundingBox } from "../shapes/bounding-box";
import { Composite } from "../shapes/composite";
import { Ray } from "../shapes/ray";
import type { Shape } from "../shapes/shape";
import { checkBox } from "../shapes/slab";
import type { Uv } from "../textures/uv";

// Every target adds to the cost of a pdf, so a heap of gems is left to chance.
const MOST_TARGETS = 8;

// `point` is an exercise, which may be unwritten when this file loads.
const [LOW, HIGH]: Point[] = [tuple(-1, -1, -1, 1), tuple(1, 1, 1, 1)];

/** The box round a piece of glass, as a transform of the cube from -1 to 1. */
export interface Target {
  readonly toWorld: Matrix;
  readonly fromWorld: Matrix;
  /** How much larger than that cube it is. */
  readonly volume: number;
}

interface Targets {
  readonly glass: readonly Target[];
  readonly lights: readonly BoundingBox[];
}

const known = new WeakMap<PathContext, Targets>();

/** The boxes round a picture's dispersive glass, and round its emissive shapes. */
export function targetsIn(context: PathContext): Targets {
  let targets = known.get(context);
  if (!targets) {
    const { objects } = context.world;
    const glass = targetsAmong(objects);
    const lights = objects.filter(isEmissive).map((shape) => shape.parentSpaceBounds());
    targets = {
      glass: glass.length <= MOST_TARGETS ? glass : [],
      lights: lights.length <= MOST_TARGETS ? lights : [],
    };
    known.set(context, targets);
  }
  return targets;
}

function targetsAmong(shapes: readonly Shape[], outer: Matrix = identity()): Target[] {
  return shapes.flatMap((shape): Target[] => {
    const { abbe, transparency } = shape.material;
    const placed = outer.times(shape.transform);
    if (!abbe || transparency === 0) {
      return shape instanceof Composite ? targetsAmong(shape.children, placed) : [];
    }

    const { min, max } = shape.bounds;
    const half = max.minus(min).times(0.5);
    const { x, y, z } = min.plus(half);
    const toWorld = placed.times(scaling(half.x, half.y, half.z).translate(x, y, z));
    const volume = Math.abs(toWorld.determinant());
    const isSolidBox = volume > 0 && volume < Infinity && toWorld.isInvertible();
    return isSolidBox ? [{ toWorld, fromWorld: toWorld.inverse(), volume }] : [];
  });
}

/** The same BSDF, with this fraction of its samples sent towards the targets. */
export function samplingTargets(
  targets: readonly Target[],
  fraction: number,
  from: Point,
  bsdf: BSDF,
): BSDF {
  if (bsdf.isDelta || !(bsdf.strength > 0)) return bsdf;
  const strength = (bsdf.strength * fraction) / (1 - fraction) / targets.length;
  const parts = targets.map((target) => new TargetSampler(target, from, strength));
  const outside = parts.filter((part) => part.total > 0);
  return outside.length > 0 ? new Mixture([bsdf, ...outside]) : bsdf;
}

/** A part of a `Mixture` that reflects nothing, and only chooses directions. */
class TargetSampler implements BSDF {
  readonly isDelta = false;
  readonly total: number;
  /** The point, in the cube's space. */
  private readonly eye: Point;
  /** How far it is outside the cube, along each axis. */
  private readonly heights: number[];

  constructor(
    private readonly target: Target,
    from: Point,
    readonly strength: number,
  ) {
    const eye = (this.eye = target.fromWorld.timesTuple(from));
    this.heights = [eye.x, eye.y, eye.z].map((each) => Math.max(Math.abs(each) - 1, 0));
    this.total = this.heights[0] + this.heights[1] + this.heights[2];
  }

  eval(): Color {
    return BLACK;
  }

  /** Picks one of the faces that the point sees, by its height above it, and a point of that face. */
  sample({ u, v }: Uv): BSDFSample | undefined {
    const { eye, heights } = this;
    let [axis, rest] = [0, u * this.total];
    while (axis < 2 && rest >= heights[axis]) rest -= heights[axis++];
    if (heights[axis] === 0) return undefined;

    const [a, b] = [(2 * rest) / heights[axis] - 1, 2 * v - 1];
    const onFace =
      axis === 0
        ? point(Math.sign(eye.x), b, a)
        : axis === 1
          ? point(a, Math.sign(eye.y), b)
          : point(a, b, Math.sign(eye.z));
    const direction = this.target.toWorld.timesTuple(onFace.minus(eye)).normalize();
    return new BSDFSample(direction, BLACK, this.pdf(direction));
  }

  /**
   * Each face is the base of a pyramid with its tip at the point, and every bit of their volume is
   * as likely as any other. A ray of length t stands for t³ / 3 of it, per unit of solid angle.
   */
  pdf(lightv: Vector): number {
    const { fromWorld, volume } = this.target;
    const { tmin, tmax } = checkBox(new Ray(this.eye, fromWorld.timesTuple(lightv)), LOW, HIGH);
    return tmin > 0 && tmin <= tmax ? tmin ** 3 / (4 * this.total * volume) : 0;
  }
}
