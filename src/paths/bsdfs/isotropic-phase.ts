// Given in chapter 23.
import type { Color } from "../../image/color";
import { maxComponent } from "../../textures/color-math";
import type { Uv } from "../../textures/uv";
import { sampleUniformCone } from "../sampling/warps";
import { BSDFSample, type BSDF } from "./bsdf";

const EVERY_WAY = 1 / (4 * Math.PI);

/** A droplet of fog. It has no normal, and scatters `albedo` evenly in all directions. */
export class IsotropicPhase implements BSDF {
  readonly isDelta = false;

  constructor(readonly albedo: Color) {}

  get strength(): number {
    return maxComponent(this.albedo);
  }

  eval(): Color {
    return this.albedo.times(EVERY_WAY);
  }

  pdf(): number {
    return EVERY_WAY;
  }

  sample(square: Uv): BSDFSample {
    return new BSDFSample(sampleUniformCone(square, -1), this.albedo, EVERY_WAY);
  }
}
