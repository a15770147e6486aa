import { BLACK, type Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { BSDFSample, sampleToward, type BSDF } from "./bsdf";

/** Several surfaces added up, such as paint and its varnish. Each has a `strength` above 0. */
export class Mixture implements BSDF {
  readonly strength: number;
  readonly isDelta: boolean;

  constructor(readonly parts: readonly BSDF[]) {
    this.strength = parts.reduce((sum, part) => sum + part.strength, 0);
    this.isDelta = parts.every((part) => part.isDelta);
  }

  eval(lightv: Vector): Color {
    let sum = BLACK;
    for (const part of this.parts) sum = sum.plus(part.eval(lightv));
    return sum;
  }

  /**
   * The parts' densities, each times its share of `this.strength`.
   * @chapter 23
   */
  pdf(lightv: Vector): number {
    let sum = 0;
    for (const part of this.parts) sum += part.strength * part.pdf(lightv);
    return sum / this.strength;
  }

  /**
   * The parts share the stretch of u from 0 to 1 by their strength, in order. The one that u falls
   * in is sampled, with its own stretch widened to run from 0 to 1. A sharp part's weight is
   * divided by its share; for any other part, give the whole mixture's `sampleToward` that direction.
   * @chapter 23
   */
  sample({ u, v }: Uv): BSDFSample | undefined {
    let rest = u;
    for (const part of this.parts) {
      const share = part.strength / this.strength;
      if (rest < share) {
        const bounce = part.sample({ u: rest / share, v });
        if (!bounce || !part.isDelta) return bounce && sampleToward(bounce.direction, this);
        const { direction, weight, isTransmission } = bounce;
        return new BSDFSample(direction, weight.times(1 / share), Infinity, isTransmission);
      }
      rest -= share;
    }
    return undefined;
  }
}
