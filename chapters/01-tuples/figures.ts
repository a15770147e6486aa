import type { Vector } from "../../src/math/tuple";
import { askew, decimal, figure, panel, polar, radians, seenFrom } from "../common/figures";

export const pointsAndVectors = figure({
  alt: "On the left, the x axis runs right, y runs up and z runs away. In the middle, the point (3, 2, 0) is one place on a grid. On the right, three equal arrows in different places are all the vector (3, 2, 0).",
  parameters: {
    x: { label: "x", value: 3, min: 1, max: 3, step: 1 },
    y: { label: "y", value: 2, min: 1, max: 2, step: 1 },
  },
  draw({ x, y }, { point, vector }) {
    const frame = { x: [-1.4, 5.4], y: [-1.3, 4.6], width: 1 / 3 } as const;
    const axes = panel({ ...frame, title: "The axes", projection: seenFrom(28, 22) });
    axes.vector([0, 0], vector(3.4, 0, 0), {
      color: "red",
      label: "$x$, right",
      side: "above",
      offset: 14,
    });
    axes.vector([0, 0], vector(0, 3.8, 0), { color: "green", label: "$y$, up" });
    axes.vector([0, 0], vector(0, 0, 5.5), {
      color: "blue",
      label: "$z$, away",
      side: "above right",
    });
    axes.point([0, 0], { label: "origin", side: "below" });

    const [place, move] = ["A point is a place", "A vector is a move"].map((title) => {
      const view = panel({ ...frame, title });
      for (let at = 0; at <= 4; at++) {
        view.line([at, 0], [at, 4], { color: at ? "grid" : "guide", width: 1 });
        view.line([0, at], [4, at], { color: at ? "grid" : "guide", width: 1 });
      }
      return view;
    });
    place.guide([x, 0], [x, y]);
    place.guide([0, y], [x, y]);
    place.point(point(x, y, 0), { color: "surface", radius: 6 });
    place.label([2, -0.6], `point(${x}, ${y}, 0)`, { color: "surface" });
    for (const tail of [
      [0, 0],
      [1, 0],
      [0, 2],
    ])
      move.vector(tail, vector(x, y, 0), { color: "ray" });
    move.label([2, -0.6], `vector(${x}, ${y}, 0), three times`, { color: "ray" });
    place.handle(["x", "y"], (x, y) => [x, y]);
    return [axes, place, move];
  },
});

export const arithmetic = figure({
  alt: "Three drawings. The vectors a and b, laid tip to tail, make a + b. The vector q - p leads from the point p to the point q. Multiples of a vector v are longer or shorter than v, and -v points the other way.",
  parameters: {
    rise: { label: "Height of b", value: 2.4, min: 1.5, max: 2.8 },
    factor: { label: "Factor", value: 2, min: 0.3, max: 2.2 },
  },
  draw({ rise, factor }, { point, vector }) {
    const [sum, difference, multiple] = ["Adding", "Subtracting", "Multiplying"].map((title) =>
      panel({ x: [-0.6, 5], y: [-0.7, 3.7], width: 1 / 3, title }),
    );
    const [a, b] = [vector(3, 0.5, 0), vector(1, rise, 0)];
    sum.vector([0, 0], a, { color: "surface", label: "$*a*$", along: 0.5, side: "below" });
    sum.vector(a, b, { color: "normal", label: "$*b*$", along: 0.4, side: "right", offset: 10 });
    sum.vector([0, 0], a.plus(b), { color: "ray", label: "$*a* + *b*$", along: 0.5 });

    const [p, q] = [point(0.6, 0.3, 0), point(3.8, 2.7, 0)];
    difference.vector(p, q.minus(p), { color: "ray", label: "$*q* - *p*$", along: 0.5 });
    difference.point(p, { label: "$*p*$", side: "below" });
    difference.point(q, { label: "$*q*$", radius: 3 });

    const v = vector(0.5, 1.2, 0);
    multiple.vector([0.2, 0.2], v, { color: "surface", label: "$*v*$" });
    multiple.vector([1.6, 0.2], v.times(factor), {
      color: "ray",
      label: `$${decimal(factor, 1)} *v*$`,
    });
    multiple.vector([4, 1.4], v.negate(), { color: "ray", label: "$-*v*$" });
    sum.handle("rise", (rise) => [4, 0.5 + rise]);
    multiple.handle("factor", (factor) => [1.6 + 0.5 * factor, 0.2 + 1.2 * factor]);
    return [sum, difference, multiple];
  },
});

export const length = figure({
  alt: "On the left, a vector v is the diagonal of a box. One right-angled triangle lies on the floor, with the sides x and z, and a second stands on its long side, with the height y. On the right, vectors of several lengths are normalised, and all end on a circle of radius 1.",
  parameters: { y: { label: "y", value: 2.2, min: 1, max: 2.4 } },
  draw({ y }, { vector }) {
    const frame = { width: 1 / 2, y: [-1.3, 3.1] } as const;
    const box = panel({
      ...frame,
      x: [-0.8, 5.8],
      title: "Pythagoras, twice",
      projection: seenFrom(22, 26),
    });
    const [v, foot, corner] = [vector(3.8, y, 3), vector(3.8, 0, 3), vector(3.8, 0, 0)];
    box.polygon([[0, 0], corner, foot], { color: "guide", fill: "guide", width: 0 });
    box.polygon([[0, 0], foot, v], { fill: "ray", width: 0 });
    box.guide([0, 0], foot);
    box.line([0, 0], corner, { color: "red", label: "$x$", side: "below" });
    box.line(corner, foot, { color: "blue", label: "$z$", side: "below right" });
    box.line(foot, v, { color: "green", label: "$y$", side: "right" });
    box.rightAngle(corner, [-1, 0, 0], [0, 0, 1], { radius: 16 });
    box.rightAngle(foot, foot.negate(), [0, 1, 0]);
    box.vector([0, 0], v, { color: "ray", label: "$*v*$", along: 0.5 });

    const ring = panel({ x: [-2.7, 3.3], y: [-1.6, 2.4], width: 1 / 2, title: "Normalising" });
    ring.circle([0, 0], 1, { color: "guide", width: 1, dashed: true });
    for (const each of [vector(2.6, 1.4, 0), vector(-1, 1.9, 0), vector(-2, -0.9, 0)]) {
      ring.vector([0, 0], each, { color: "guide", width: 1.2 });
      ring.vector([0, 0], askew(vector(...askew(each)).normalize()), { color: "ray", width: 3 });
    }
    ring.label([0.8, -0.8], "length 1", { color: "ray", side: "right" });
    box.handle("y", (y) => [3.8, y, 3]);
    return [box, ring];
  },
});

export const dotProduct = figure({
  alt: "A vector a casts a shadow straight down on the line of a unit vector b. At a small angle the shadow points along b, and the dot product is positive. At a right angle there is no shadow, and it is 0. At a wider angle the shadow points backwards, and it is negative.",
  parameters: { angle: { label: "The first angle, in degrees", value: 40, min: 0, max: 180 } },
  draw({ angle }, { vector }) {
    return [angle, 90, 130].map((degrees, index) => {
      const [a, b] = [vector(...polar(2, radians(degrees))), vector(1, 0, 0)];
      const dot = vector(...askew(a)).dot(vector(...askew(b)));
      const title = `$*a* · *b* = ${decimal(dot)}$`;
      const view = panel({ x: [-2.4, 2.4], y: [-0.8, 2.6], width: 1 / 3, title });
      const shadow = b.times(dot);
      view.line([-2.1, 0], [2.1, 0], { color: "guide", width: 1 });
      view.polygon([[0, 0], shadow, [shadow.x, -0.16], [0, -0.16]], {
        fill: "light",
        opacity: 0.7,
        width: 0,
      });
      view.guide(a, shadow);
      view.angle([0, 0], b, a, { label: "$θ$", radius: 24 });
      view.vector([0, 0], b, { color: "surface", label: "$*b*$", side: "above right" });
      view.vector([0, 0], a, { color: "ray", label: "$*a*$", side: "above" });
      view.label([shadow.x / 2, -0.5], degrees === 90 ? "no shadow" : "shadow", { color: "light" });
      if (index === 0) view.handle("angle", (angle) => polar(2, radians(angle)));
      return view;
    });
  },
});

export const crossProduct = figure({
  alt: "Two vectors a and b lie on a floor, and span a parallelogram. The cross product of a and b stands straight up from it. The cross product of b and a points straight down.",
  parameters: { angle: { label: "Angle from a to b, in degrees", value: 75, min: 0, max: 360 } },
  draw({ angle }, { vector }) {
    const cross = (first: Vector, second: Vector): Vector =>
      vector(...askew(vector(...askew(first)).cross(vector(...askew(second)))));
    const view = panel({ x: [-3.6, 5], y: [-2, 2.1], projection: seenFrom(20, 24) });
    const bAt = (degrees: number): Vector => {
      const [x, z] = polar(1.2, radians(70 - degrees));
      return vector(x, 0, z);
    };
    const [a, b] = [vector(0.48, 0, 1.32), bAt(angle)];
    view.polygon([[0, 0], a, a.plus(b), b], { color: "guide", fill: "light", width: 1 });
    view.label(a.plus(b), `area ${decimal(cross(a, b).magnitude())}`, {
      color: "light",
      side: "right",
      offset: 12,
    });
    view.vector([0, 0], a, { color: "ray", label: "$*a*$, thumb", side: "above" });
    view.vector([0, 0], b, { color: "surface", label: "$*b*$, first finger", side: "below right" });
    view.rightAngle([0, 0], b, [0, 1, 0]);
    view.vector([0, 0], cross(a, b), {
      color: "normal",
      label: "$*a* × *b*$, middle finger",
      side: "left",
      offset: 12,
    });
    view.label(cross(a, b).times(0.75), `length ${decimal(cross(a, b).magnitude())}`, {
      color: "normal",
      side: "left",
      offset: 12,
    });
    view.vector([0, 0], cross(b, a), {
      color: "guide",
      dashed: true,
      label: "$*b* × *a*$",
      side: "left",
      offset: 12,
    });
    view.handle("angle", bAt);
    return view;
  },
});
