// What may follow "is distributed as". Most have their CDFs as coordinates, so all cells are equally likely.
import { Tuple, vector, type Vector } from "../../src/math/tuple";
import { BANDS, type Distribution } from "../notation/distribution";
import * as a from "../notation/kinds";
import { having, optional, takes, type Functions } from "../notation/signatures";

const { NUMBER: N } = a;
const AXIS = optional(a.VECTOR);
const HAS_PDF = having<{ pdf(direction: Vector): number }>("BSDF or sky", "pdf");

const ROUNDING = 1e-6;
const EVEN = (): number => 1 / BANDS ** 2;

type Curve = (x: number) => number;

function range(what: string, valueAt: Curve = (x) => x, unit = ""): Distribution["ranges"][number] {
  return (from, to) => {
    const ends = [valueAt(from), valueAt(to)].sort((one, other) => one - other);
    const [low, high] = ends.map((end) => `${Number(end.toPrecision(3))}`.replace("Infinity", "∞"));
    return `${what} from ${low}${unit} to ${high}${unit}`;
  };
}

const degreesOf = (cos: number): number => (Math.acos(Math.max(cos, -1)) * 180) / Math.PI;
const turnOf = (x: number, y: number): number => (Math.atan2(y, x) / (2 * Math.PI) + 1) % 1;
const AZIMUTH = range("an azimuth", (turn) => 360 * turn, "°");

const UNIFORM_DISC: Distribution = {
  support: "a point of the unit disc, with z = 0",
  ranges: [range("a radius", Math.sqrt), AZIMUTH],
  coordinatesOf(sample) {
    if (!(sample instanceof Tuple)) return undefined;
    const { x, y, z } = sample;
    const isInside = x * x + y * y <= 1 + ROUNDING && Math.abs(z) <= ROUNDING;
    return isInside ? [x * x + y * y, turnOf(x, y)] : undefined;
  },
  probability: EVEN,
};

const UNIFORM_TRIANGLE: Distribution = {
  support: "a u and a v from 0 up, whose sum is at most 1",
  ranges: [range("u + v", Math.sqrt), range("v / (u + v)")],
  coordinatesOf(sample) {
    if (!a.UV.accepts(sample)) return undefined;
    const { u, v } = sample;
    return Math.min(u, v, 1 - u - v) >= -ROUNDING ? [(u + v) ** 2, v / (u + v) || 0] : undefined;
  },
  probability: EVEN,
};

/** A unit vector, or that of a BSDF's or a light's sample. */
function directionOf(sample: unknown): Vector | undefined {
  const direction: unknown = sample instanceof Tuple ? sample : Object(sample).direction;
  if (!a.VECTOR.accepts(direction)) return undefined;
  const { x, y, z, w } = direction;
  return Math.abs(x * x + y * y + z * z - 1) <= ROUNDING && w === 0 ? direction : undefined;
}

/**
 * Directions that are alike all round an axis. `fractionWithin` gives the fraction that have at
 * least some cosine with it, and `cosineAt` is its inverse.
 */
function lobe(fractionWithin: Curve, cosineAt: Curve, axis = vector(0, 0, 1)): Distribution {
  // The basis of Duff et al. (2017).
  const side = axis.z < 0 ? -1 : 1;
  const k = -1 / (side + axis.z);
  const first = vector(1 + side * axis.x ** 2 * k, side * axis.x * axis.y * k, -side * axis.x);
  const second = vector(axis.x * axis.y * k, side + axis.y ** 2 * k, -axis.y);
  const least = cosineAt(1);
  return {
    support: `a unit vector within ${Number(degreesOf(least).toPrecision(3))}° of the axis`,
    ranges: [range("an angle to the axis", (at) => degreesOf(cosineAt(at)), "°"), AZIMUTH],
    coordinatesOf(sample) {
      const direction = directionOf(sample);
      if (!direction || direction.dot(axis) < least - ROUNDING) return undefined;
      const cos = Math.max(direction.dot(axis), least);
      return [fractionWithin(cos), turnOf(direction.dot(first), direction.dot(second))];
    },
    probability: EVEN,
  };
}

const STEPS = 12;

/** Directions with the pdf that their maker states, integrated by the midpoint rule. */
function statedBy(maker: { pdf(direction: Vector): number }): Distribution {
  return {
    support: "a unit vector",
    mayBeNothing: true,
    ranges: [range("y", (at) => 2 * at - 1), range("atan2(z, x)", (turn) => 360 * turn, "°")],
    coordinatesOf(sample) {
      const direction = directionOf(sample);
      return direction && [(direction.y + 1) / 2, turnOf(direction.x, direction.z)];
    },
    probability(row, column) {
      // Equal steps of angle, and not of y, so that a lobe at a pole is seen as finely as any.
      const [low, high] = [row, row + 1].map((edge) => Math.asin((2 * edge) / BANDS - 1));
      const latitude = (step: number): number => low + ((high - low) * step) / STEPS;
      let sum = 0;
      for (let i = 0; i < STEPS; i++) {
        const [y, radius] = [Math.sin(latitude(i + 0.5)), Math.cos(latitude(i + 0.5))];
        const height = Math.sin(latitude(i + 1)) - Math.sin(latitude(i));
        for (let j = 0.5; j < STEPS; j++) {
          const angle = (2 * Math.PI * (column + j / STEPS)) / BANDS;
          sum += height * maker.pdf(vector(radius * Math.cos(angle), y, radius * Math.sin(angle)));
        }
      }
      return (sum * 2 * Math.PI) / (BANDS * STEPS);
    },
  };
}

/** Distances from `start` on. One that would be beyond `end` is `nothing`. */
function exponential(rate: number, start: number, end: number): Distribution {
  const total = -Math.expm1(-rate * (end - start));
  return {
    support: `nothing, or ${range("a distance")(start, end)}`,
    mayBeNothing: true,
    ranges: [
      range("a distance", (at) => start - Math.log1p(-at * total) / rate),
      () => "any azimuth",
    ],
    coordinatesOf(t) {
      if (!(typeof t === "number" && t >= start - ROUNDING && t <= end + ROUNDING))
        return undefined;
      return [-Math.expm1(-rate * (t - start)) / total || 0, 0];
    },
    probability: (_, column) => (column === 0 ? total / BANDS : 0),
  };
}

export const DISTRIBUTIONS: Functions = {
  uniform_disc: takes([], () => UNIFORM_DISC),
  uniform_triangle: takes([], () => UNIFORM_TRIANGLE),
  uniform_cone: takes([N, AXIS], (cosThetaMax, axis) =>
    lobe(
      (cos) => (1 - cos) / (1 - cosThetaMax),
      (fraction) => 1 - fraction * (1 - cosThetaMax),
      axis,
    ),
  ),
  /** With a pdf in proportion to the cosine to this power. */
  cosine_lobe: takes([N, AXIS], (power, axis) =>
    lobe(
      (cos) => 1 - cos ** (power + 1),
      (fraction) => (1 - fraction) ** (1 / (power + 1)),
      axis,
    ),
  ),
  ggx_normals: takes([N, AXIS], (alphaSquared, axis) =>
    lobe(
      (cos) => (1 - cos * cos) / (1 + (alphaSquared - 1) * cos * cos),
      (fraction) => Math.sqrt((1 - fraction) / (1 + (alphaSquared - 1) * fraction)),
      axis,
    ),
  ),
  stated_pdf: takes([HAS_PDF], statedBy),
  exponential: takes([N, N, N], exponential),
};
