import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "one shadow test serves all lights",
    step: 3,
    slug: "one-test",
    blame: "shadeHit",
    edits: [["scene/color-at.ts", "world, light.position,", "world, world.lights[0].position,"]],
  },
  {
    name: "the over point is found before the normal is turned",
    blame: "prepareComputations",
    edits: [
      ["shading/computations.ts", "point.plus(comps.geometricNormal.", "point.plus(outward."],
    ],
  },
  {
    name: "what lies beyond the light blocks it",
    step: 1,
    slug: "beyond-the-light",
    blame: "isShadowed",
    edits: [["scene/world.ts", "x.t >= 0 && x.t < 1", "x.t >= 0"]],
  },
  {
    name: "the shadow ray starts on the surface",
    step: 3,
    slug: "acne",
    blame: "shadeHit",
    edits: [["scene/color-at.ts", "light.position, overPoint)", "light.position, comps.point)"]],
  },
];
