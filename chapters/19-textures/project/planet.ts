// Project 19: a planet of your own.
//
// So far this is a ball with one octave of noise for its heights, in shades of grey. Give it more
// octaves, and colour it by height: sea below some level, then beaches, forests and mountains. Add
// ice where y is near 1 or -1. Then make the mountains catch the light with a BumpMap, and keep
// the sea flat.
//
//     npx rtc-kit render projects/19-planet.ts    draws it into out/, once chapter 19 passes
//     npx rtc-kit solution project 19             shows one way to do it
//
// Harder:
// - Give the world a sky with stars, and the planet a moon.
// - Make a gas giant, of stripes and a PerturbedPattern.
// - Wrap a map of your own round it: new TextureMap(new UvImage(loadBitmap(path)), "spherical").
import { BumpMap, Camera, color, fractalNoise, Pattern, point, PointLight } from "../../../src";
import { Sphere, vector, viewTransform, World, type Color, type Point } from "../../../src";

// Other numbers here lead to another part of the noise, and so to another planet.
const SOMEWHERE = vector(4, 7, 1);

function heightAt({ x, y, z }: Point): number {
  return fractalNoise(point(1.5 * x, 1.5 * y, 1.5 * z).plus(SOMEWHERE), 1);
}

class Terrain extends Pattern {
  colorAt(p: Point): Color {
    const level = 0.5 + heightAt(p);
    return color(level, level, level);
  }
}

const planet = new Sphere({ material: { pattern: new Terrain(), specular: 0 } });

const world = new World({
  lights: [new PointLight(point(-40, 20, -35), color(1.2, 1.2, 1.2))],
  objects: [planet],
});
const [from, to, up] = [point(0, 1, -6), point(0, 0, 0), vector(0, 1, 0)];
const camera = new Camera(360, 240, 0.62, { transform: viewTransform(from, to, up) });

export default { camera, world };
