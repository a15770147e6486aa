import type { Color } from "../image/color";
import type { Point, Vector } from "../math/tuple";
import { PointLight } from "../shading/point-light";
import { currentSample } from "./current-sample";
import { Random, type Sequence } from "./random";

export interface AreaLightOptions {
  /** How many cells lie along the first edge. Default: 4. */
  usteps?: number;
  /** How many cells lie along the second edge. Default: 4. */
  vsteps?: number;
  /** Samples a random point of each cell, which turns banding into noise. Default: false. */
  jitter?: boolean;
}

/** Each cell costs a shadow ray at every hit. */
export const MAX_CELLS = 10_000;

/** Always 0.5, which puts every sample at the centre of its cell. */
export class NoJitter implements Sequence {
  next(): number {
    return 0.5;
  }
}

/**
 * A parallelogram that emits from both faces, divided into a grid of cells for stratified sampling.
 * Code from before chapter 18 sees a point light at its centre.
 */
export class AreaLight extends PointLight {
  /** One cell's first edge. */
  readonly uvec: Vector;
  /** One cell's second edge. */
  readonly vvec: Vector;
  readonly usteps: number;
  readonly vsteps: number;
  /** Gives each sample's offset within its cell. */
  jitterBy: Sequence;

  /** `uEdge` and `vEdge` are the two whole edges that start at `corner`. */
  constructor(
    readonly corner: Point,
    uEdge: Vector,
    vEdge: Vector,
    intensity: Color,
    { usteps = 4, vsteps = 4, jitter = false }: AreaLightOptions = {},
  ) {
    super(corner.plus(uEdge.plus(vEdge).times(0.5)), intensity);
    const isCount = (steps: number): boolean => Number.isInteger(steps) && steps >= 1;
    if (!isCount(usteps) || !isCount(vsteps) || usteps * vsteps > MAX_CELLS) {
      throw new RangeError(
        `An area light has from 1 to ${MAX_CELLS} whole cells, not ${usteps} × ${vsteps}`,
      );
    }
    this.uvec = uEdge.dividedBy(usteps);
    this.vvec = vEdge.dividedBy(vsteps);
    this.usteps = usteps;
    this.vsteps = vsteps;
    this.jitterBy = jitter ? new Random(0) : new NoJitter();
  }

  /** How many cells there are. */
  get samples(): number {
    return this.usteps * this.vsteps;
  }

  /**
   * A point in the cell that is `u` cells along the first edge and `v` along the second, counting
   * from 0. Ask `this.jitterBy.next()` how far into the cell it lies: first for u, and then for v.
   * @chapter 18
   */
  pointOnLight(u: number, v: number): Point {
    const alongU = this.uvec.times(u + this.jitterBy.next());
    const alongV = this.vvec.times(v + this.jitterBy.next());
    return this.corner.plus(alongU).plus(alongV);
  }

  /** One point in each cell. Within one camera sample, every call gives the same points. */
  points(): Point[] {
    if (this.jitterBy instanceof Random) this.jitterBy.restart(currentSample.seed);
    const points: Point[] = [];
    for (let v = 0; v < this.vsteps; v++) {
      for (let u = 0; u < this.usteps; u++) points.push(this.pointOnLight(u, v));
    }
    return points;
  }
}
