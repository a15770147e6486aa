import type { Point } from "../../math/tuple";
import type { Ray } from "../../shapes/ray";
import type { Shape } from "../../shapes/shape";
import type { Uv } from "../../textures/uv";
import { sampleUniformCone, toWorld, uniformConePdf } from "../sampling/warps";
import { LightSample, ShapeEmitter } from "./emitter";

/** A glowing shape of any kind, aimed at by way of a ball that holds it. A ray may miss the shape. */
export class SphereEmitter extends ShapeEmitter {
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
  cosThetaMax(from: Point): number | undefined {
    const way = this.center.minus(from);
    const sinSquared = (this.radius * this.radius) / way.dot(way);
    return sinSquared < 1 ? Math.sqrt(1 - sinSquared) : undefined;
  }

  /**
   * A direction `sampleUniformCone`, turned `toWorld` the way to the ball's middle, that is within its outline.
   * Nothing if there is no outline: a bounce finds such a lamp easily enough.
   * @chapter 23
   */
  sample(from: Point, square: Uv): LightSample | undefined {
    const outline = this.cosThetaMax(from);
    if (outline === undefined) return undefined;
    const axis = this.center.minus(from).normalize();
    return new LightSample(
      toWorld(axis, sampleUniformCone(square, outline)),
      uniformConePdf(outline),
    );
  }

  pdf({ origin }: Ray): number {
    const outline = this.cosThetaMax(origin);
    return outline === undefined ? 0 : uniformConePdf(outline);
  }

  protected isSampledPoint(): boolean {
    return true;
  }
}
