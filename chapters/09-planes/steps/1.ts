// A floor 1 below the eye. Its colour shows the hit's t, with a new band at each whole number.
import { color } from "../../../src/image/color";
import { translation } from "../../../src/math/transformations";
import { hit } from "../../../src/shapes/intersections";
import { Plane } from "../../../src/shapes/plane";
import { mix, NAVY, sunset } from "../../common/palette";
import { STEP_SIZE, type Painting } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

const HAZE = color(0.6, 0.75, 0.9);

export const picture: Painting = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const floor = new Plane({ transform: translation(0, -1, 0) });
    const rayThrough = pinhole(width, height);
    return (x, y) => {
      const ray = rayThrough(x, y);
      const nearest = hit(floor.intersect(ray));
      if (!nearest) return mix(HAZE, NAVY, Math.sqrt(4 * Math.abs(ray.direction.y)));
      const band = Math.floor(nearest.t);
      // The bands fade out before they get thinner than a pixel.
      const darkening = band % 2 === 0 ? 0 : Math.max(0, 0.4 - band / 70);
      return sunset(1 - 4 / Math.max(band, 4)).times(1 - darkening);
    };
  },
};
