// Given in chapter 23.
import type { Color } from "../../image/color";
import { maxComponent } from "../../textures/color-math";
import type { Uv } from "../../textures/uv";
import { sampleUniformCone } from "../sampling/warps";
import { BSDFSample, type BSDF } from "./bsdf";

const UNIFORM_SPHERE_PDF = 1 / (4 * Math.PI);

/**
 * The isotropic phase function, times `albedo`. It is the BSDF's counterpart at a scattering event
 * in fog: the same in all directions, with no normal and so no cosine.
 */
export class IsotropicPhase implements BSDF {
  readonly isDelta = false;

  constructor(readonly albedo: Color) {}

  get strength(): number {
    return maxComponent(this.albedo);
  }

  eval(): Color {
    return this.albedo.times(UNIFORM_SPHERE_PDF);
  }

  pdf(): number {
    return UNIFORM_SPHERE_PDF;
  }

  sample(square: Uv): BSDFSample {
    return new BSDFSample(sampleUniformCone(square, -1), this.albedo, UNIFORM_SPHERE_PDF);
  }
}
