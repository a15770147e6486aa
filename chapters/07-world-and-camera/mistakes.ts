import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "width and height are swapped",
    step: 3,
    slug: "shorter-side",
    blame: "measureView",
    edits: [["scene/camera.ts", "Math.max(hsize, vsize)", "vsize"]],
  },
  {
    name: "x and y are swapped",
    blame: "Camera.rayForPixel",
    edits: [
      ["scene/camera.ts", "rayForPixel(x: number, y: number)", "rayForPixel(y: number, x: number)"],
    ],
  },
  {
    name: "the last row is skipped",
    step: 3,
    slug: "last-row",
    blame: "render",
    edits: [["scene/render.ts", "y < camera.vsize", "y < camera.vsize - 1"]],
  },
  {
    name: "only the first light is used",
    blame: "shadeHit",
    edits: [["scene/color-at.ts", "of world.lights", "of world.lights.slice(0, 1)"]],
    step: 1,
    slug: "first-light-only",
  },
  {
    name: "true up is crossed the wrong way round",
    step: 2,
    slug: "upside-down",
    blame: "viewTransform",
    edits: [["scene/view-transform.ts", "left.cross(forward)", "forward.cross(left)"]],
  },
];
