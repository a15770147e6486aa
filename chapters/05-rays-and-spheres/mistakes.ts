import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "/ 2 * a",
    blame: "solveQuadratic",
    edits: [["shapes/quadratic.ts", /\(2 \* a\)/g, "2 * a"]],
  },
  {
    name: "sort() has no comparator",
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
