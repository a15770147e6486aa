// TinyRender's scenes: the file, and each type and material against a closed form.
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import * as rt from "../src";
import { deserialise, serialise } from "../runtime/parallel/serialise";
import { loadAutoFramed } from "../runtime/scenes/auto-frame";
import { formFactor } from "../runtime/tinyrender/form-factor";
import { expectClose } from "./support/close";
import { fileWith, WAYS_TO_SAVE } from "./support/files";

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

  it("has TinyRender's defaults", () => {
    const { camera } = load(TOML.slice(0, TOML.indexOf("fov")));
    const { hsize, vsize, samples, integrator, fieldOfView } = camera;
    expect([hsize, vsize, samples, integrator.name]).to.deep.equal([768, 576, 1, "normals"]);
    expectClose(Math.tan(fieldOfView / 2), (Math.tan(Math.PI / 12) * 768) / 576);
  });

  it("knows the course's keys, and multiplies spp by the samples of the light", () => {
    const keys = `isExplicit = false\nrrDepth = 3\nrrProb = 0.9\nmaxDepth = -1\nbonus = true
test = true\nsampling_type = "spherical"\nsamplingStrategy = "mis"\nalpha = 0.5\nsamplesByVertex = 9
emitterSamples = 2\nbsdfSamples = 3\nvisSamples = 7\nmethod = "controlVariates"`;
    const samplesBy = (type) => load(TOML.replace("path", type) + keys).camera.samples;
    expect(["path", "direct", "polygonal"].map(samplesBy)).to.deep.equal([4, 20, 28]);
    expect(load(TOML.replace("path", "direct")).camera.samples).to.equal(4);
  });

  it("has an integrator for each real-time type", () => {
    const names = ["normal", "direct", "ssao", "polygonal", "gi"].map((type) => {
      const file = fileWith("s.toml", TOML.replace("path", type).replace("false", "true"), MESH);
      return rt.loadScene(file, { realtime: true }).camera.integrator.name;
    });
    expect(names).to.deep.equal(["normals", "simple", "ao", "polygonal", "path"]);
  });

  it("takes a pixel's only sample at its centre", () => {
    const text = TOML.replace("path", "normal").replace("spp = 4", "");
    const { camera, world } = load(text.replace("[0.0, 0, 5.0]", "[0.0, 0, 7.0]"));
    const canvas = rt.render(camera, world);
    for (let i = 0; i < 200; i++) {
      const [x, y] = [i % 20, Math.floor(i / 20)];
      const isLamp = x >= 11 && x < 14 && y === 3;
      expectClose(canvas.pixelAt(x, y), [0, 0, isLamp ? 1 : 0]);
    }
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
      /s.toml:17: the renderer "photonmapper" .*normal, simple, ao, ro, direct/,
    ],
    ["90.0", "180", /s.toml:9: "fov" cannot be 180/],
    ["at = [0.0, 0.0, 0.0]", "", /\[camera\] needs "at". For example: at = /],
    ['"path"', '"polygonal"\nmethod = "analytical"', /s.toml:18: .* is not a method.*"analytic"/],
    ['"path"', '"ro"\nexponent = -1', /s.toml:18: "exponent" cannot be -1/],
    ['"path"', '"direct"\nbsdfSamples = 0.5', /s.toml:18: "bsdfSamples" cannot be 0.5/],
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
    load(`${TOML}photons = 1000\n`, (each) => warnings.push(each));
    expect(warnings.join()).to.match(/s.toml:19: warning: \[renderer\] has no setting "photons"/);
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

const { PI, SQRT1_2, atan, hypot } = Math;
// prettier-ignore
const SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]];

/** A face with vertices of its own, and perhaps a normal. */
function face(material, corners, normal?) {
  const numbers = corners.map((_, i) => `${i - corners.length}${normal ? "//-1" : ""}`);
  const vertices = corners.map((corner) => `v ${corner.join(" ")}\n`).join("");
  return `${vertices}${normal ? `vn ${normal.join(" ")}\n` : ""}usemtl ${material}\nf ${numbers.join(" ")}\n`;
}

/** A level square over (x, 0, 0). */
function square(material, half, y, normal?, x = 0) {
  return face(
    material,
    SQUARE.map(([i, j]) => [x + i * half, y, j * half]),
    normal,
  );
}

/** The form factor of a square that is straight overhead: half its side over its height. */
function squareFormFactor(ratio) {
  const sine = ratio / hypot(1, ratio);
  return (4 / PI) * sine * atan(sine);
}

const [UP, DOWN] = [
  [0, 1, 0],
  [0, -1, 0],
];
const FLOOR = square("floor", 10, 0, UP);
const LAMP = square("lamp", 1, 2, DOWN);
// From the origin, it hides the half of the lamp where x is above 0.
const SHADE = square("black", 1, 1, undefined, 1);

/** One pixel, which sees the origin. */
function sceneOf(obj, renderer, { floor = "Kd 0.5\nillum 7", eye = [0, 0.5, 0], files = {} } = {}) {
  const toml = `[input]\nobjfile = "m.obj"\n[film]\nwidth = 1\nheight = 1\n[renderer]\n${renderer}
[camera]\neye = [${eye}]\nat = [0, 0, 0]\nup = [0, 0, 1]\nfov = 0.001`;
  const mtl = `newmtl lamp\nKe 8 8 8\nnewmtl black\nnewmtl floor\n${floor}`;
  const all = { "m.obj": `mtllib m.mtl\n${obj}`, "m.mtl": mtl, ...files };
  return rt.loadScene(fileWith("s.toml", toml, all), { onWarning: expect.fail });
}

function pixelOf(...args: Parameters<typeof sceneOf>) {
  const { camera, world } = sceneOf(...args);
  return rt.render(camera, world).pixelAt(0, 0);
}

describe("a TinyRender material", () => {
  // The light gives the origin an irradiance of 8 / 2².
  const brdfOf = (floor, options = {}, obj = FLOOR) =>
    pixelOf(obj + LAMP, 'type = "simple"', { floor, ...options }).times(1 / 2);

  it("is Lambertian with illum 7, whatever else it says", () => {
    const floor = "Kd 0.2 0.4 0.6\nKs 0.5\nKa 1\nNs 9\nNi 1.5\nd 0\nTr 1\nillum 7";
    expectClose(brdfOf(floor).times(PI), [0.2, 0.4, 0.6]);
  });

  for (const illum of ["", "illum 1", "illum 3", "illum 4", "illum 6"]) {
    it(`is modified Phong with ${illum || "no illum"}`, () => {
      const seen = brdfOf(`Kd 0.2\nKs 0.6\nNs 4\nd 0.5\n${illum}`, { eye: [1, 1, 0] });
      expectClose(seen.red, 0.2 / PI + ((0.6 * 6) / (2 * PI)) * SQRT1_2 ** 4);
    });
  }

  it("is scaled to 0.99 if Kd + Ks is above 1", () => {
    const expected = [1, 0.5, 0].map((kd) => ((kd + 0.5 * 6) / PI) * (0.99 / 1.5));
    expectClose(brdfOf("Kd 1 0.5 0\nKs 0.5\nNs 10\nillum 2"), expected);
  });

  it("has a lobe that is the same in every direction with Ns 0", () => {
    const obj = FLOOR + square("lamp", 1, 2, DOWN, 2);
    const floor = "Kd 0.2\nKs 0.3\nNs 0";
    const seen = pixelOf(obj, 'type = "simple"', { floor, eye: [2, 1, 0] });
    expectClose(seen.red, (0.5 / PI) * SQRT1_2);
  });

  it("takes Kd from a texture, decoded from sRGB, and is scaled by its brightest texel", () => {
    const files = { "t.ppm": "P3 2 1 10\n5 5 5 10 0 0\n" };
    const obj = `vt 0.25 0.5\n${FLOOR.replaceAll("//", "/1/")}`;
    const seen = (more) => brdfOf(`Kd 0.1\nmap_Kd t.ppm\n${more}`, { files }, obj).red * PI;
    expectClose(seen("illum 7"), 0.214041);
    expectClose(seen("Ks 0.5\nNs 2"), (0.214041 + 0.5 * 2) * (0.99 / 1.5));
  });
});

describe("TinyRender's type", () => {
  const LIT = 0.5 * 8 * squareFormFactor(1 / 2);

  it("normal is the shading normal without its signs, as linear light", () => {
    const { camera, world } = sceneOf(square("floor", 1, 0, [-2, 6, -3]), "");
    expectClose(rt.render(camera, world).pixelAt(0, 0), [2 / 7, 6 / 7, 3 / 7]);
    expect(camera.integrator.isLinear).to.equal(true);
  });

  it("simple is a point in the first emitter, which alone casts no shadow", () => {
    const seen = (obj) => pixelOf(FLOOR + obj, 'type = "simple"').red;
    const rim = [
      [1, 4, 0],
      [0, 4, 1],
      [-1, 4, 0],
      [0, 4, -1],
    ];
    const octahedron = [3, 5]
      .flatMap((y) => rim.map((corner, i) => face("lamp", [corner, rim[(i + 1) % 4], [0, y, 0]])))
      .join("");
    const unshadowed = ((0.5 / PI) * 8) / 4 ** 2;
    expectClose(seen(octahedron), unshadowed);
    expectClose(seen(octahedron + square("lamp", 1, 1, DOWN, 5)), unshadowed);
    expectClose(seen(octahedron + square("black", 1, 6)), unshadowed);
    expect(seen(octahedron + square("black", 1, 2))).to.equal(0);
    expect(seen(octahedron + LAMP)).to.equal(0);
  });

  it("ao counts occluders within half the radius of the bounding sphere", () => {
    const reach = hypot(20, 4, 20) / 4;
    const seen = pixelOf(FLOOR + square("black", 10, 4), 'type = "ao"\nspp = 1024');
    expectClose(seen.red, (4 / reach) ** 2, 0.01);
  });

  it("ro integrates a Phong lobe times the cosine over the open directions", () => {
    const seen = (obj, more, options?) =>
      pixelOf(FLOOR + obj, `type = "ro"\nspp = 1024\n${more}`, options).red;
    expectClose(seen("", ""), 1, 0.005);
    expectClose(seen("", "exponent = 200", { eye: [1, 1, 0] }), SQRT1_2, 0.005);

    // A disc, far overhead, hides the directions within 0.3 radians of the normal.
    const rim = Array.from({ length: 64 }, (_, i) => (i * PI) / 32);
    const radius = 100 * Math.tan(0.3);
    const disc = face(
      "black",
      rim.map((a) => [radius * Math.cos(a), 100, radius * Math.sin(a)]),
    );
    expectClose(seen(disc, ""), Math.cos(0.3) ** 32, 0.01);
    expectClose(seen(disc, "exponent = 5"), Math.cos(0.3) ** 7, 0.01);
  });

  for (const [renderer, hasShadows] of [
    ['"direct"\nmaxDepth = 0', true],
    ['"path"\nmaxDepth = 1', true],
    ['"polygonal"\nmethod = "analytic"\ntraceShadows = true', false],
    ['"polygonal"', false],
    ['"polygonal"\nmethod = "area"\ntraceShadows = true', true],
    ['"polygonal"\nmethod = "controlVariates"', true],
  ] as const) {
    const seen = (obj, options?) => pixelOf(obj, `spp = 256\ntype = ${renderer}`, options).red;
    const name = renderer.replaceAll("\n", ", ");

    it(`${name} is the light of a square, ${hasShadows ? "with" : "without"} shadows`, () => {
      expectClose(seen(FLOOR + LAMP), LIT, 0.01);
      expectClose(seen(FLOOR + LAMP + SHADE), hasShadows ? LIT / 2 : LIT, 0.02);
      // With an exponent of 1 under a whole sky of 8, the lobe gives Ks times that.
      const box = square("lamp", 1, 1, DOWN) + sides();
      expectClose(seen(FLOOR + box, { floor: "Kd 0.25\nKs 0.5\nNs 1" }), 6, 0.06);
    });

    it(`${name} has no light behind an emitter, unless that has no normals`, () => {
      expect(seen(FLOOR + square("lamp", 1, 2, UP))).to.equal(0);
      expectClose(seen(FLOOR + square("lamp", 1, 2)), LIT, 0.01);
      expectClose(seen(square("lamp", 1, 0, UP)), 8);
    });
  }

  it("polygonal has no noise without shadows, and leaves out what is below the horizon", () => {
    expectClose(pixelOf(FLOOR + LAMP, 'type = "polygonal"').red, LIT);
    expectClose(pixelOf(FLOOR + sides(), 'type = "polygonal"').red, 4 * (1 - squareFormFactor(1)));
  });

  it("path counts bounces", () => {
    // In a closed box that emits 1 and reflects half, each bounce adds half of what the last did.
    const box = square("floor", 1, 0) + square("floor", 1, 1) + sides("floor");
    const seen = (depth) =>
      pixelOf(box, `type = "path"\nspp = 512\nmaxDepth = ${depth}`, { floor: "Kd 0.5\nKe 1" }).red;
    expectClose([0, 1, 2, -1].map(seen), [1, 1.5, 1.75, 2], 0.03);
  });

  for (const type of ["normal", "simple", "ro", "polygonal", "path"]) {
    it(`${type} is the same on another thread, and by brute force`, () => {
      const files = { "t.ppm": "P3 1 1 10\n5 6 7\n" };
      const obj = FLOOR + LAMP + square("lamp", 1, 1, UP, 1.2);
      const options = { floor: "map_Kd t.ppm\nKs 0.2", files };
      const { camera, world } = sceneOf(obj, `type = "${type}"\nspp = 16`, options);
      const copy = deserialise(structuredClone(serialise({ camera, world }))) as rt.Scene;
      const expected = rt.render(camera, world);
      expect(rt.render(copy.camera, copy.world)).to.deep.equal(expected);
      world.bruteForce = true;
      expectClose(rt.render(camera, world).pixelAt(0, 0), expected.pixelAt(0, 0));
    });
  }
});

/** The four upright faces of the cube from -1 to 1. */
function sides(material = "lamp") {
  const wall = ([x, z], [x2, z2]) =>
    face(material, [
      [x, -1, z],
      [x2, -1, z2],
      [x2, 1, z2],
      [x, 1, z],
    ]);
  return SQUARE.map((corner, i) => wall(corner, SQUARE[(i + 1) % 4])).join("");
}

describe("a polygon's form factor", () => {
  it("adds up to 1 over the faces of a tetrahedron, for any point inside and any normal", () => {
    const corners = [
      rt.point(9, 9, 9),
      rt.point(9, -9, -9),
      rt.point(-9, 9, -9),
      rt.point(-9, -9, 9),
    ];
    const number = fc.integer({ min: -20, max: 20 }).map((n) => n / 10);
    const triple = fc.tuple(number, number, number);
    const property = fc.property(triple, triple, (at, way) => {
      fc.pre(hypot(...way) > 0);
      const factors = corners.map((_, i) =>
        formFactor(rt.point(...at), rt.vector(...way).normalize(), corners.toSpliced(i, 1)),
      );
      expectClose(
        factors.reduce((a, b) => a + b),
        1,
      );
    });
    fc.assert(property, { seed: 1 });
  });
});
