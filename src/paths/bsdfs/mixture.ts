import { BLACK, type Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { BSDFSample, sampleToward, type BSDF } from "./bsdf";

/** A sum of BSDFs, such as paint and its varnish. Each part has a `strength` above 0. */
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
   * The parts' pdfs, each times the probability of picking it: its fraction of `this.strength`.
   * @chapter 23
   */
  pdf(lightv: Vector): number {
    let sum = 0;
    for (const part of this.parts) sum += part.strength * part.pdf(lightv);
    return sum / this.strength;
  }

  /**
   * Picks a part with a probability in proportion to its strength, and samples it. The number that
   * picked it must be rescaled to run from 0 to 1 again. A delta part's weight is divided by its
   * probability. For any other, give the whole mixture's `sampleToward` its direction.
   * @chapter 23
   */
  sample({ u, v }: Uv): BSDFSample | undefined {
    let rest = u;
    for (const part of this.parts) {
      const probability = part.strength / this.strength;
      if (rest < probability) {
        const sample = part.sample({ u: rest / probability, v });
        if (!sample) return undefined;
        if (!part.isDelta) return sampleToward(sample.direction, this);
        const { direction, weight, isTransmission } = sample;
        return new BSDFSample(direction, weight.times(1 / probability), Infinity, isTransmission);
      }
      rest -= probability;
    }
    return undefined;
  }
}
