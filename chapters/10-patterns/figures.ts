import type { Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import {
  decimal,
  figure,
  panel,
  plot,
  polar,
  radians,
  spaced,
  type Panel,
} from "../common/figures";

const [GOLD, NAVY] = [
  [1, 0.8, 0.2],
  [0, 0.2, 0.6],
] as const;

export const roundingDown = figure({
  alt: "Two staircases, each above the stripes that it makes. Rounding down gives steps and stripes of equal width. Rounding towards zero gives a step and a stripe of double width around zero.",
  parameters: { x: { label: "x", value: -0.6, min: -2.9, max: 2.9 } },
  draw({ x }, { color, point, StripePattern }) {
    const stripes = new StripePattern(color(...GOLD), color(...NAVY));
    return [Math.floor, Math.trunc].map((round) => {
      const ticks = [-3, -2, -1, 0, 1, 2];
      const chart = plot({
        x: [-3, 3],
        y: [-4.6, 2.5],
        width: 1 / 2,
        height: 190,
        xLabel: "$x$",
        yLabel: `Math.${round.name}(x)`,
        xTicks: [...ticks, 3],
        yTicks: ticks,
      });
      const hue = round === Math.floor ? "surface" : "wrong";
      for (const left of ticks) {
        const whole = round(left + 0.5);
        chart.line([left, whole], [left + 1, whole], { color: hue, width: 3 });
        chart.swatch([left, -4.6], [left + 1, -3.6], stripes.colorAt(point(whole, 0, 0)));
      }
      chart.guide([x, -3.6], [x, round(x)]);
      chart.point([x, round(x)]);
      return chart;
    });
  },
});

export const threeSpaces = figure({
  alt: "One point on a striped shape, in three spaces. In world space the shape is stretched and turned. In object space it is the unit sphere, with narrow stripes. In pattern space the stripes are 1 wide. The point is in the same stripe in all three.",
  parameters: {
    turn: { label: "Turn of the shape, in degrees", value: 35, min: -90, max: 90 },
    width: { label: "Width of the stripes", value: 0.5, min: 0.45, max: 1 },
  },
  draw({ turn, width }, { color, identity, point, scaling, StripePattern }) {
    const ofShape = scaling(1.8, 1, 1).rotateZ(radians(turn)).translate(0.4, 0.4, 0);
    const pattern = new StripePattern(color(...GOLD), color(0.45, 0.6, 0.9), {
      transform: scaling(width, width, width),
    });
    const spaces = [
      { title: "World space", matrix: ofShape, label: "$*p*$" },
      { title: "Object space", matrix: identity(), label: "$M^{−1} *p*$" },
      { title: "Pattern space", matrix: pattern.inverse, label: "$P^{−1} M^{−1} *p*$" },
    ];
    const outline = spaced(0, 2 * Math.PI, 49).map((angle) => polar(1, angle));
    return spaces.map(({ title, matrix, label }) => {
      const view = panel({ x: [-2.8, 2.8], y: [-2.4, 3], width: 1 / 3, title });
      const placed = (x: number, y: number): Point => matrix.timesTuple(point(x, y, 0));
      for (let stripe = Math.floor(-1 / width); stripe * width < 1; stripe++) {
        const xs = spaced(Math.max(stripe * width, -1), Math.min((stripe + 1) * width, 1), 12);
        const edge = (side: number): Point[] =>
          xs.map((x) => placed(x, side * Math.sqrt(Math.max(0, 1 - x * x))));
        const fill = pattern.colorAt(point(stripe + 0.5, 0, 0));
        view.polygon([...edge(1), ...edge(-1).reverse()], { width: 0, fill });
      }
      view.path(
        outline.map(([x, y]) => placed(x, y)),
        { color: "surface" },
      );
      view.axes("$x$", "$y$");
      view.point(placed(0.28, 0.96), { label, side: "above right" });
      return view;
    });
  },
});

export const mixingByFraction = figure({
  alt: "The fractional part of x rises from 0 to 1 and drops back at each whole number, like the teeth of a saw. Under it is the gradient, which goes from gold to navy along each tooth.",
  parameters: { x: { label: "x", value: -0.25, min: -1.9, max: 1.9 } },
  draw({ x }, { color, GradientPattern, point }) {
    const chart = plot({
      x: [-2, 2],
      y: [-0.45, 1.15],
      height: 200,
      xLabel: "$x$",
      yLabel: "$f$, the fractional part",
      xTicks: [-2, -1, 0, 1, 2],
      yTicks: [0, 0.5, 1],
    });
    const gradient = new GradientPattern(color(...GOLD), color(...NAVY));
    for (const left of spaced(-2, 1.95, 80))
      chart.swatch(
        [left, -0.45],
        [left + 0.05, -0.12],
        gradient.colorAt(point(left + 0.025, 0, 0)),
      );
    for (const left of [-2, -1, 0, 1])
      chart.line([left, 0], [left + 1, 1], { color: "surface", width: 2.5 });
    const fraction = x - Math.floor(x);
    chart.guide([x, -0.12], [x, fraction]);
    chart.point([x, fraction], { label: `$f = ${decimal(fraction)}$`, side: "above left" });
    return chart;
  },
});

/** Colours each unit square from -3 to 3 by its middle. */
function fillSquares(view: Panel, colorAt: (across: number, up: number) => Color): void {
  for (const x of spaced(-3, 2, 6))
    for (const y of spaced(-3, 2, 6))
      view.swatch([x, y], [x + 1, y + 1], colorAt(x + 0.5, y + 0.5));
}

export const gingham = figure({
  alt: "Upright red and white stripes, level ones, and their blend. It is red where both are red, white where both are white, and pink elsewhere.",
  parameters: { green: { label: "Green in the second stripes", value: 0, min: 0, max: 1 } },
  draw({ green }, { BlendPattern, color, point, rotationZ, StripePattern, WHITE }) {
    const along = new StripePattern(WHITE, color(1, 0, 0));
    const across = new StripePattern(WHITE, color(1 - green, green, 0), {
      transform: rotationZ(Math.PI / 2),
    });
    const cases = [
      { title: "$a$", pattern: along },
      { title: "$b$", pattern: across },
      { title: "$(a + b) / 2$", pattern: new BlendPattern(along, across) },
    ];
    return cases.map(({ title, pattern }) => {
      const view = panel({ x: [-4, 4], y: [-3.6, 3.2], width: 1 / 3, title });
      fillSquares(view, (x, y) => pattern.colorAt(pattern.inverse.timesTuple(point(x, y, 0))));
      view.rectangle([-3, -3], [3, 3], { color: "guide", width: 1 });
      return view;
    });
  },
});

export const evenAndOdd = figure({
  alt: "Rings and checkers from above. Each ring is marked with its distance from the axis, rounded down, and each square with the sum of its rounded coordinates. Even numbers have one colour, and odd numbers the other.",
  parameters: { y: { label: "Height y of the slice", value: 0.5, min: -1.5, max: 2.5 } },
  draw({ y }, { CheckersPattern, color, point, RingPattern }) {
    const paints = [color(...GOLD), color(0.6, 0.72, 0.95)] as const;
    const [rings, checkers] = [new RingPattern(...paints), new CheckersPattern(...paints)];
    const [left, right] = ["Rings", "Checkers"].map((title) =>
      panel({ x: [-4, 4], y: [-3.5, 4.1], width: 1 / 2, title }),
    );
    for (const ring of [2, 1, 0]) {
      left.circle([0, 0], ring + 1, { width: 0, fill: rings.colorAt(point(ring + 0.5, y, 0)) });
      left.label(polar(ring + 0.55, Math.PI / 4), `${ring}`);
    }
    fillSquares(right, (x, z) => {
      right.label([x, z], `${Math.floor(x) + Math.floor(y) + Math.floor(z)}`.replace("-", "−"));
      return checkers.colorAt(point(x, y, z));
    });
    for (const view of [left, right]) view.axes("$x$", "$z$");
    return [left, right];
  },
});

export const onTheBoundary = figure({
  alt: "A floor from the side, lying just where two layers of checkers meet. Computed hits fall a little above or below it, and so in different colours. Their over points are all in the upper layer.",
  parameters: { lift: { label: "ε, in rounding errors", value: 3, min: 0, max: 4 } },
  draw({ lift }, { CheckersPattern, color, point }) {
    const checkers = new CheckersPattern(color(...GOLD), color(...NAVY));
    const errors = [0.6, -1, 0.9, 0.5, -0.7, -0.9, 0.7, -0.6];
    return [0, lift].map((epsilon, index) => {
      const title = index === 0 ? "Read at the point" : "Read at the over point";
      const view = panel({ x: [-0.06, 1.06], y: [-0.27, 0.3], width: 1 / 2, title });
      for (const y of [-0.22, 0.28])
        view.rectangle([0, 0], [1, y], {
          width: 0,
          fill: checkers.colorAt(point(0.5, y, 0)),
          opacity: 0.25,
        });
      view.line([0, 0], [1, 0], { color: "surface" });
      view.label([0.5, -0.16], "the floor is the line $y = 0$");
      for (const [i, error] of errors.entries()) {
        const read = point((i + 0.5) / errors.length, 0.05 * (error + epsilon), 0);
        view.guide([read.x, 0.05 * error], read, { color: "normal" });
        view.point(read, { radius: 6, fill: checkers.colorAt(read) });
      }
      return view;
    });
  },
});
