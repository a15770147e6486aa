import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "normalAt is given xs[0]",
    edits: [["shading/computations.ts", "normalAt(point, hit)", "normalAt(point, xs[0])"]],
  },
  {
    name: "u and v are lost",
    step: 1,
    slug: "no-uv",
    blame: "Triangle.localIntersect",
    edits: [["shapes/triangle.ts", "this, u, v)", "this)"]],
  },
  {
    name: "the determinant has a fixed threshold",
    step: 2,
    slug: "threshold",
    blame: "Triangle.localIntersect",
    edits: [["shapes/triangle.ts", "determinant === 0", "Math.abs(determinant) < 1e-5"]],
  },
  {
    name: 'split(" ")',
    blame: "splitFields",
    edits: [["obj/obj.ts", "line.match(/\\S+/g) ?? []", 'line.split(" ")']],
  },
  {
    name: "the fan drops normals",
    step: 4,
    slug: "half-smooth",
    blame: "fanTriangulation",
    edits: [["obj/obj.ts", "a.normal && b.normal", "i === 1 && a.normal && b.normal"]],
  },
  {
    name: "faces with no area are kept",
    edits: [["obj/obj.ts", "if (hasArea)", ""]],
  },
  {
    name: "push(...huge)",
    edits: [
      [
        "obj/obj.ts",
        "return triangles;",
        "const all: Triangle[] = []; all.push(...triangles); return all;",
      ],
    ],
  },
  {
    name: "v is compared with 1, and u + v is not",
    step: 1,
    slug: "parallelogram",
    blame: "Triangle.localIntersect",
    edits: [["shapes/triangle.ts", "u + v > 1", "v > 1"]],
  },
  {
    name: "u and v weight the wrong normals",
    step: 3,
    slug: "swapped-weights",
    blame: "SmoothTriangle.localNormalAt",
    edits: [["shapes/smooth-triangle.ts", "const { u, v } = hit;", "const { u: v, v: u } = hit;"]],
  },
];
