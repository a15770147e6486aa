import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a cap's radius is not squared",
    step: 3,
    slug: "not-squared",
    blame: "RoundShape.intersectCaps",
    edits: [["shapes/round-shape.ts", "this.radiusAt(y) ** 2", "this.radiusAt(y)"]],
  },
  {
    name: "a cap's normal assumes radius 1",
    step: 3,
    slug: "radius-one",
    blame: "RoundShape.localNormalAt",
    edits: [
      [
        "shapes/round-shape.ts",
        "if (this.closed) {",
        "if (this.closed && p.x * p.x + p.z * p.z < 1) {",
      ],
    ],
  },
  {
    name: "a loose epsilon decides whether a is zero",
    edits: [["shapes/cone.ts", "1e-9 * d.dot(d)", "1e-5"]],
  },
  {
    name: "the book's -c / 2b",
    edits: [["shapes/cone.ts", "-c / b", "-c / (2 * b)"]],
  },
];
