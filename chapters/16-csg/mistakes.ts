import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "includes looks one level down",
    blame: "Shape.includes",
    edits: [
      [
        "shapes/shape.ts",
        "other.parent !== undefined && this.includes(other.parent)",
        "other.parent === this",
      ],
    ],
  },
];
