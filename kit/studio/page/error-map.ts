// Shows how far each pixel is from the reference's, as a colour.
import { CHANNEL_TOLERANCE } from "../../pictures/tolerance";
import { bytesOf, type Drawable } from "./screen";

/** From the least error that counts to the greatest. Each is brighter than the last. */
export const RAMP = [
  [96, 56, 200],
  [214, 54, 140],
  [255, 140, 40],
  [255, 250, 170],
];

const LEAST = 255 * CHANNEL_TOLERANCE;

/** The error of 255 at each colour of the ramp. The scale is logarithmic, so small errors show too. */
export const TICKS = RAMP.map((_, index) =>
  Math.round(LEAST * (255 / LEAST) ** (index / (RAMP.length - 1))),
);

/** The greatest gap in any channel. */
export function errorBetween(a: ArrayLike<number>, b: ArrayLike<number>, at = 0): number {
  const gap = (channel: number): number => Math.abs(a[at + channel] - b[at + channel]);
  return Math.max(gap(0), gap(1), gap(2));
}

export function isAnError(error: number): boolean {
  return error > LEAST;
}

/** Pixels that are near enough are a dim grey copy of the reference's. Gives the greatest error. */
export function drawErrors(
  canvas: HTMLCanvasElement,
  yours: Drawable,
  reference: HTMLImageElement,
): number {
  const whole = { x: 0, y: 0, width: reference.naturalWidth, height: reference.naturalHeight };
  if (whole.width === 0) return 0;
  const [own, right] = [bytesOf(yours, whole), bytesOf(reference, whole)];
  const map = new ImageData(whole.width, whole.height);
  const tints = Array.from({ length: 256 }, (_, error) => tintOf(error));

  let greatest = 0;
  for (let at = 0; at < own.length; at += 4) {
    if (own[at + 3] === 0) continue;
    const error = errorBetween(own, right, at);
    greatest = Math.max(greatest, error);
    if (isAnError(error)) map.data.set(tints[error], at);
    else
      map.data.fill(
        0.3 * (0.3 * right[at] + 0.6 * right[at + 1] + 0.1 * right[at + 2]),
        at,
        at + 3,
      );
    map.data[at + 3] = 255;
  }
  Object.assign(canvas, { width: whole.width, height: whole.height })
    .getContext("2d")
    ?.putImageData(map, 0, 0);
  return greatest;
}

function tintOf(error: number): number[] {
  const place = ((RAMP.length - 1) * Math.log(Math.max(error / LEAST, 1))) / Math.log(255 / LEAST);
  const index = Math.min(Math.floor(place), RAMP.length - 2);
  return RAMP[index].map(
    (low, channel) => low + (place - index) * (RAMP[index + 1][channel] - low),
  );
}
