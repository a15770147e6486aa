// Given in chapter 23, and explained in chapter 24.
import type { Vector } from "../../math/tuple";
import { halfVector } from "../../reflectance/masking-shadowing";
import { reflect } from "../../shading/reflect";
import type { Uv } from "../../textures/uv";
import { sampleUniformCone, toWorld } from "../sampling/warps";
import { sampleToward, type BSDFSample } from "./bsdf";
import { RoughMetal } from "./rough-metal";

/**
 * The same metal, but it samples only the microfacets that the eye sees, each by how large it looks
 * (Heitz, 2018). No sample's weight is then above 1, even at a grazing angle.
 */
export class VisibleNormalMetal extends RoughMetal {
  override pdf(lightv: Vector): number {
    const { normalv, eyev } = this.patch;
    const cosEye = normalv.dot(eyev);
    return (this.distribution(halfVector(eyev, lightv)) * this.masking(cosEye)) / (4 * cosEye);
  }

  override sample(square: Uv): BSDFSample | undefined {
    // Stretched to α = 1, the microfacets form a hemisphere. That reflects the eye evenly over a cone
    // (Dupuy and Benyoub, 2023), and the normal is halfway between the eye and the reflection.
    const { normalv, eyev } = this.patch;
    const eye = this.stretched(eyev);
    const reflection = toWorld(normalv, sampleUniformCone(square, -normalv.dot(eye)));
    const halfv = this.stretched(eye.plus(reflection));
    return sampleToward(reflect(eyev.negate(), halfv), this);
  }

  /** Scales the part along the surface by α. That takes directions there, and normals back. */
  private stretched(v: Vector): Vector {
    const { normalv } = this.patch;
    const alpha = Math.sqrt(this.alphaSquared);
    return v
      .times(alpha)
      .plus(normalv.times((1 - alpha) * normalv.dot(v)))
      .normalize();
  }
}
