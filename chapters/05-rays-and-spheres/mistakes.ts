import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "position normalises the direction",
    step: 1,
    slug: "unit-steps",
    edits: [["shapes/ray.ts", "this.direction.times(t)", "this.direction.normalize().times(t)"]],
  },
  {
    name: "/ 2 * a",
    step: 2,
    slug: "times-a",
    blame: "solveQuadratic",
    edits: [["shapes/quadratic.ts", /\(2 \* a\)/g, "2 * a"]],
  },
  {
    name: "the larger root comes first",
    step: 2,
    slug: "roots-swapped",
    edits: [["shapes/quadratic.ts", "a > 0 ?", "a < 0 ?"]],
  },
  {
    name: "the ray is moved by the transform, not by its inverse",
    blame: "Shape.intersect",
    step: 3,
    slug: "no-inverse",
    edits: [["shapes/shape.ts", "ray.transform(this.inverse)", "ray.transform(this.transform)"]],
  },
  {
    name: "the transformed direction is normalised",
    blame: "Ray.transform",
    step: 4,
    slug: "normalised",
    edits: [
      ["shapes/ray.ts", "timesTuple(this.direction)", "timesTuple(this.direction).normalize()"],
    ],
  },
  {
    name: "sort() has no comparator",
    step: 4,
    slug: "unsorted",
    blame: "intersections",
    edits: [
      ["shapes/intersections.ts", "xs.sort((a, b) => a.t - b.t)", "xs.sort()"],
      ["shapes/intersections.ts", "nearest === undefined || x.t < nearest.t", "!nearest"],
    ],
  },
  {
    name: "the comparator is a boolean",
    blame: "intersections",
    edits: [
      ["shapes/intersections.ts", "a.t - b.t", "Number(a.t > b.t)"],
      ["shapes/intersections.ts", "nearest === undefined || x.t < nearest.t", "!nearest"],
    ],
  },
];
