// A flower of stretched, turned and moved spheres. Each one that a ray meets adds its colour.
import { scaling } from "../../../src/math/transformations";
import { Sphere } from "../../../src/shapes/sphere";
import { GOLD, INK, mix, NAVY, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

const PETALS = 10;

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const petal = scaling(0.95, 0.42, 0.3).translate(1.15, 0, 0);
    const parts = range(PETALS).map((index) => ({
      sphere: new Sphere({ transform: petal.rotateZ((2 * Math.PI * index) / PETALS) }),
      tint: sunset(index / (PETALS - 1)),
    }));
    parts.push({ sphere: new Sphere({ transform: scaling(0.3, 0.3, 0.3) }), tint: GOLD });
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const met = parts.filter(({ sphere }) => sphere.intersect(ray).length > 0);
      const brightness = 0.8 / Math.sqrt(met.length);
      return met.reduce(
        (sum, { tint }) => sum.plus(tint.times(brightness)),
        mix(INK, NAVY, y / height),
      );
    };
  },
};
