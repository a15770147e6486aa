// A slice through two cogs: discs, less their holes and notches. Each stripe is one ray, going
// right. It is lit from each intersection that filterIntersections keeps to the next.
import { scaling } from "../../../src/math/transformations";
import { point, vector } from "../../../src/math/tuple";
import { Csg } from "../../../src/shapes/csg";
import { Group } from "../../../src/shapes/group";
import { Ray } from "../../../src/shapes/ray";
import { Sphere } from "../../../src/shapes/sphere";
import { INK, mix, NAVY, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const RAYS = 75;

function disc(x: number, y: number, radius: number): Sphere {
  return new Sphere({ transform: scaling(radius, radius, radius).translate(x, y, 0) });
}

/** `count` discs of the radius `size`, on a circle around (x, y). */
function ring(x: number, y: number, radius: number, count: number, size: number): Sphere[] {
  return range(count).map((index) => {
    const angle = (2 * Math.PI * index) / count;
    return disc(x + radius * Math.cos(angle), y + radius * Math.sin(angle), size);
  });
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    // The small wheel is one level deeper than the large one.
    const wheels = new Group({
      children: [disc(-3.2, 0, 3.9), new Group({ children: [disc(4.55, -0.7, 2.7)] })],
    });
    const cuts = new Group({
      children: [
        ...[disc(-3.2, 0, 0.6), ...ring(-3.2, 0, 2, 5, 0.75), ...ring(-3.2, 0, 3.85, 13, 0.55)],
        ...[disc(4.55, -0.7, 1), ...ring(4.55, -0.7, 2.65, 9, 0.55)],
      ],
    });
    const cogs = new Csg("difference", wheels, cuts);

    // The picture is 16 units wide, and t counts from its left edge.
    const unit = width / 16;
    const kept = range(RAYS).map((index) => {
      const y = ((0.5 - (index + 0.5) / RAYS) * height) / unit;
      const ray = new Ray(point(-8, y, 0), vector(1, 0, 0));
      return cogs.filterIntersections(cogs.intersectChildren(ray));
    });

    return (x, y) => {
      const stripe = ((y + 0.5) * RAYS) / height;
      const passed = kept[Math.floor(stripe)].filter(({ t }) => t < (x + 0.5) / unit).length;
      const shade = passed % 2 === 1 ? sunset(x / width) : mix(INK, NAVY, y / height);
      return stripe % 1 > 0.7 ? shade.times(0.6) : shade;
    };
  },
};
