import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a channel is not clamped",
    step: 1,
    slug: "not-clamped",
    blame: "toByte",
    edits: [["image/color.ts", "Math.min(channel, 1)", "channel"]],
  },
  {
    name: "pixels are stored by height",
    step: 1,
    slug: "by-height",
    blame: "Canvas.writePixel",
    edits: [
      ["image/canvas.ts", /(?<=return;\s+const index = indexOfRed\(x, y, this\.)width/, "height"],
    ],
  },
];
