// A lamp among balls, as a map. Each pixel is a point at the lamp's height, lit if it can see the lamp.
import { color, WHITE } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { point } from "../../../src/math/tuple";
import { isShadowed, World } from "../../../src/scene/world";
import { Sphere } from "../../../src/shapes/sphere";
import { GOLD, mix, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Painting } from "../../common/picture";

const DARK = color(0.06, 0.08, 0.2);

export const picture: Painting = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const lamp = point(0, 0, 0);
    const balls = range(7).map((index) => {
      const [angle, distance] = [2.1 + (2 * Math.PI * index) / 7, 1.1 + 0.36 * index];
      const centre = point(distance * Math.cos(angle), 0, distance * Math.sin(angle));
      return { centre, radius: 0.2 + 0.05 * index, tint: sunset(0.25 + index / 8) };
    });
    const objects = balls.map(
      ({ centre: { x, z }, radius }) =>
        new Sphere({ transform: scaling(radius, radius, radius).translate(x, 0, z) }),
    );
    // bruteForce keeps the picture your own code's when chapter 17 is written.
    const world = new World({ objects, bruteForce: true });

    const pixel = 13 / width;
    return (x, y) => {
      const here = point((x + 0.5 - width / 2) * pixel, 0, (height / 2 - y - 0.5) * pixel);
      const ball = balls.find(({ centre, radius }) => here.minus(centre).magnitude() < radius);
      if (ball) return ball.tint;
      const distance = here.minus(lamp).magnitude();
      if (distance < 0.15) return WHITE;
      return isShadowed(world, lamp, here) ? DARK : mix(DARK, GOLD, 1 / (1 + 0.05 * distance ** 2));
    };
  },
};
