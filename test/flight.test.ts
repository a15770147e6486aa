import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { cameraYaml } from "../kit/flight/camera-yaml";
import { launchOf } from "../kit/flight/launch";
import { Pace } from "../kit/flight/pace";
import { moved, rightOf, toVector, turned } from "../kit/flight/pose";
import { cameraAt } from "../kit/flight/posed-camera";
import { parseScene } from "../src";

// eslint-disable-next-line @typescript-eslint/no-require-imports
const load = (path) => require(`../${path}`);
const sceneWith = (camera) =>
  parseScene(`${camera}\n- { add: light, at: [0, 9, 0] }\n- { add: sphere }`);
const sceneAt = (view) =>
  sceneWith(`- { add: camera, width: 300, height: 200, field-of-view: 0.9, ${view} }`);

const VIEWS = {
  "from above": ["from: [1, 4, -5], to: [0, 0, 0]", [0, 1, 0]],
  "from steeply above": ["from: [0.5, 9, -2], to: [0, 0, 0]", [0, 1, 0]],
  "from below": ["from: [3, -4, 2], to: [0, 1, 0]", [0, 1, 0]],
  tilted: ["from: [-4, 3, -7], to: [1, 0, 2], up: [0.3, 1, 0]", [0, 1, 0]],
  "with z up": ["from: [2, -6, 3], to: [0, 0, 0], up: [0, 0, 1]", [0, 0, 1]],
  "upside down": ["from: [2, 1, -6], to: [0, 0, 0], up: [0, -1, 0]", [0, -1, 0]],
};

/** To within a tenth of a pixel. */
function expectSameRays(camera, wanted) {
  for (const [x, y] of [
    [0, 0],
    [299, 0],
    [40, 199],
  ]) {
    const [ray, right] = [camera, wanted].map((each) => each.rayForPixel(x, y));
    expect(ray.origin.minus(right.origin).magnitude()).to.be.below(1e-3);
    expect(ray.direction.minus(right.direction).magnitude()).to.be.below(3e-4);
  }
}

describe("a flying camera", () => {
  const amount = fc.integer({ min: -200, max: 200 }).map((hundredths) => hundredths / 100);
  const steering = fc.record({ ahead: amount, right: amount, up: amount });

  for (const [name, [view, vertical]] of Object.entries(VIEWS)) {
    const scene = sceneAt(view);
    const launch = launchOf(scene, load);
    const cameraOf = (pose) => cameraAt(pose, launch.ownSize, scene.camera, load);

    it(`starts with the scene's own view, and knows which way is up: ${name}`, () => {
      expectSameRays(cameraOf(launch.home), scene.camera);
      expect(launch.vertical).to.deep.equal(vertical);
    });

    it(`never rolls or turns over, and its YAML gives the same view: ${name}`, () => {
      const axis = toVector(launch.vertical);
      const property = fc.property(fc.array(fc.tuple(steering, steering)), (steps) => {
        const pose = steps.reduce(
          (old, [move, turn]) => moved(turned(old, launch.vertical, turn), launch.vertical, move),
          launch.home,
        );
        expect(rightOf(pose).dot(axis)).to.be.closeTo(rightOf(launch.home).dot(axis), 1e-9);
        expect(toVector(pose.up).dot(axis)).to.be.above(0);
        expectSameRays(sceneWith(cameraYaml(pose, launch)).camera, cameraOf(pose));
      });
      fc.assert(property, { seed: 8, numRuns: 30 });
    });
  }

  it("goes and turns towards the side of the picture that it is told to", () => {
    const scene = sceneAt("from: [1, 0, -5], to: [0, 0, 0]");
    const { home, vertical } = launchOf(scene, load);
    const inPicture = (way) =>
      scene.camera.rayForPixel(...way).direction.minus(toVector(home.ahead));
    for (const [steer, pixel] of [
      [{ right: 0.1 }, [299, 100]],
      [{ up: 0.1 }, [150, 0]],
    ]) {
      const turn = toVector(turned(home, vertical, steer).ahead).minus(toVector(home.ahead));
      const move = toVector(moved(home, vertical, steer).from).minus(toVector(home.from));
      for (const change of [turn, move])
        expect(change.normalize().dot(inPicture(pixel).normalize())).to.be.above(0.9);
    }
  });

  it("keeps the lens, the film and the integrator in its YAML", () => {
    const scene = sceneAt(`from: [0, 2, -5], to: [0, 0, 0], aperture: 0.2, focal-distance: 3,
      samples: 9, seed: 4, exposure: -1, gamut: scale, integrator: { type: path, all-lights: true, depth: 3 }`);
    const launch = launchOf(scene, load);
    const yaml = cameraYaml(launch.home, launch);
    const { options } = sceneWith(yaml).camera;
    expect({ ...options, transform: 0 }).to.deep.equal({ ...scene.camera.options, transform: 0 });
    expect(yaml).to.include("field-of-view: 0.9\n").and.to.include("up: [0, 1, 0]");
  });
});

describe("the pace of a flight", () => {
  const settled = (msAPixel) => {
    const pace = new Pace({ width: 800, height: 400 });
    for (let frame = 0; frame < 30; frame++)
      pace.took(pace.size.width * pace.size.height * msAPixel);
    return pace.size;
  };

  it("settles on the size that gives a little over 20 frames a second", () => {
    const { width, height } = settled(0.001);
    expect(1000 / (width * height * 0.001)).to.be.within(20, 30);
  });

  it("stays between the least size and the full one", () => {
    expect(settled(1e-9)).to.deep.equal({ width: 800, height: 400 });
    expect(settled(1)).to.deep.equal({ width: 48, height: 24 });
  });
});
