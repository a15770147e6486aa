// Light through a blind. There are no shadow rays here: the visibility is made up, 1 and 0 by turns.
import { color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { intersectWorld, World } from "../../../src/scene/world";
import { prepareComputations } from "../../../src/shading/computations";
import { lighting } from "../../../src/shading/lighting";
import { hit } from "../../../src/shapes/intersections";
import { Sphere } from "../../../src/shapes/sphere";
import { CORAL, GOLD, INK, TEAL } from "../../common/palette";
import { STEP_SIZE, type Painting } from "../../common/picture";
import { pinhole } from "../../common/pinhole";
import { ballAt, pointLight } from "../../common/stage";

export const picture: Painting = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const finish = { ambient: 0.3, diffuse: 0.7, specular: 0.6, shininess: 20 };
    const wall = new Sphere({
      transform: scaling(30, 30, 0.01).translate(0, 0, 2),
      material: { color: color(0.4, 0.43, 0.55), ambient: 0.3, specular: 0 },
    });
    const objects = [
      wall,
      ballAt([0, -1.6, 0], 1.6, { ...finish, color: CORAL }),
      ballAt([-2.7, -1.6, 0], 0.9, { ...finish, color: GOLD }),
      ballAt([2.7, -1.6, 0], 0.9, { ...finish, color: TEAL }),
    ];
    const world = new World({ objects, bruteForce: true });
    const light = pointLight([-7, 6, -9], color(1, 0.96, 0.88));
    const rayThrough = pinhole(width, height);

    return (x, y) => {
      const ray = rayThrough(x, y);
      const nearest = hit(intersectWorld(world, ray));
      if (!nearest) return INK;
      const { material, object, point, eyev, normalv } = prepareComputations(nearest, ray);
      const fromLight = point.minus(light.position);
      const slat = Math.floor((22 * (fromLight.y + 0.25 * fromLight.x)) / fromLight.z);
      return lighting(material, object, light, point, eyev, normalv, slat % 2 === 0 ? 1 : 0);
    };
  },
};
