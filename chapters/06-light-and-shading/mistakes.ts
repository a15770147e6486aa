import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the normal uses the inverse without the transpose",
    blame: "Shape.normalToWorld",
    edits: [["shapes/shape.ts", "this.inverseTranspose", "this.inverse"]],
  },
  {
    name: "the normal is not normalised",
    blame: "Shape.normalToWorld",
    edits: [["shapes/shape.ts", "vector(x, y, z).normalize()", "vector(x, y, z)"]],
  },
  {
    name: "all shapes share one default material",
    blame: "Shape.material",
    edits: [
      ["shapes/shape.ts", "(this.defaultMaterial ??= new Material())", "SHARED"],
      ["shapes/shape.ts", /$/, "const SHARED = new Material();"],
    ],
  },
];
