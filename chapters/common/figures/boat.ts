import { BOAT } from "../boat";
import type { Hue } from "./palette";
import type { Panel } from "./panel";
import type { At } from "./space";

/** The boat of chapters 3 and 4, with each corner where `moved` puts it. "guide" makes it a ghost. */
export function drawBoat(
  view: Panel,
  moved: (x: number, y: number) => At,
  color: Hue = "surface",
): void {
  const style = { color, fill: color, width: color === "guide" ? 0.8 : 1.6 };
  for (const part of BOAT)
    view.polygon(
      part.map(([x, y]) => moved(x, y)),
      style,
    );
}
