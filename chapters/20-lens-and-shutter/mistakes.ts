import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "rays crowd the middle of the lens",
    blame: "sampleUniformDisc",
    edits: [["lens/disc.ts", "Math.sqrt(u)", "u"]],
  },
  {
    name: "a box covers only where a shape starts",
    blame: "Motion.sweep",
    edits: [["lens/motion.ts", "return start.plusBox(", "return start ?? start.plusBox("]],
  },
];
