import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "equality ignores w",
    edits: [["math/tuple.ts", "equal(this.w, other.w)", "true"]],
  },
  {
    name: "equality accepts NaN",
    edits: [["math/epsilon.ts", "Math.abs(a - b) < EPSILON", "!(Math.abs(a - b) > EPSILON)"]],
  },
  {
    name: "normalize divides by the squared length",
    blame: "Tuple.normalize",
    edits: [["math/tuple.ts", "1 : length)", "1 : length * length)"]],
  },
];
