// Given in chapter 25.
import { color, type Color } from "../image/color";
import { Path, PathVertex, type PathContext } from "../paths/path";
import { PathIntegrator } from "../paths/path-integrator";
import { FOR, type Sampler } from "../paths/sampling/sampler";
import { Sum } from "../paths/statistics";
import type { Material } from "../shading/material";
import type { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";
import { grey } from "../textures/color-math";
import { samplingTargets, targetsIn } from "./glass-sampling";
import { bandsToLights, pickAmong } from "./wavelength-sampling";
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
  private wavelengths = wavelengthsFor(this.number(FOR.wavelength));
  private foundByWavelength = new Sum();
  /** Whether the throughput is still the same for every wavelength. */
  private isNeutral = true;
  /** Whether dispersion has ended all but the hero wavelength. */
  private isHeroOnly = false;
  /** The bounce by which a path with a resampled hero leaves the glass. */
  private sparedUntil = -1;

  constructor(
    private readonly daylight: Daylight,
    ...args: ConstructorParameters<typeof Path>
  ) {
    super(...args);
  }

  override get radiance(): Color {
    return this.found.total.plus(this.colorByWavelength);
  }

  /** Such a path has little throughput and good prospects, so roulette spares it in the glass. */
  override get strength(): number {
    return this.bounces <= this.sparedUntil ? 1 : super.strength;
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

  /** With `glassSampling`, a bounce is sent towards dispersive glass, and its hero is picked to reach a light. */
  override vertexAt(hit: Intersection): PathVertex {
    // A split path goes back to a bookmark, which would undo a change of wavelengths.
    const { glassSampling, split } = this.context.options;
    if (!glassSampling || split) return super.vertexAt(hit);
    if (this.pdf < Infinity) {
      if (this.isNeutral && hit.object.material.abbe) this.resampleHero(hit);
      return super.vertexAt(hit);
    }

    const { point, bsdf, comps } = super.vertexAt(hit);
    const mixture = samplingTargets(targetsIn(this.context).glass, glassSampling, point, bsdf);
    return new PathVertex(point, mixture, hit, comps);
  }

  /** A neutral path's throughput does not depend on its wavelengths, so it can still change them. */
  private resampleHero(hit: Intersection): void {
    const { context } = this;
    const bands = bandsToLights(context.world, targetsIn(context).lights, this.ray, hit);
    if (bands.length === 0) return;

    const { fraction, pdf } = pickAmong(bands, this.number(FOR.wavelength));
    this.found.add(this.colorByWavelength);
    this.foundByWavelength = new Sum();
    this.wavelengths = wavelengthsFor(fraction);
    this.attenuate(grey(1 / pdf));
    this.sparedUntil = this.bounces + 2;
  }

  private get colorByWavelength(): Color {
    const { red, green, blue } = this.foundByWavelength.total;
    return this.daylight.estimate(this.wavelengths, [red, green, blue]);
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
