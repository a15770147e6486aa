import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "includes looks one level down",
    step: 2,
    slug: "one-level",
    blame: "Shape.includes",
    edits: [
      [
        "shapes/shape.ts",
        "other.parent !== undefined && this.includes(other.parent)",
        "other.parent === this",
      ],
    ],
  },
  {
    name: "only the intersections that are kept flip a flag",
    step: 2,
    slug: "flip-if-kept",
    blame: "Csg.filterIntersections",
    edits: [["shapes/csg.ts", "kept.push(x);", "kept.push(x); else continue;"]],
  },
  {
    name: "a difference keeps none of the right surface",
    step: 3,
    slug: "no-lining",
    blame: "intersectionAllowed",
    edits: [["shapes/csg.ts", "leftHit ? !inRight : inLeft", "leftHit && !inRight"]],
  },
];
