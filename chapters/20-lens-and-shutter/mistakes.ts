import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "rays crowd the middle of the lens",
    blame: "sampleUniformDisc",
    step: 2,
    slug: "no-root",
    edits: [["lens/disc.ts", "Math.sqrt(u)", "u"]],
  },
  {
    name: "a box covers only where a shape starts",
    blame: "Motion.sweep",
    edits: [["lens/motion.ts", "return start.plusBox(", "return start ?? start.plusBox("]],
  },
  {
    name: "the part along the axis is scaled by the cosine too",
    blame: "rotateAbout",
    step: 3,
    slug: "not-split",
    edits: [
      [
        "lens/motion.ts",
        "along.plus(across.times(Math.cos(radians)))",
        "v.times(Math.cos(radians))",
      ],
    ],
  },
  {
    name: "samples are traced outside during",
    blame: "averageColor",
    step: 4,
    slug: "frozen",
    edits: [
      [
        "lens/average-color.ts",
        "during(sample, () => colorAt(world, ray, depth))",
        "colorAt(world, ray, depth)",
      ],
    ],
  },
];
