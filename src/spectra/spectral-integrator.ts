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

/** Path tracing by wavelengths, so that glass can part them and lamps can have any spectrum. */
export class SpectralIntegrator extends PathIntegrator {
  override readonly name = "spectral";
  private readonly daylight = new Daylight();

  protected override begin(setting: PathContext, ray: Ray, sampler: Sampler, depth?: number): Path {
    return new SpectralPath(this.daylight, setting, ray, sampler, depth);
  }
}

/** The same walk, in which the throughput's three channels stand for three wavelengths. */
export class SpectralPath extends Path {
  private readonly wavelengths = wavelengthsFor(this.number(FOR.wavelength));
  private readonly foundByWavelength = new Sum();
  /** Whether the wavelengths have been treated alike so far. */
  private isNeutral = true;
  /** Whether glass has parted them, so that only the first is left. */
  private isAlone = false;

  constructor(
    private readonly daylight: Daylight,
    ...walk: ConstructorParameters<typeof Path>
  ) {
    super(...walk);
  }

  override get radiance(): Color {
    const { red, green, blue } = this.foundByWavelength.total;
    return this.found.total.plus(this.daylight.estimate(this.wavelengths, [red, green, blue]));
  }

  override addRadiance(source: Color, share: Color): void {
    // One colour among greys comes back from its spectrum unchanged, so it needs no coloured grain.
    if (this.isNeutral && (isGrey(share) || isGrey(source)))
      return super.addRadiance(source, share);

    const light = this.throughput.hadamard(this.sampled(share)).hadamard(this.sampled(source));
    this.foundByWavelength.add(this.limited(light));
  }

  override attenuate(share: Color): void {
    this.isNeutral &&= isGrey(share);
    super.attenuate(this.sampled(share));
  }

  protected override indexOf(medium: Material | undefined): number {
    if (!medium?.abbe) return super.indexOf(medium);

    // One ray cannot bend three ways. The first wavelength goes on, and counts for all.
    if (!this.isAlone) super.attenuate(color(3, 0, 0));
    this.isAlone = true;
    this.isNeutral = false;
    return indexAt(medium.refractiveIndex, medium.abbe, this.wavelengths[0]);
  }

  /** A colour's spectrum at the path's wavelengths. */
  private sampled(tint: Color): Color {
    if (isGrey(tint)) return tint;
    const at = (wavelength: number): number =>
      tint instanceof SpectralColor
        ? tint.at(wavelength)
        : this.daylight.spectrumAt(tint, wavelength);
    const { wavelengths } = this;
    return color(at(wavelengths[0]), at(wavelengths[1]), at(wavelengths[2]));
  }
}

function isGrey(tint: Color): boolean {
  return tint.red === tint.green && tint.green === tint.blue && !(tint instanceof SpectralColor);
}
