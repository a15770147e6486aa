import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the remainder operator takes the place of the floor",
    blame: "fraction",
    step: 2,
    slug: "remainder",
    edits: [["textures/mappings.ts", "value - Math.floor(value)", "value % 1"]],
  },
  {
    name: "images are upside down",
    blame: "UvImage.colorAt",
    step: 1,
    slug: "upside-down",
    edits: [["textures/uv-image.ts", "1 - v", "v"]],
  },
  {
    name: "noise finds its cell by dropping the decimals",
    blame: "noise",
    step: 5,
    slug: "truncated",
    edits: [["textures/noise.ts", "Math.floor(x)", "Math.trunc(x)"]],
  },
  {
    name: "the normal leans uphill",
    blame: "BumpMap.tilt",
    step: 6,
    slug: "uphill",
    edits: [["textures/bumps.ts", "normal.minus(slopeOf", "normal.plus(slopeOf"]],
  },
];
