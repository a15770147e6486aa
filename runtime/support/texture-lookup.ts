// What an image texture needs to know of the ray that looks it up. Like `currentSample`, it is
// passed beside the calls, so that no exercise's signature has to carry it.
import type { Pattern } from "../../src/patterns/pattern";
import type { Ray } from "../../src/shapes/ray";

/** The pixel that this thread is drawing. */
export interface DrawnPixel {
  readonly camera: {
    readonly aperture: number;
    readonly focalDistance: number;
    rayForPixel(x: number, y: number): Ray;
  };
  readonly at: { readonly x: number; readonly y: number };
  /** The distance from one of its samples to the next, in pixels. */
  readonly spacing: number;
}

interface Lookup {
  /** Whether the integrator's colours are linear. Whitted ray tracing shows its numbers as they are. */
  isLinear: boolean;
  /** Without one, nothing is minified. */
  pixel: DrawnPixel | undefined;
  /** The mipmap level that is being read, or MAGNIFIED. */
  level: number;
}

export const MAGNIFIED = -1;

/** More samples than this leave the footprint as it is. */
export const LEAST_SPACING = 1 / 4;

export const lookup: Lookup = { isLinear: false, pixel: undefined, level: MAGNIFIED };

/** Runs `trace` with these as the `lookup`, and then restores it. */
export function lookingUp<T>(isLinear: boolean, pixel: DrawnPixel | undefined, trace: () => T): T {
  const { isLinear: wasLinear, pixel: pixelBefore, level } = lookup;
  lookup.isLinear = isLinear;
  lookup.pixel = pixel;
  try {
    return trace();
  } finally {
    lookup.isLinear = wasLinear;
    lookup.pixel = pixelBefore;
    lookup.level = level;
  }
}

const dataViews = { heights: new WeakMap<Pattern, Pattern>(), normals: new WeakMap() };

/**
 * A pattern whose numbers are not colours, so that its images are never decoded from sRGB. Heights
 * are not minified either: a footprint that changes between two points would show as a slope.
 * Outside a render it is the pattern itself.
 */
export function asData<P extends Pattern>(pattern: P, kind: keyof typeof dataViews): P {
  if (!lookup.pixel) return pattern;
  const known = dataViews[kind].get(pattern) as P | undefined;
  if (known) return known;

  const view = Object.create(pattern) as P;
  view.colorAtShape = (shape, point) =>
    lookingUp(false, kind === "normals" ? lookup.pixel : undefined, () =>
      pattern.colorAtShape(shape, point),
    );
  dataViews[kind].set(pattern, view);
  return view;
}
