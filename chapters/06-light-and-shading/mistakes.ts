import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the sphere's normal points inwards",
    blame: "Sphere.localNormalAt",
    step: 1,
    slug: "inwards",
    edits: [["shapes/sphere.ts", "return vector(x, y, z)", "return vector(-x, -y, -z)"]],
  },
  {
    name: "the normal is multiplied by the transform",
    blame: "Shape.normalToWorld",
    step: 2,
    slug: "by-the-transform",
    edits: [["shapes/shape.ts", "this.inverseTranspose", "this.transform"]],
  },
  {
    name: "the normal uses the inverse without the transpose",
    step: 2,
    slug: "no-transpose",
    blame: "Shape.normalToWorld",
    edits: [["shapes/shape.ts", "this.inverseTranspose", "this.inverse"]],
  },
  {
    name: "the normal is not normalised",
    blame: "Shape.normalToWorld",
    edits: [["shapes/shape.ts", "vector(x, y, z).normalize()", "vector(x, y, z)"]],
  },
  {
    name: "reflect lacks its factor of 2",
    blame: "reflect",
    step: 3,
    slug: "no-two",
    edits: [["shading/reflect.ts", "2 * incoming.dot", "incoming.dot"]],
  },
  {
    name: "the vector to the light is not normalised",
    blame: "lighting",
    step: 4,
    slug: "long-light-vector",
    edits: [["shading/lighting.ts", "minus(point).normalize()", "minus(point)"]],
  },
  {
    name: "the vector to the light is reflected without being negated",
    blame: "lighting",
    step: 4,
    slug: "not-negated",
    edits: [["shading/lighting.ts", "lightv.negate()", "lightv"]],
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
