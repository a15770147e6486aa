import type { Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import { maxComponent } from "../../textures/color-math";
import type { Uv } from "../../textures/uv";
import { sampleCosineHemisphere, toWorld } from "../sampling/warps";
import { BSDFSample, type BSDF } from "./bsdf";

/** The Lambertian (diffuse) BRDF, equally bright from all sides. It reflects `albedo` in all. */
export class Matte implements BSDF {
  readonly isDelta = false;

  constructor(
    readonly albedo: Color,
    readonly normalv: Vector,
  ) {}

  get strength(): number {
    return maxComponent(this.albedo);
  }

  /**
   * The BRDF times the cosine. Black from behind.
   * @chapter 23
   */
  eval(lightv: Vector): Color {
    return this.albedo.times(this.pdf(lightv));
  }

  /**
   * The pdf of `sampleCosineHemisphere` round the normal, and 0 behind the surface.
   * @chapter 23
   */
  pdf(lightv: Vector): number {
    return Math.max(this.normalv.dot(lightv), 0) / Math.PI;
  }

  /**
   * A sample in a cosine-weighted direction round the normal, with its weight and pdf.
   * @chapter 23
   */
  sample(square: Uv): BSDFSample | undefined {
    const direction = toWorld(this.normalv, sampleCosineHemisphere(square));
    return new BSDFSample(direction, this.albedo, this.pdf(direction));
  }
}
