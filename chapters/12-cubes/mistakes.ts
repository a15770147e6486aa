import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "min is taken to come first, whichever way the ray runs",
    step: 2,
    slug: "not-swapped",
    blame: "checkAxis",
    edits: [
      ["shapes/slab.ts", "(direction > 0 ? min : max)", "min"],
      ["shapes/slab.ts", "(direction > 0 ? max : min)", "max"],
    ],
  },
  {
    name: "0 × Infinity in the slab test",
    edits: [
      [
        "shapes/slab.ts",
        "tmin = isInside ? -Infinity : Infinity; tmax = -tmin;",
        "tmin = (min - origin) * Infinity; tmax = (max - origin) * Infinity;",
      ],
    ],
  },
  {
    name: "a cube's normal loses its sign",
    step: 3,
    slug: "no-sign",
    edits: [["shapes/cube.ts", "vector(Math.sign(x), 0, 0)", "vector(1, 0, 0)"]],
  },
];
