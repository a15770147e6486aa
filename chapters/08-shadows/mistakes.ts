import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "one shadow test serves all lights",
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
];
