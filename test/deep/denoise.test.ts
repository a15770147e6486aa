// The denoiser's quality, on a piece of each of three full-sized pictures, and its use in the studio.
import { join } from "node:path";
import { it } from "node:test";
import { expect } from "chai";
import { picture } from "../../chapters/24-less-noise/steps/8";
import { finished } from "../../runtime/rendering/denoised";
import { drawTile } from "../../runtime/rendering/tile";
import * as rt from "../../src";
import { fileWith } from "../support/files";
import { folderWith, ROOT } from "../support/run";
import { startStudio } from "../support/studio";

const SIDE = 40;
const corner = picture.build(802, 450);
const FOGGY = `
- { add: camera, width: 480, height: 360, field-of-view: 0.8, from: [0, 2, -7], to: [0, 1, 0], integrator: spectral, aperture: 0.1 }
- { add: fog, density: 0.05, radius: 9 }
- { add: sky, color: [0.1, 0.12, 0.2] }
- { add: plane, material: { color: [0.5, 0.6, 0.4], specular: 0 } }
- { add: sphere, transform: [[translate, 0, 1, 0]], material: { color: [0.8, 0.3, 0.2], specular: 0 } }
- { add: sphere, transform: [[translate, -4, 5, -2]], material: { emission: [20, 16, 10] } }`;

// Each piece has an outline and a shadow in it.
for (const [name, { camera, world }, left, top] of [
  ["a room", rt.loadScene(join(ROOT, "scenes", "room.yml")), 110, 265],
  ["a tiled floor", { camera: corner.camera.cameras[0], world: corner.world }, 290, 290],
  ["fog, by wavelengths and through a lens", rt.parseScene(FOGGY), 280, 215],
] as const) {
  it(`16 denoised samples are nearer the converged picture than 128: ${name}`, (t) => {
    const edges = { left, top, right: left + SIDE, bottom: top + SIDE };
    const shown = (options) => {
      const whole = { left: 0, top: 0, right: SIDE, bottom: SIDE, denoise: true };
      const canvas = finished(drawTile(camera, world, edges, options), [whole]);
      canvas.film = { exposure: 0, gamut: "clamp", isSrgb: true };
      return rt.developed(canvas).channels;
    };
    const converged = shown({ samples: 512, seed: 1 });
    const errorOf = (options) =>
      Math.hypot(...shown(options).map((value, at) => value - converged[at]));

    const ratio = errorOf({ samples: 16, denoise: true }) / errorOf({ samples: 128 });
    t.diagnostic(`The ratio of the errors is ${ratio.toFixed(2)}`);
    expect(ratio).to.be.below(1);
  });
}

it("the studio denoises a still view as render does, and goes on refining it", async () => {
  const thin = `
- { add: camera, width: 480, height: 2, field-of-view: 0.8, from: [0, 1, -5], to: [0, 1, 0], integrator: ao, samples: 1024 }
- { add: light, at: [0, 9, 0] }
- { add: plane }
- { add: sphere, transform: [[translate, 0, 1, 0]] }`;
  const studio = await startStudio(folderWith({ "thin.yml": thin }));
  try {
    const flight = await studio.start("flight", { target: "thin.yml", denoise: true });
    flight.steer({ pose: (await flight.next(({ launch }) => launch)).home });
    await flight.next(({ refinement }) => refinement?.samples === 16);
    flight.steer({ save: ".ppm" });
    const saved = rt.loadImage(fileWith("a.ppm", await flight.next(({ file }) => file)));

    // The save may come a round or two later.
    const { camera, world } = rt.parseScene(thin);
    const isSaved = (samples) => {
      const { channels } = rt.developed(rt.render(camera, world, { samples, denoise: true }));
      return channels.every((value, at) => Math.abs(value - saved.channels[at]) < 0.01);
    };
    expect([16, 64, 256, 1024].some(isSaved)).to.equal(true);
  } finally {
    await studio.stop();
  }
});
