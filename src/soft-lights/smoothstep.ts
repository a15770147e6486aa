/**
 * 0 up to `low` and 1 from `high` on, joined by a cubic whose slope is 0 at both ends. If `low` and
 * `high` are the same, it jumps to 1 there.
 * @chapter 18
 */
export function smoothstep(low: number, high: number, value: number): number {
  if (value >= high) return 1;
  if (value <= low) return 0;
  const t = (value - low) / (high - low);
  return t * t * (3 - 2 * t);
}
