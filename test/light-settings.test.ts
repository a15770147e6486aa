// The settings of chapters 22 to 25 in scene files, and TinyRender's TOML.
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { loadAutoFramed } from "../runtime/scenes/auto-frame";
import { expectClose } from "./support/close";
import { fileWith, WAYS_TO_SAVE } from "./support/files";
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

describe("a TinyRender scene", () => {
  const TOML = `# A lamp, up and to the right.
[input]
objfile = "mesh/lamp.obj"

[camera]
eye = [0.0, 0, 5.0]
at = [0.0, 0.0, 0.0]
up = [0.0, 1.0, 1.0]
fov = 90.0

[film]
width = 20
height = 10

[renderer]
realtime = false
type = "path"
spp = 4
`;
  const MESH = {
    "mesh/lamp.obj":
      "mtllib lamp.mtl\nusemtl lamp\nv 2 1 0\nv 6 1 0\nv 6 3 0\nv 2 3 0\nf 1 2 3 4\n",
    "mesh/lamp.mtl": "newmtl lamp\nKd 0 0 0\nKe 4 2 1\n",
  };
  const load = (text, onWarning: (w: string) => void = expect.fail, files = MESH) =>
    rt.loadScene(fileWith("s.toml", text, files), { onWarning });
  const draw = (text) => {
    const { camera, world } = load(text);
    return rt.render(camera, world);
  };

  it("is right-handed, with its angle in degrees from top to bottom", () => {
    const canvas = draw(TOML);
    for (let i = 0; i < 200; i++) {
      const [x, y] = [i % 20, Math.floor(i / 20)];
      const isLamp = x >= 12 && x < 16 && y >= 2 && y < 4;
      expectClose(canvas.pixelAt(x, y), isLamp ? [4, 2, 1] : [0, 0, 0]);
    }
    expectClose(draw(TOML.replace("width = 20", "width = 8")).pixelAt(6, 2), [4, 2, 1]);
    expectClose(draw(TOML.replace("width = 20", "width = 8")).pixelAt(5, 2), [0, 0, 0]);
  });

  it("shows the normal on the eye's side, whichever way a face is wound", () => {
    for (const face of ["f 1 2 3 4", "f 4 3 2 1"]) {
      const files = { ...MESH, "mesh/lamp.obj": MESH["mesh/lamp.obj"].replace("f 1 2 3 4", face) };
      const { camera, world } = load(TOML.replace('"path"', '"normal"'), expect.fail, files);
      expectClose(rt.render(camera, world).pixelAt(13, 2), [0.5, 0.5, 1]);
    }
  });

  it("has four types of renderer", () => {
    const cameras = ["normal", "ao", "direct", "path"].map(
      (type) => load(TOML.replace('"path"', `"${type}"`)).camera,
    );
    expect(cameras.map(({ integrator }) => integrator.name)).to.deep.equal([
      "normals",
      "ao",
      "direct",
      "path",
    ]);
    expect(cameras[0].samples).to.equal(4);
  });

  for (const [way, save] of Object.entries(WAYS_TO_SAVE).filter(
    ([name]) => name !== "upper case",
  )) {
    it(`is the same with ${way}`, () => expect(draw(save(TOML))).to.deep.equal(draw(TOML)));
  }

  for (const [old, wrong, message] of [
    ["false", "true", /s.toml:16: "realtime" .*rtc-kit studio/],
    [
      '"path"',
      '"photonmapper"',
      /s.toml:17: the renderer "photonmapper" .*normal, ao, direct, path/,
    ],
    ["90.0", "180", /s.toml:9: "fov" cannot be 180/],
    ["fov = 90.0", "", /\[camera\] needs "fov". For example: fov = 30.0/],
    ["spp = 4", "spp = ", /s.toml:18: this is not TOML/],
    ["= 20", "= 99999", /s.toml:12: .*limit/],
    ["[0.0, 0, 5.0]", "[0, 0]", /s.toml:6: this takes 3 values/],
    ["mesh/", "gone/", /s.toml:3: there is no file "gone\/lamp.obj"/],
    ["[film]", "[flim]", /there is no \[film\] table/],
  ] as const) {
    it(`is refused for ${wrong || `no ${old}`}`, () => {
      expect(() => load(TOML.replace(old, wrong), () => {})).to.throw(rt.FormatError, message);
    });
  }

  it("warns of a setting that is passed over", () => {
    const warnings = [];
    load(`${TOML}rrProb = 0.95\n`, (each) => warnings.push(each));
    expect(warnings.join()).to.match(/s.toml:19: warning: \[renderer\] has no setting "rrProb"/);
  });

  it("and a model by itself are lit by the model's own lamp", () => {
    const { world } = loadAutoFramed(fileWith("x", "", MESH).replace(/x$/, "mesh/lamp.obj"), {
      integrator: "path",
    })(8, 6);
    expect([world.lights, world.sky, world.objects.length]).to.deep.equal([[], undefined, 1]);
    expect(() => load(TOML, expect.fail, { ...MESH, "mesh/lamp.mtl": "newmtl lamp" })).to.throw(
      "no light",
    );
  });
});
