// Project 24, one way to do it. The scene is the starter's, and the settings are at the end.
import { Bitmap, Camera, color, Cube, PathIntegrator, Plane, point, scaling } from "../../../src";
import { Sphere, TextureMap, translation, UvImage, vector } from "../../../src";
import { viewTransform, World, type Color } from "../../../src";

const SUN = vector(-0.8, 0.35, -0.3).normalize();

/** The light of one pixel of the sky's panorama, which is 512 × 256. */
function skyLight(x: number, y: number): Color {
  const round = 2 * Math.PI * (0.5 - (x + 0.5) / 512);
  const up = Math.PI * (0.5 - (y + 0.5) / 256);
  const way = vector(Math.cos(up) * Math.sin(round), Math.sin(up), Math.cos(up) * Math.cos(round));
  if (way.dot(SUN) > Math.cos(0.03)) return color(2200, 1500, 800);
  const haze = Math.exp(-9 * Math.abs(way.y));
  return color(0.1, 0.24, 0.6).plus(color(0.7, 0.45, 0.15).times(haze));
}

const world = new World({
  sky: new TextureMap(new UvImage(Bitmap.build(512, 256, skyLight), { tiled: true }), "spherical"),
  objects: [
    new Plane({ material: { color: color(0.2, 0.27, 0.08), diffuse: 1, specular: 0 } }),
    new Sphere({
      transform: translation(0, 1, 0),
      material: { color: color(1, 0.75, 0.35), metal: true, roughness: 0.2 },
    }),
  ],
});

// Seven gates, each of two uprights and a lintel.
const stone = { color: color(0.55, 0.5, 0.44), diffuse: 1, specular: 0 };
for (let gate = 0; gate < 7; gate++) {
  for (const block of [
    scaling(0.35, 1.2, 0.3).translate(-0.8, 1.2, 4.5),
    scaling(0.35, 1.2, 0.3).translate(0.8, 1.2, 4.5),
    scaling(1.3, 0.25, 0.35).translate(0, 2.65, 4.5),
  ]) {
    const transform = block.rotateY((2 * Math.PI * gate) / 7);
    world.objects.push(new Cube({ transform, material: stone }));
  }
}

const transform = viewTransform(point(0, 3.6, -13), point(0, 1, 0), vector(0, 1, 0.2));

// Sampling the sky matters most. It is on by default, as are Sobol points and visible normals.
// There are no lamps and no mixtures, so `allLights` and `split` would do nothing. The limit is for
// the sunlight that the ball throws on the grass. Add `--denoise` for what is left in the shade.
const integrator = new PathIntegrator({ fireflyLimit: 3 });
const camera = new Camera(288, 144, 0.95, { transform, integrator, samples: 32 });

export default { camera, world };
