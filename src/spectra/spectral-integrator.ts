// Given in chapter 25.
import { color, type Color } from "../image/color";
import { Path, type PathContext } from "../paths/path";
import { PathIntegrator } from "../paths/path-integrator";
import { FOR, type Sampler } from "../paths/sampling/sampler";
import { Sum } from "../paths/statistics";
import type { Material } from "../shading/material";
import type { Ray } from "../shapes/ray";
import { Daylight, SpectralColor, wavelengthsFor } from "./daylight";
import { indexAt } from "./dispersion";

/** Spectral path tracing, for dispersion in glass and for emitters with any spectrum. */
export class SpectralIntegrator extends PathIntegrator {
  override readonly name = "spectral";
  private readonly daylight = new Daylight();

  protected override begin(context: PathContext, ray: Ray, sampler: Sampler, depth?: number): Path {
    return new SpectralPath(this.daylight, context, ray, sampler, depth);
  }
}

/** A path whose throughput's three channels stand for three wavelengths. The first is the hero. */
export class SpectralPath extends Path {
  private readonly wavelengths = wavelengthsFor(this.number(FOR.wavelength));
  private readonly foundByWavelength = new Sum();
  /** Whether the throughput is still the same for every wavelength. */
  private isNeutral = true;
  /** Whether dispersion has ended all but the hero wavelength. */
  private isHeroOnly = false;

  constructor(
    private readonly daylight: Daylight,
    ...args: ConstructorParameters<typeof Path>
  ) {
    super(...args);
  }

  override get radiance(): Color {
    const { red, green, blue } = this.foundByWavelength.total;
    return this.found.total.plus(this.daylight.estimate(this.wavelengths, [red, green, blue]));
  }

  override addRadiance(radiance: Color, weight: Color): void {
    // If at most one factor is coloured, RGB gives the same mean as wavelengths do, with no colour
    // noise.
    if (this.isNeutral && (isGrey(weight) || isGrey(radiance)))
      return super.addRadiance(radiance, weight);

    const contribution = this.throughput
      .hadamard(this.sampled(weight))
      .hadamard(this.sampled(radiance));
    this.foundByWavelength.add(this.limited(contribution));
  }

  override attenuate(weight: Color): void {
    this.isNeutral &&= isGrey(weight);
    super.attenuate(this.sampled(weight));
  }

  protected override indexOf(medium: Material | undefined): number {
    if (!medium?.abbe) return super.indexOf(medium);

    // Each wavelength refracts in its own direction. Only the hero goes on, with the weight of all
    // three.
    if (!this.isHeroOnly) super.attenuate(color(3, 0, 0));
    this.isHeroOnly = true;
    this.isNeutral = false;
    return indexAt(medium.refractiveIndex, medium.abbe, this.wavelengths[0]);
  }

  /** A colour's spectrum at the path's wavelengths. */
  private sampled(rgb: Color): Color {
    if (isGrey(rgb)) return rgb;
    const at = (wavelength: number): number =>
      rgb instanceof SpectralColor ? rgb.at(wavelength) : this.daylight.spectrumAt(rgb, wavelength);
    const { wavelengths } = this;
    return color(at(wavelengths[0]), at(wavelengths[1]), at(wavelengths[2]));
  }
}

function isGrey(rgb: Color): boolean {
  return rgb.red === rgb.green && rgb.green === rgb.blue && !(rgb instanceof SpectralColor);
}
