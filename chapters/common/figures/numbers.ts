/** Rounded to at most `places` decimals, for a label or an attribute. */
export function decimal(value: number, places = 2): string {
  // The nudge settles halves, where the last bit of a sine differs from one platform to another.
  const rounded = Math.round(Math.abs(value) * 10 ** places + 1e-6) / 10 ** places;
  return `${Math.sign(value) * rounded}`;
}

/** `count` evenly spaced numbers, from `first` to `last`. */
export function spaced(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + ((last - first) * i) / (count - 1 || 1));
}

export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;
