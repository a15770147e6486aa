import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a torus takes the direction for a unit vector",
    blame: "Torus.localIntersect",
    edits: [["implicit/torus.ts", "(toNearest + root) / speed", "toNearest + root"]],
  },
  {
    name: "a march inside a solid goes by the least step",
    edits: [["implicit/march.ts", "Math.abs(distance)", "distance"]],
  },
  {
    name: "a difference forgets to negate",
    blame: "CombinedField.distanceAt",
    edits: [["implicit/combined.ts", "right : -right", "right : right"]],
  },
];
