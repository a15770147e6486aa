import type { Mistake } from "../common/mistake";

const STEPS = "Math.floor(point.x) + Math.floor(point.y) + Math.floor(point.z)";

export const mistakes: Mistake[] = [
  {
    name: "the pattern is read at the point",
    step: 4,
    slug: "speckle",
    blame: "shadeHit",
    edits: [["scene/color-at.ts", "light, overPoint, eyev", "light, comps.point, eyev"]],
  },
  {
    name: "checkers floor a sum of absolute values",
    blame: "CheckersPattern.colorAt",
    edits: [
      [
        "patterns/checkers.ts",
        STEPS,
        "Math.floor(Math.abs(point.x) + Math.abs(point.y) + Math.abs(point.z))",
      ],
    ],
  },
  {
    name: "% 2 binds to one term",
    blame: "CheckersPattern.colorAt",
    edits: [["patterns/checkers.ts", "steps % 2 === 0", `${STEPS} % 2 === 0`]],
  },
  {
    name: "a negative remainder is compared with 1",
    step: 4,
    slug: "negative-remainder",
    blame: "CheckersPattern.colorAt",
    edits: [["patterns/checkers.ts", "=== 0 ? this.a : this.b", "=== 1 ? this.b : this.a"]],
  },
  {
    name: "stripes round towards zero",
    step: 1,
    slug: "towards-zero",
    blame: "StripePattern.colorAt",
    edits: [["patterns/stripe.ts", "Math.floor", "Math.trunc"]],
  },
  {
    name: "the point is not taken into object space",
    step: 2,
    slug: "world-space",
    blame: "Pattern.colorAtShape",
    edits: [["patterns/pattern.ts", "shape.worldToObject(worldPoint)", "worldPoint"]],
  },
];
