// Swarms of dots, each in its box, and one box around them all. A box inside another is filled in.
import { point } from "../../../src/math/tuple";
import { BoundingBox } from "../../../src/shapes/bounding-box";
import { paintAround } from "../../common/brush";
import { CORAL, CREAM, GOLD, INK, mix, NAVY, range, SKY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const SWARMS = [
  { x: -4.6, y: -1.9, size: 2, turn: 0.4, tint: CORAL },
  { x: -3.6, y: 2, size: 1.6, turn: -0.5, tint: SKY },
  { x: 3.4, y: 0.3, size: 3.8, turn: 0.8, tint: TEAL },
  { x: 4.7, y: -1.5, size: 1, turn: 0.5, tint: GOLD },
];

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    // The canvas shows 16 units across, with (0, 0, 0) in its middle.
    const unit = canvas.width / 16;
    const swarms = SWARMS.map(({ x, y, size, turn, tint }) => {
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      const count = Math.round(18 * size);
      const dots = range(count).map((index) => {
        const radius = size * Math.sqrt((index + 0.5) / count);
        const [a, b] = [radius * Math.cos(2.4 * index), 0.45 * radius * Math.sin(2.4 * index)];
        return point(x + a * cos - b * sin, y + a * sin + b * cos, 0);
      });
      return { dots, tint, box: dots.reduce((box, p) => box.plusPoint(p), BoundingBox.empty()) };
    });
    const all = swarms.reduce((sum, { box }) => sum.plusBox(box), BoundingBox.empty());
    const layers = swarms.map(({ box, tint }) => {
      const isInner = swarms.some((other) => other.box !== box && other.box.containsBox(box));
      return { box, tint, strength: isInner ? 0.55 : 0.25 };
    });
    layers.unshift({ box: all, tint: CREAM, strength: 0.1 });

    for (let y = 0; y < canvas.height; y++) {
      for (let x = 0; x < canvas.width; x++) {
        const p = point(
          (x + 0.5 - canvas.width / 2) / unit,
          (canvas.height / 2 - y - 0.5) / unit,
          0,
        );
        let shade = mix(INK, NAVY, y / canvas.height);
        for (const { box, tint, strength } of layers) {
          if (box.containsPoint(p)) shade = mix(shade, tint, strength);
        }
        canvas.writePixel(x, y, shade);
      }
    }

    const radius = 0.11 * unit;
    for (const { dots, tint } of swarms) {
      for (const { x, y } of dots) {
        const spot = { x: canvas.width / 2 + x * unit, y: canvas.height / 2 - y * unit };
        paintAround(canvas, spot, radius, (old, away) =>
          mix(old, tint, Math.min(1, radius - away)),
        );
      }
    }
  },
};
