import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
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
    edits: [["shapes/cube.ts", "vector(Math.sign(x), 0, 0)", "vector(1, 0, 0)"]],
  },
];
