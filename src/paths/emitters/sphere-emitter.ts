import type { Point } from "../../math/tuple";
import type { Ray } from "../../shapes/ray";
import type { Shape } from "../../shapes/shape";
import type { Uv } from "../../textures/uv";
import { sampleUniformCone, toWorld, uniformConePdf } from "../sampling/warps";
import { LightSample, ShapeEmitter } from "./emitter";

/**
 * An emissive shape of any kind, sampled by the cone that its bounding sphere subtends. A sampled
 * ray may miss the shape.
 */
export class SphereEmitter extends ShapeEmitter {
  constructor(
    shape: Shape,
    readonly center: Point,
    readonly radius: number,
  ) {
    super(shape);
  }

  /**
   * The cosine of the half angle of the cone that the sphere subtends at `from`. `undefined` on or
   * inside the sphere.
   * @chapter 23
   */
  cosThetaMax(from: Point): number | undefined {
    const toCenter = this.center.minus(from);
    const sinSquared = (this.radius * this.radius) / toCenter.dot(toCenter);
    return sinSquared < 1 ? Math.sqrt(1 - sinSquared) : undefined;
  }

  /**
   * A direction that is uniform over that cone, with its pdf. `undefined` if there is no cone: BSDF
   * sampling finds such an emitter easily.
   * @chapter 23
   */
  sample(from: Point, square: Uv): LightSample | undefined {
    const cosThetaMax = this.cosThetaMax(from);
    if (cosThetaMax === undefined) return undefined;
    const axis = this.center.minus(from).normalize();
    return new LightSample(
      toWorld(axis, sampleUniformCone(square, cosThetaMax)),
      uniformConePdf(cosThetaMax),
    );
  }

  pdf({ origin }: Ray): number {
    const cosThetaMax = this.cosThetaMax(origin);
    return cosThetaMax === undefined ? 0 : uniformConePdf(cosThetaMax);
  }

  protected isSampledPoint(): boolean {
    return true;
  }
}
