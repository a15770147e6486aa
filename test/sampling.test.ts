import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { during } from "../src/soft-lights/current-sample";
import { samplesFor } from "../src/lens/samples";
import { expectClose } from "./support/close";
import { Random } from "./support/random";
import { folderWith, rtcKit } from "./support/run";
import { CAMERA, LIGHT, sceneWith } from "./support/scenes";

const GLOWING = { emission: rt.WHITE };
const redsOf = (canvas) => [...canvas.channels].filter((_, i) => i % 3 === 0);

describe("a pixel's samples", () => {
  it("take each stratum of the pixel, the lens and the time once", () => {
    const samples = samplesFor(12, 5);
    const stratumOf = ({ u, v }) => Math.floor(4 * u) + 4 * Math.floor(3 * v);
    const every = [...Array(12).keys()];
    expect(samples.map(({ inPixel }) => stratumOf(inPixel))).to.have.members(every);
    expect(samples.map(({ onLens }) => stratumOf(onLens))).to.have.members(every);
    expect(samples.map(({ time }) => Math.floor(12 * time))).to.have.members(every);
    expect(new Set(samples.map(({ seed }) => seed)).size).to.equal(12);
  });

  it("pair every part of the pixel with every time and every part of the lens alike", () => {
    const counts = Array(64).fill(0);
    const quarter = ({ u, v }) => Math.floor(2 * u) + 2 * Math.floor(2 * v);
    for (let seed = 0; seed < 4000; seed++) {
      for (const { inPixel, onLens, time } of samplesFor(4, seed)) {
        counts[16 * quarter(inPixel) + 4 * quarter(onLens) + Math.floor(4 * time)]++;
      }
    }
    // 250 are expected in each, with a standard deviation of 15.
    for (const count of counts) expect(count).to.be.within(190, 310);
  });
});

describe("a picture agrees with the theory of", () => {
  // One row of 20 pixels, which covers x from 1 to -1 at z = -10. A wall covers x > 0.
  const fieldOfView = 2 * Math.atan(0.1);
  const wallAt = (z) =>
    new rt.Cube({ transform: rt.scaling(50, 50, 1e-6).translate(50, 0, z), material: GLOWING });
  const row = (shape, options) =>
    redsOf(
      rt.render(
        new rt.Camera(20, 1, fieldOfView, { samples: 1024, ...options }),
        new rt.World({ objects: [shape] }),
      ),
    );
  const places = Array.from({ length: 20 }, (_, i) => 0.95 - i / 10);

  it("motion: a place is lit for as long as it is covered", () => {
    const moving = new rt.Moving(wallAt(-10), { travel: rt.vector(-0.8, 0, 0) });
    expectClose(
      row(moving, {}),
      places.map((x) => Math.min(Math.max(1 + x / 0.8, 0), 1)),
      0.01,
    );
  });

  it("a lens: an edge in focus is sharp", () => {
    expectClose(
      row(wallAt(-10), { aperture: 2, focalDistance: 10 }),
      places.map((x) => Number(x > 0)),
      0.001,
    );
  });

  it("a lens: an edge out of focus is as bright as the part of a disc behind it", () => {
    // Twice as far as the focus, a pixel's rays have spread to the size of the lens again.
    const shareOfDisc = (x) => 1 - (Math.acos(x) - x * Math.sqrt(1 - x * x)) / Math.PI;
    expectClose(row(wallAt(-10), { aperture: 2, focalDistance: 5 }), places.map(shareOfDisc), 0.02);
  });

  it("a penumbra: jittered cells see the true fraction of the light, on average", () => {
    const light = new rt.AreaLight(
      rt.point(-1, 0, 990),
      rt.vector(2, 0, 0),
      rt.vector(0, 1, 0),
      rt.WHITE,
      {
        usteps: 2,
        vsteps: 1,
        jitter: true,
      },
    );
    // The blind is behind the camera, and halfway to the light.
    const screen = new rt.Plane({
      transform: rt.rotationX(Math.PI / 2).translate(0, 0, -10),
      material: { ambient: 0, diffuse: 1, specular: 0 },
    });
    const world = new rt.World({ objects: [screen, wallAt(490)], lights: [light] });
    const picture = rt.render(new rt.Camera(20, 1, fieldOfView, { samples: 1024 }), world);
    expectClose(
      redsOf(picture),
      places.map((x) => (1 - x) / 2),
      0.03,
    );
  });
});

it("a moving shape's box holds it at every time", () => {
  const random = new Random(11);
  for (let trial = 0; trial < 200; trial++) {
    const [cube, way] = [
      new rt.Cube({ transform: random.transform(3) }),
      () => rt.vector(...random.three(-4, 4)),
    ];
    const moving = new rt.Moving(cube, {
      travel: way(),
      spin: random.pick([0, 1, 9]),
      axis: way(),
      center: random.point(3),
    });
    during({ seed: 0, time: random.between(0, 1) }, () => {
      for (let i = 0; i < 50; i++) {
        const ray = new rt.Ray(random.point(8), way());
        for (const { t } of moving.intersect(ray)) {
          const { min, max } = moving.bounds;
          const place = ray.position(t);
          for (const axis of "xyz")
            expect(place[axis]).to.be.within(min[axis] - 1e-9, max[axis] + 1e-9);
        }
      }
    });
  }
});

describe("a scene's camera", () => {
  const cameraOf = (settings) =>
    rt.parseScene(`${CAMERA.replace(" }", `${settings} }`)}${LIGHT}- add: cube`).camera;

  it("takes one sample, unless there is something to blur", () => {
    expect(cameraOf("").samples).to.equal(1);
    expect(cameraOf(", aperture: 0.1").samples).to.equal(16);
    expect(cameraOf(", aperture: 0.1, samples: 1").samples).to.equal(1);
    expect(
      sceneWith("- { add: group, children: [{ add: cube, motion: { spin: 1 } }] }").camera.samples,
    ).to.equal(16);
  });

  it("is focused on what it looks at, and keeps its lens at another size", () => {
    const { aperture, focalDistance, samples, seed } = cameraOf(
      ", aperture: 0.5, samples: 4, seed: 3",
    ).resized({ width: 6 });
    expectClose([aperture, focalDistance, samples, seed], [0.5, Math.sqrt(37), 4, 3]);
  });
});

describe("render --samples and --seed", () => {
  const folder = folderWith({ "s.yml": `${CAMERA}${LIGHT}- add: sphere` });
  const draw = async (...flags) => {
    expect((await rtcKit(["render", "s.yml", "-o", "s.ppm", ...flags], folder)).code).to.equal(0);
    return readFileSync(join(folder, "s.ppm"), "utf8");
  };

  it("give the library's picture, and another one for another seed", async () => {
    const { camera, world } = rt.loadScene(join(folder, "s.yml"));
    const wanted = rt.canvasToPpm(rt.render(camera, world, { samples: 4, seed: 7 }));
    expect(await draw("--samples", "4", "--seed", "7")).to.equal(wanted);
    expect(await draw("--samples", "4")).not.to.equal(wanted);
  });

  it("are refused when they make no sense", async () => {
    for (const flags of [
      ["--samples", "0"],
      ["--samples", "65537"],
      ["--seed", "1.5"],
    ]) {
      const { code, stderr } = await rtcKit(["render", "s.yml", ...flags], folder);
      expect([code, stderr.includes("a whole number from")]).to.deep.equal([2, true]);
    }
  });

  it("show the first sample of a pixel, and say so", async () => {
    const { stdout } = await rtcKit(
      ["render", "s.yml", "--samples", "4", "--pixel", "12,8"],
      folder,
    );
    expect(stdout).to.include("1 of 4, whose average is color(");
  });
});
