// Above: the screen's brightest colours in CIELAB, CIELUV and YIQ. Below: a hump of light that slides
// through the spectrum, as measured by 70 wavelengths, by Hall's nine and by Meyer's four.
import type { Canvas } from "../../../src/image/canvas";
import { color, WHITE, type Color } from "../../../src/image/color";
import { labOf, luvOf, yiqOf } from "../../../src/spectra/color-spaces";
import { xyzOf } from "../../../src/spectra/matching";
import { rgbOf, xyzOfRgb, type Triple } from "../../../src/spectra/rgb-space";
import { xyzByBands, xyzByMeyer } from "../../../src/spectra/sample-sets";
import { Curve } from "../../../src/spectra/spectrum";
import { fillRows, paintAround } from "../../common/brush";
import { INK, mix, range } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { onScreen, wavelengthAt } from "./screen";

const LEVELS = range(7).map((step) => (step / 6) ** 2.2);
const PATCHES = 50;

function plotSpaces(canvas: Canvas): void {
  const { width, height } = canvas;
  const white = xyzOfRgb(WHITE);
  const spaces: { place: (linear: Color) => Triple; reach: number }[] = [
    { place: (linear) => labOf(xyzOfRgb(linear), white), reach: 125 },
    { place: (linear) => luvOf(xyzOfRgb(linear), white), reach: 180 },
    { place: (linear) => yiqOf(onScreen(linear)), reach: 0.7 },
  ];
  const colors = LEVELS.flatMap((a) =>
    LEVELS.flatMap((b) => [color(1, a, b), color(a, 1, b), color(a, b, 1)]),
  );
  const radius = width / 150;
  spaces.forEach(({ place, reach }, column) => {
    for (const linear of colors) {
      const [, across, up] = place(linear).map((each) => (each / reach) * (width / 6));
      const spot = { x: ((column + 0.5) * width) / 3 + across, y: 0.3 * height - up };
      paintAround(canvas, spot, radius + 0.5, (old, distance) =>
        mix(old, onScreen(linear), Math.min(radius + 0.5 - distance, 1)),
      );
    }
  });
}

function paintStrips(canvas: Canvas): void {
  const { width, height } = canvas;
  [xyzOf, xyzByBands, xyzByMeyer].forEach((measure, row) => {
    const patches = range(PATCHES).map((patch) => {
      const peak = wavelengthAt((patch + 0.5) / PATCHES);
      return onScreen(rgbOf(measure(new Curve([peak - 60, peak, peak + 60], [0, 1, 0]))));
    });
    const top = Math.round((0.63 + 0.125 * row) * height);
    for (let y = top; y < Math.min(top + 0.11 * height, height); y++) {
      for (const x of range(width)) {
        canvas.writePixel(x, y, patches[Math.floor((x * PATCHES) / width)]);
      }
    }
  });
}

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    fillRows(canvas, () => INK);
    plotSpaces(canvas);
    paintStrips(canvas);
  },
};
