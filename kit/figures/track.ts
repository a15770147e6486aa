// Where a handle can go. The page has none of a figure's code, so it gets samples to interpolate.
import type { Pixel } from "../../chapters/common/figures/svg";

/** Places in the figure, evenly spaced over a parameter's range. For two, each is a track in turn. */
export type Track = Pixel | readonly Track[];

/** A point of a figure that can be dragged, which changes one parameter or two. */
export interface Handle {
  readonly names: readonly string[];
  readonly track: Track;
}

/** Each fraction is of a parameter's range, from 0 to 1. */
export function placeOn(track: Track, fractions: readonly number[]): Pixel {
  if (fractions.length === 0) return track as Pixel;
  const [fraction, ...rest] = fractions;
  const samples = track as readonly Track[];
  const at = fraction * (samples.length - 1);
  const index = Math.min(Math.floor(at), samples.length - 2);
  const [[x0, y0], [x1, y1]] = [placeOn(samples[index], rest), placeOn(samples[index + 1], rest)];
  return [x0 + (at - index) * (x1 - x0), y0 + (at - index) * (y1 - y0)];
}

/** The fractions that bring a handle nearest to a place. */
export function nearestOn({ names, track }: Handle, [x, y]: Pixel): number[] {
  const count = names.length === 1 ? 400 : 80;
  const all = Array.from({ length: count + 1 }, (_, index) => index / count);
  const trials = names.reduce<number[][]>(
    (lists) => lists.flatMap((list) => all.map((fraction) => [...list, fraction])),
    [[]],
  );
  const distances = trials.map((fractions) => {
    const place = placeOn(track, fractions);
    return Math.hypot(place[0] - x, place[1] - y);
  });
  return trials[distances.indexOf(Math.min(...distances))];
}
