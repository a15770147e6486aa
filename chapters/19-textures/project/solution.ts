// Project 19, one way to do it: a planet with seas, mountains and ice, its moon, and stars.
import { BumpMap, Camera, color, fractalNoise, noise, NoisePattern, Pattern } from "../../../src";
import { point, PointLight, rotationZ, scaling, Sphere, vector } from "../../../src";
import { viewTransform, World, type Color, type Point } from "../../../src";

const SOMEWHERE = vector(4, 7, 1);

/** Sea level is 0. */
function heightAt({ x, y, z }: Point): number {
  return fractalNoise(point(1.5 * x, 1.5 * y, 1.5 * z).plus(SOMEWHERE), 5);
}

// Each colour reaches up to its height: deep sea, shallows, sand, forest and rock.
const ZONES: [number, Color][] = [
  [-0.1, color(0.06, 0.2, 0.5)],
  [0, color(0.1, 0.42, 0.65)],
  [0.05, color(0.85, 0.76, 0.5)],
  [0.35, color(0.22, 0.52, 0.24)],
  [0.6, color(0.52, 0.42, 0.3)],
];
const ICE = color(0.95, 0.97, 1);

class Terrain extends Pattern {
  colorAt(p: Point): Color {
    const height = heightAt(p);
    // Adding the height makes the edge of the ice ragged.
    if (Math.abs(p.y) + 0.2 * height > 0.88) return ICE;
    return ZONES.find(([top]) => height < top)?.[1] ?? ICE;
  }
}

/** The same heights as shades of grey, with a flat sea. */
class Relief extends Pattern {
  colorAt(p: Point): Color {
    const level = Math.max(heightAt(p), 0);
    return color(level, level, level);
  }
}

/** Only the highest peaks of a very fine noise show. */
class Stars extends Pattern {
  colorAt(p: Point): Color {
    const glow = 6 * Math.max(noise(p) - 0.7, 0);
    return color(glow + 0.01, glow + 0.01, glow + 0.05);
  }
}

const planet = new Sphere({
  transform: rotationZ(-0.4),
  material: {
    pattern: new Terrain(),
    bump: new BumpMap(new Relief(), { depth: 0.08 }),
    specular: 0,
  },
});
const dust = new NoisePattern(color(0.4, 0.4, 0.42), color(0.8, 0.78, 0.75), {
  octaves: 3,
  transform: scaling(0.5, 0.5, 0.5),
});
const moon = new Sphere({
  transform: scaling(0.22, 0.22, 0.22).translate(1.55, 0.6, 0),
  material: { pattern: dust, bump: new BumpMap(dust, { depth: 0.04 }), specular: 0 },
});

const world = new World({
  sky: new Stars({ transform: scaling(0.006, 0.006, 0.006) }),
  lights: [new PointLight(point(-40, 20, -35), color(1.2, 1.2, 1.2))],
  objects: [planet, moon],
});
const [from, to, up] = [point(0, 1, -6), point(0.2, 0, 0), vector(0, 1, 0)];
const camera = new Camera(360, 240, 0.62, { transform: viewTransform(from, to, up) });

export default { camera, world };
