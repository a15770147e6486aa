// Project 10, one way to do it: polka dots, bricks, wood and a beach ball.
import { Camera, color, Pattern, Plane, point, PointLight, rotationX, scaling } from "../../../src";
import { Sphere, translation, vector, viewTransform, World } from "../../../src";
import type { Color, Point } from "../../../src";

const CREAM = color(1, 0.95, 0.85);
const fraction = (value: number): number => value - Math.floor(value);

class Dots extends Pattern {
  colorAt({ x, z }: Point): Color {
    const fromMiddle = Math.hypot(fraction(x) - 0.5, fraction(z) - 0.5);
    return fromMiddle < 0.25 ? CREAM : color(0.08, 0.5, 0.55);
  }
}

/** The rows go by z, since a wall is a floor in its own object space. */
class Bricks extends Pattern {
  colorAt({ x, z }: Point): Color {
    const along = x + Math.floor(z) / 2;
    const isMortar = fraction(along) < 0.06 || fraction(z) < 0.14;
    return isMortar ? color(0.75, 0.7, 0.65) : color(0.65, 0.27, 0.2);
  }
}

class Wood extends Pattern {
  colorAt({ x, y, z }: Point): Color {
    const years = Math.hypot(x, z) + 0.15 * Math.sin(1.5 * y + x);
    return color(0.9, 0.65, 0.35).times(1 - 0.5 * fraction(years));
  }
}

class BeachBall extends Pattern {
  private readonly colors = [color(0.95, 0.3, 0.25), color(1, 0.75, 0.2), color(0.2, 0.4, 0.9)];

  colorAt({ x, z }: Point): Color {
    const segment = Math.floor(6 * fraction(Math.atan2(z, x) / (2 * Math.PI)));
    return segment % 2 === 0 ? CREAM : this.colors[(segment - 1) / 2];
  }
}

const finish = { ambient: 0.3, diffuse: 0.75, specular: 0 };
const objects = [
  new Plane({ material: { ...finish, pattern: new Dots() } }),
  new Plane({
    transform: rotationX(-Math.PI / 2).translate(0, 0, 3),
    material: { ...finish, pattern: new Bricks({ transform: scaling(1.1, 1, 0.45) }) },
  }),
  new Sphere({
    transform: translation(-1.3, 1, 0.5),
    material: {
      ...finish,
      pattern: new Wood({ transform: scaling(0.17, 0.17, 0.17).rotateX(-0.7) }),
    },
  }),
  new Sphere({
    transform: scaling(0.9, 0.9, 0.9).rotateX(-0.7).rotateZ(-0.4).translate(1.2, 0.9, -0.5),
    material: { ...finish, pattern: new BeachBall(), specular: 0.4 },
  }),
];

const world = new World({ lights: [new PointLight(point(-5, 8, -8), color(1, 1, 1))], objects });
const [from, to, up] = [point(0, 3.5, -7), point(0, 0.9, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.85, { transform: viewTransform(from, to, up) });

export default { camera, world };
