// Judges a warp by where its samples fall, and not by which point of the square gives which sample.
import { Color } from "../../src/image/color";
import type { Uv } from "../../src/textures/uv";
import { fail } from "./assertions";
import { show } from "./show";

/** A distribution's two coordinates each run from 0 to 1, and are cut into this many bands. */
export const BANDS = 8;

const SIDE = 64;

// As a fraction of all samples. A correct warp is off by 0.005 at most, from cells that an edge cuts.
const TOLERANCE = 0.01;

export interface Distribution {
  /** What every sample is, in words: "a point of the unit disc". */
  readonly support: string;
  /** Whether some points of the square may give no sample. */
  readonly mayBeNothing?: boolean;
  /** For each coordinate, a range of it in words: "a radius from 0 to 0.5". */
  readonly ranges: readonly ((from: number, to: number) => string)[];
  /** A sample's two coordinates. `undefined` if it is not in the support. */
  coordinatesOf(sample: unknown): readonly [number, number] | undefined;
  /** The probability of the cell in these bands of the first and the second coordinate. */
  probability(row: number, column: number): number;
}

export type Warp = (square: Uv) => unknown;

/** The bands from `from` up to but not including `to`. */
type Span = readonly [from: number, to: number];

const ALL: Span = [0, BANDS];

let grid: Uv[] | undefined;

/** One point in each cell of a fine grid, jittered so that no edge can line up with them. */
function squares(): Uv[] {
  let state = 1;
  const next = (): number => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  return (grid ??= Array.from({ length: SIDE * SIDE }, (_, at) =>
    Object.freeze({ u: ((at % SIDE) + next()) / SIDE, v: (Math.floor(at / SIDE) + next()) / SIDE }),
  ));
}

export function assertDistributed(warp: Warp, distribution: Distribution): void {
  const got = totalsOf(histogramOf(warp, distribution));
  const expected = totalsOf((row, column) => distribution.probability(row, column));
  const gap = ([rows, columns]: Span[]): number =>
    Math.abs(got(rows, columns) - expected(rows, columns));

  // The region that is easiest to picture comes first.
  const spans = upTo(BANDS).flatMap((from) =>
    upTo(BANDS - from).map((n): Span => [from, from + n + 1]),
  );
  const kinds = [
    spans.map((rows) => [rows, ALL]),
    spans.map((columns) => [ALL, columns]),
    spans.flatMap((rows) => spans.map((columns) => [rows, columns])),
  ];
  for (const regions of kinds) {
    const worst = regions.reduce((one, other) => (gap(other) > gap(one) + 1e-9 ? other : one));
    if (gap(worst) <= TOLERANCE) continue;

    const words = worst.flatMap((span, at) =>
      span === ALL ? [] : distribution.ranges[at](span[0] / BANDS, span[1] / BANDS),
    );
    const [should, does] = [expected, got].map((total) => percent(total(worst[0], worst[1])));
    fail(`${should} of the samples with ${words.join(", and ")}`, does);
  }
}

/** The mean of numbers or of colours. `true` counts as 1, and `false` and `nothing` as 0. */
export function meanOf(warp: Warp): number | Color {
  const samples = squares().map(warp);
  const mean = (part: (sample: unknown) => unknown): number =>
    samples.reduce<number>((sum, each) => sum + Number(part(each) ?? 0), 0) / samples.length;
  if (!samples.some((sample) => sample instanceof Color)) return mean((sample) => sample);

  const channel = (name: keyof Color): number =>
    mean((sample) => (sample as Color | undefined)?.[name]);
  return new Color(channel("red"), channel("green"), channel("blue"));
}

type Cells = (row: number, column: number) => number;

function histogramOf(warp: Warp, distribution: Distribution): Cells {
  const fractions = new Float64Array(BANDS * BANDS);
  const bandOf = (at: number): number => Math.min(Math.max(Math.floor(at * BANDS), 0), BANDS - 1);
  for (const square of squares()) {
    const sample = warp(square);
    if (sample === undefined && distribution.mayBeNothing) continue;
    const [first, second] =
      distribution.coordinatesOf(sample) ??
      fail(distribution.support, `${show(sample)} for uv(${show(square.u)}, ${show(square.v)})`);
    fractions[BANDS * bandOf(first) + bandOf(second)] += 1 / SIDE ** 2;
  }
  return (row, column) => fractions[BANDS * row + column];
}

/** Gives the sum over any block of cells, from a summed-area table. */
function totalsOf(cells: Cells): (rows: Span, columns: Span) => number {
  const sums = upTo(BANDS + 1).map(() => new Float64Array(BANDS + 1));
  for (const i of upTo(BANDS)) {
    for (const j of upTo(BANDS))
      sums[i + 1][j + 1] = cells(i, j) + sums[i][j + 1] + sums[i + 1][j] - sums[i][j];
  }
  return ([top, bottom], [left, right]) =>
    sums[bottom][right] - sums[top][right] - sums[bottom][left] + sums[top][left];
}

function upTo(count: number): number[] {
  return [...Array(count).keys()];
}

function percent(fraction: number): string {
  return `${Number((100 * fraction).toFixed(1))}%`;
}
