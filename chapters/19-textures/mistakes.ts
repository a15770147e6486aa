import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the remainder operator takes the place of the floor",
    blame: "fraction",
    edits: [["textures/mappings.ts", "value - Math.floor(value)", "value % 1"]],
  },
  {
    name: "images are upside down",
    blame: "UvImage.colorAt",
    edits: [["textures/uv-image.ts", "1 - v", "v"]],
  },
  {
    name: "noise finds its cell by dropping the decimals",
    blame: "noise",
    edits: [["textures/noise.ts", "Math.floor(x)", "Math.trunc(x)"]],
  },
];
