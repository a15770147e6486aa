import type { Ray } from "../../shapes/ray";
import type { Point } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { around, coneDensity, inCone } from "../sampling/warps";
import type { Shape } from "../../shapes/shape";
import { Aim, ShapeLamp } from "./emitter";

/** A glowing shape of any kind, aimed at by way of a ball that holds it. A ray may miss the shape. */
export class BallLamp extends ShapeLamp {
  constructor(
    shape: Shape,
    readonly center: Point,
    readonly radius: number,
  ) {
    super(shape);
  }

  /**
   * The cosine of the angle between the ball's middle and its outline. Nothing from on or inside it.
   * @chapter 23
   */
  outlineFrom(from: Point): number | undefined {
    const way = this.center.minus(from);
    const sinSquared = (this.radius * this.radius) / way.dot(way);
    return sinSquared < 1 ? Math.sqrt(1 - sinSquared) : undefined;
  }

  /**
   * A direction `inCone`, turned `around` the way to the ball's middle, that is within its outline.
   * Nothing if there is no outline: a bounce finds such a lamp easily enough.
   * @chapter 23
   */
  aim(from: Point, square: Uv): Aim | undefined {
    const outline = this.outlineFrom(from);
    if (outline === undefined) return undefined;
    const axis = this.center.minus(from).normalize();
    return new Aim(around(axis, inCone(square, outline)), coneDensity(outline));
  }

  density({ origin }: Ray): number {
    const outline = this.outlineFrom(origin);
    return outline === undefined ? 0 : coneDensity(outline);
  }

  protected isAimedAt(): boolean {
    return true;
  }
}
