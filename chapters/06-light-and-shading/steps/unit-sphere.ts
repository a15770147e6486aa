import { color, type Color } from "../../../src/image/color";
import type { Point, Vector } from "../../../src/math/tuple";
import { scaling } from "../../../src/math/transformations";
import { Sphere } from "../../../src/shapes/sphere";
import { INK, mix, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

/** x, y and z run from -1 to 1, and a channel from 0 to 1. Blue is for -z, which faces the eye. */
export function colorOfNormal({ x, y, z }: Vector): Color {
  return color((1 + x) / 2, (1 + y) / 2, (1 - z) / 2);
}

/** The unit sphere from close by. `shade` gets each pixel's hit, and the direction of its ray. */
export function closeUp(shade: (sphere: Sphere, spot: Point, direction: Vector) => Color): Picture {
  return {
    kind: "painting",
    ...STEP_SIZE,
    painter(width, height) {
      const [sphere, nearer] = [new Sphere(), scaling(0.5, 0.5, 0.5)];
      const rayFor = pinhole(width, height);

      return (x, y) => {
        const ray = rayFor(x, y).transform(nearer);
        const [entry] = sphere.intersect(ray);
        if (!entry) return mix(INK, NAVY, y / height);
        return shade(sphere, ray.position(entry.t), ray.direction.normalize());
      };
    },
  };
}
