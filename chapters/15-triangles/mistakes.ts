import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "normalAt is given xs[0]",
    edits: [["shading/computations.ts", "normalAt(point, hit)", "normalAt(point, xs[0])"]],
  },
  {
    name: "u and v are lost",
    blame: "Triangle.localIntersect",
    edits: [["shapes/triangle.ts", "this, u, v)", "this)"]],
  },
  {
    name: "the determinant has a fixed threshold",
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
];
