// The settings of chapters 22 to 25 in scene files.
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { CAMERA, sceneWith } from "./support/scenes";

const painted = (material) => `- { add: cube, material: { ${material} } }`;
const cameraWith = (settings) => CAMERA.replace("width", `${settings}, width`);

describe("a scene file", () => {
  for (const [items, message] of [
    [painted("model: hal"), 's.yml:1: "hal" is not an illumination model. Did you mean "hall"?'],
    [painted("roughness: 20"), "It is an angle in radians"],
    [painted("metal: { n: [1, 1, 1] }"), 'a metal needs "k"'],
    [painted("absorption: [1, -1, 0]"), "a channel here cannot be -1"],
    [painted("abbe: 0"), '"abbe" cannot be 0'],
    [painted("emission: { temperature: 20 }"), "It runs from 500 to 100,000"],
    [painted("emission: { brightness: 2 }"), "a spectrum needs one of"],
    [painted("emission: { curve: [[500, 1], [400, 1]] }"), "Wavelengths rise"],
    [painted("emission: { curve: [[0.4, 1], [0.7, 1]] }"), "Wavelengths are in nanometres"],
    ["- { add: fog }", 'a fog needs "density"'],
    ["- { add: fog, density: 1, color: [2, 1, 1] }", "a channel here cannot be 2"],
    ["- { add: fog, density: 1 }\n- { add: fog, density: 1 }", "s.yml:2: this is a second fog"],
  ]) {
    it(`is refused for ${items}`, () =>
      expect(() => sceneWith(items)).to.throw(rt.FormatError, message));
  }

  for (const [settings, message] of [
    ["integrator: pth", 'Did you mean "path"?'],
    ["integrator: { depth: 3 }", 'an integrator needs "type"'],
    ["integrator: { type: path, adaptive: -1 }", '"adaptive" cannot be -1'],
    ["exposure: 1000", '"exposure" cannot be 1000'],
    ["integrator: path", "the scene has no light"],
  ]) {
    it(`is refused for a camera with ${settings}`, () => {
      expect(() => rt.parseScene(`${cameraWith(settings)}- add: cube`)).to.throw(
        rt.FormatError,
        message,
      );
    });
  }

  it("that only glows is warned of by Whitted ray tracing alone, and needs no light for its normals", () => {
    const warningsOf = (items, integrator) => {
      const warnings = [];
      rt.parseScene(CAMERA + items, { integrator, onWarning: (each) => warnings.push(each) });
      return warnings.join();
    };
    expect(warningsOf(painted("emission: [1, 1, 1]"), undefined)).to.include("--integrator path");
    expect(warningsOf(painted("emission: [1, 1, 1]"), "path")).to.equal("");
    expect(warningsOf("- add: cube", "normals")).to.equal("");
    expect(
      warningsOf("- { add: sky, color: [1, 1, 1] }\n- { add: fog, density: 1 }", "path"),
    ).to.include('"radius"');
  });

  it("gives every setting to the tracer, and each integrator the same pixels on any thread", async () => {
    const text = `${cameraWith("samples: 48, exposure: 1, gamut: scale, integrator: { type: path, depth: 6, all-lights: yes, split: yes, adaptive: 0.1, firefly-limit: 9, reach: 2 }")}
- { add: light, at: [0, 9, -5], intensity: { illuminant: A } }
- { add: fog, density: 0.05, radius: 4 }
- { add: plane, transform: [[translate, 0, -1, 0]], material: { metal: true, roughness: 0.2, model: blinn } }
- { add: cube, transform: [[translate, 3, 2, 3]], material: { emission: { curve: [[500, 0], [600, 1]], brightness: 3 } } }
- { add: sphere, motion: { travel: [1, 0, 0] }, material: { transparency: 1, refractive-index: 1.5, abbe: 9, absorption: [1, 0, 0] } }`;
    const pictures = new Set();
    for (const integrator of ["whitted", "normals", "ao", "direct", "path", "spectral"] as const) {
      const { camera, world } = rt.parseScene(text, { integrator, onWarning() {} });
      expect(camera.integrator.options).to.deep.equal({
        depth: 6,
        reach: 2,
        stratified: undefined,
        allLights: true,
        split: true,
        adaptive: 0.1,
        fireflyLimit: 9,
        glassSampling: undefined,
      });

      const alone = rt.render(camera, world);
      expect(
        await rt.renderParallel(camera, world, { threads: 2, onWarning: expect.fail }),
      ).to.deep.equal(alone);
      expect(alone.film).to.include({ exposure: 1, gamut: "scale" });
      pictures.add(String(alone.channels));
    }
    expect(pictures.size).to.equal(6);
  });
});
