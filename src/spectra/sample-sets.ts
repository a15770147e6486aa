// Two ways to get XYZ from fewer samples of a spectrum than the 70 that `xyzOf` takes.
import { Matrix } from "../math/matrix";
import { byAxis, matching, type Xyz } from "./matching";
import { timesTriple } from "./rgb-space";
import { areaUnder, LONGEST, SHORTEST, type Spectrum } from "./spectrum";

/** Nine bands, as Hall used. The edges are the kit's own: narrow where x̄, ȳ and z̄ are steep. */
export const BAND_EDGES = [SHORTEST, 440, 465, 495, 525, 550, 575, 600, 630, LONGEST];

/**
 * Hall's method: as `xyzOf`, but the spectrum counts as flat within each band, at its value in the
 * band's middle.
 * @chapter 25
 */
export function xyzByBands(spectrum: Spectrum, edges: readonly number[] = BAND_EDGES): Xyz {
  const yIntegral = areaUnder((wavelength) => matching("y", wavelength));
  return byAxis((axis) => {
    let sum = 0;
    for (let band = 1; band < edges.length; band++) {
      const [from, to] = [edges[band - 1], edges[band]];
      sum += spectrum.at((from + to) / 2) * areaUnder((each) => matching(axis, each), from, to);
    }
    return sum / yIntegral;
  });
}

/** Meyer's four wavelengths, and what each adds to his A, C₁ and C₂. */
export const MEYER_SAMPLES = [
  { wavelength: 456.4, weights: [0, 0, 0.5464] },
  { wavelength: 490.9, weights: [0.18892, 0.31824, 0] },
  { wavelength: 557.7, weights: [0.67493, 0, 0] },
  { wavelength: 631.4, weights: [0.19253, -0.46008, 0] },
] as const;

// The weights give a spectrum that is 1 everywhere this y.
const MEYER_UNIT = 1.0579;

/** From Meyer's opponent axes: luminance, red against green, and yellow against blue. */
export function xyzOfOpponents([a, c1, c2]: readonly number[]): Xyz {
  const fromXyz = new Matrix([
    [-0.0177, 1.009, 0.0073],
    [-1.537, 1.0821, 0.3209],
    [0.1946, -0.2045, 0.5264],
  ]);
  const [x, y, z] = timesTriple(fromXyz.inverse(), [a, c1, c2]).map((each) => each / MEYER_UNIT);
  return { x, y, z };
}

/**
 * Meyer's method: add up the spectrum times the weights of the `MEYER_SAMPLES`, and hand the three
 * sums to `xyzOfOpponents`.
 * @chapter 25
 */
export function xyzByMeyer(spectrum: Spectrum): Xyz {
  const sums = [0, 0, 0];
  for (const { wavelength, weights } of MEYER_SAMPLES) {
    weights.forEach((weight, axis) => (sums[axis] += weight * spectrum.at(wavelength)));
  }
  return xyzOfOpponents(sums);
}
