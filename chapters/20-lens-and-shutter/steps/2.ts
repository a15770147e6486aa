// A string of small lights that runs away from the camera. The lens is focused on the third.
import { WHITE } from "../../../src/image/color";
import { averageColor } from "../../../src/lens/average-color";
import { samplesFor } from "../../../src/lens/samples";
import { scaling } from "../../../src/math/transformations";
import { vector } from "../../../src/math/tuple";
import { Sphere } from "../../../src/shapes/sphere";
import { hashOf } from "../../../src/soft-lights/random";
import { INK, sunset } from "../../common/palette";
import type { Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

const LENS = { aperture: 0.5, focalDistance: 4 };
const SAMPLES = 36;

// Sizes and places are as seen 1 unit ahead, so that a pinhole would show seven equal discs.
const RADIUS = 0.016;
const LIGHTS = [2.7, 3.2, 4, 5, 6.5, 9, 14].map((distance, index) => ({
  distance,
  towards: vector(0.112 * (index - 3.1), 0.055 * (-1) ** index, 1),
  blur: (LENS.aperture / 2) * Math.abs(1 / distance - 1 / LENS.focalDistance),
  tint: sunset(index / 6),
}));

const view = scene({ from: [0, 0, 0], to: [0, 0, 1], fieldOfView: 0.8, ...LENS }, () => ({
  sky: INK,
  lights: [pointLight([0, 0, 0], WHITE)],
  objects: LIGHTS.map(({ distance, towards, blur, tint }) => {
    const [size, { x, y, z }] = [RADIUS * distance, towards.times(distance)];
    // A light that is spread wider must be brighter, to show as well as the others.
    const ambient = Math.max(1, 0.8 * (blur / RADIUS) ** 2);
    const material = { color: tint, ambient, diffuse: 0, specular: 0 };
    return new Sphere({ transform: scaling(size, size, size).translate(x, y, z), material });
  }),
}));

export const picture: Picture = {
  kind: "painting",
  width: 400,
  height: 150,
  painter(width, height) {
    const { camera, world } = view.build(width, height);
    return (x, y) => {
      // To save time, only the pixels near a light are sampled.
      const { direction } = camera.rayForPixel(x, y);
      const seen = direction.times(1 / direction.z);
      const isNear = LIGHTS.some(
        ({ towards, blur }) => seen.minus(towards).magnitude() < blur + 1.25 * RADIUS,
      );
      return isNear ? averageColor(camera, world, x, y, samplesFor(SAMPLES, hashOf(0, x, y))) : INK;
    };
  },
};
