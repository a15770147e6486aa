import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a sign is wrong in a rotation",
    step: 2,
    slug: "same-signs",
    blame: "rotationZ",
    edits: [["math/transformations.ts", "[cos, -sin, 0, 0]", "[cos, sin, 0, 0]"]],
  },
  {
    name: "two entries of the shear are swapped",
    step: 3,
    slug: "swapped",
    blame: "shearing",
    edits: [["math/transformations.ts", "[1, xy, xz, 0]", "[1, xz, xy, 0]"]],
  },
  {
    name: "a chain is composed in reverse",
    step: 4,
    slug: "reversed",
    blame: "Transform.followedBy",
    edits: [["math/transformations.ts", "next.times(this)", "this.times(next)"]],
  },
];
