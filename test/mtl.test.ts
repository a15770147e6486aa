// MTL files as exporters write them, on a square from -1 to 1 that is seen along z.
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { PNG } from "pngjs";
import { halfAngleOf } from "../runtime/meshes/metallic-roughness";
import { parseTextureLine } from "../runtime/models/texture-line";
import { deserialise, serialise } from "../runtime/parallel/serialise";
import * as rt from "../src";
import { ggxAlphaSquared } from "../src/reflectance/microfacets";
import { fileWith } from "./support/files";

const SQUARE = `mtllib m.mtl
v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1
usemtl a\nf 1/1 2/2 3/3 4/4`;

const BLENDER = "# Blender 3.4.1 MTL File: 'None'\n";
const MESHLAB = "#\n# Wavefront material file\n# Converted by Meshlab Group\n#\n";

/** One row of pixels. Each is a grey, or red, green, blue and alpha. */
function png(...pixels) {
  const image = new PNG({ width: pixels.length, height: 1 });
  image.data = Buffer.from(pixels.flatMap((p) => (Array.isArray(p) ? p : [p, p, p, 255])));
  return PNG.sync.write(image);
}

const IMAGES = {
  "leaf.png": png([0, 255, 0, 255], [0, 0, 0, 0]),
  "mask.png": png(255, 0),
  "veil.png": png(51),
  "ramp.png": png(0, 51, 102, 153),
  "normals.png": png([204, 128, 230, 255]),
};

// The centres of the two texels of an image.
const [LEFT, RIGHT] = [-0.5, 0.5];

function load(mtl, { top = "", obj = SQUARE, ...options } = {}) {
  const warnings = [];
  const file = fileWith("m.obj", obj, { "m.mtl": `${top}newmtl a\n${mtl}`, ...IMAGES });
  const model = rt.loadModel(file, { onWarning: (w) => warnings.push(w), ...options });
  return { model, warnings };
}

const rayAt = (x) => new rt.Ray(rt.point(x, 0.1, -1), rt.vector(0, 0, 1));
const materialAt = ({ model }, x = LEFT) => model.intersect(rayAt(x))[0]?.object.material;
const channelsOf = ({ red, green, blue }) => [red, green, blue];
const lightAt = (z) => new rt.PointLight(rt.point(0, 0, z), rt.WHITE);

function expectNear(actual, wanted, tolerance = 1e-6) {
  actual.forEach((value, index) => expect(value).to.be.closeTo(wanted[index], tolerance));
}

/** The mean radiance along a ray, as a camera with one narrow pixel sees it. */
function seen(world, { origin, direction }, integrator?, samples = 1) {
  const transform = rt.viewTransform(origin, origin.plus(direction), rt.vector(0, 1, 0));
  const camera = new rt.Camera(1, 1, 1e-6, { transform });
  return channelsOf(rt.render(camera, world, { integrator, samples }).pixelAt(0, 0));
}

describe("transparency in an MTL file", () => {
  for (const [whose, mtl, transparency, refractiveIndex, top] of [
    ["MeshLab's opaque", "Tr 1.000000\nillum 2", 0, 1],
    ["MeshLab's half-clear", "Tr 0.75\nillum 2", 0.25, 1, MESHLAB],
    ["MeshLab's other opaque", "Tr 0\nillum 2", 0, 1, MESHLAB],
    ["3ds Max's opaque", "Ni 1.5\nd 1\nTr 0\nTf 1 1 1\nillum 2", 0, 1],
    ["3ds Max's glass", "Ni 1.5\nd 0.25\nTr 0.75\nTf 0.25 0.25 0.25\nillum 2", 0.75, 1.5],
    ["Maya's opaque", "illum 4\nTf 1.00 1.00 1.00\nNi 1.00", 0, 1],
    ["Maya's half-clear", "illum 4\nTf 0.25 0.25 0.25\nNi 1.00", 0.75, 1],
    ["Blender's alpha", "Ni 1.45\nd 0.25\nillum 9", 0.75, 1, BLENDER],
    ["Blender's glass", "Ni 1.45\nd 1\nillum 2\nPr 0\nPm 0\nTf 1 1 1", 1, 1.45, BLENDER],
    ["glass by Tf", "illum 4\nTf 1 1 1\nNi 1.25\nd 1", 1, 1.25],
    ["glass with no index", "illum 4\nTf 0.5", 0.5, 1.5],
    ["glass by Tr", "illum 4\nTr 1\nNi 1.5", 1, 1.5],
    ["water with a dark Tf", "illum 7\nTf 0.1 0.1 0.1\nNi 1.33", 1, 1.33],
    ["a black Tf", "illum 4\nTf 0 0 0\nNi 1.5", 0, 1],
  ]) {
    it(`is read in ${whose}`, () => {
      const loaded = load(mtl, { top });
      expect(materialAt(loaded)).to.include({ transparency, refractiveIndex });
      expect(loaded.warnings).to.deep.equal([]);
    });
  }

  it("tints what is seen through glass by Tf, less the 4% that is reflected", () => {
    const { model } = load("illum 4\nTf 1 0.5 0\nNi 1.5");
    const material = { color: rt.BLACK, specular: 0, emission: rt.WHITE };
    const wall = new rt.Plane({
      transform: rt.rotationX(Math.PI / 2).translate(0, 0, 1),
      material,
    });
    const world = new rt.World({ objects: [model, wall] });
    expectNear(seen(world, rayAt(LEFT)), [0.96, 0.48, 0]);
    const byPaths = seen(world, rayAt(LEFT), new rt.PathIntegrator(), 256);
    expectNear(byPaths, [0.96 / 1.5 ** 2, 0.48 / 1.5 ** 2, 0], 0.01);
  });
});

describe("a cut-out", () => {
  for (const mtl of [
    "map_Kd leaf.png",
    "d 0\nmap_Kd leaf.png\nmap_d leaf.png",
    "d 1\nKd 0 1 0\nmap_d leaf.png",
    "Kd 0 1 0\nmap_d mask.png",
    "Kd 0 1 0\nmap_d -imfchan g leaf.png",
  ]) {
    it(`by ${JSON.stringify(mtl)} is green up to its edge, and lets rays and light through`, () => {
      for (const bruteForce of [false, true]) {
        const world = new rt.World({ objects: [load(mtl).model], bruteForce });
        const isShadowed = (x) => rt.isShadowed(world, rt.point(x, 0, -1), rt.point(x, 0, 1));
        expect([-0.99, -0.01, 0.01, 0.99].map(isShadowed)).to.eql([true, true, false, false]);

        const [{ object }] = rt.intersectWorld(world, rayAt(-0.01));
        expectNear(channelsOf(object.material.colorAt(object, rt.point(-0.01, 0, 0))), [0, 1, 0]);
        expect(rt.intersectWorld(world, rayAt(0.01))).to.deep.equal([]);
      }
    });
  }

  it("is empty space to every integrator, also on another thread", () => {
    const wall = new rt.Plane({ transform: rt.rotationX(Math.PI / 2).translate(0, 0, 1) });
    const lights = [new rt.PointLight(rt.point(RIGHT, 0.1, -5), rt.WHITE)];
    const { model } = load("Kd 0 0 0\nmap_d mask.png");
    const world = deserialise(serialise(new rt.World({ objects: [wall, model], lights })));
    const without = new rt.World({ objects: [wall], lights });
    for (const integrator of [undefined, new rt.PathIntegrator(), new rt.SpectralIntegrator()]) {
      const wanted = seen(without, rayAt(RIGHT), integrator);
      expect(wanted[0]).to.be.above(0.5);
      expectNear(seen(world, rayAt(RIGHT), integrator), wanted);
    }
  });

  it("is blended where its map is grey", () => {
    const world = new rt.World({
      objects: [load("Kd 0 0 0\nmap_d veil.png").model],
      sky: rt.WHITE,
    });
    expectNear(seen(world, rayAt(LEFT)), [0.8, 0.8, 0.8]);
    expectNear(seen(world, rayAt(LEFT), new rt.PathIntegrator()), [0.8, 0.8, 0.8]);
  });

  it("is whole if its map is the colour texture with no alpha, or cannot be had", () => {
    for (const loaded of [
      load("map_Kd mask.png\nmap_d mask.png"),
      load("d 0\nmap_d gone.png"),
      load("d 0\nmap_d mask.png", { textures: false }),
    ]) {
      expect(materialAt(loaded, RIGHT).transparency).to.equal(0);
    }
  });
});

describe("roughness and metal in an MTL file", () => {
  it('gives "Ns 0" no highlight', () => {
    const { model } = load("Kd 0.6 0.1 0.1\nKs 0.9 0.9 0.9\nNs 0");
    const world = new rt.World({ objects: [model], lights: [lightAt(-1e6)] });
    expectNear(seen(world, rayAt(LEFT)), [0.66, 0.11, 0.11]);
    expectNear(seen(world, rayAt(LEFT), new rt.PathIntegrator()), [0.6, 0.1, 0.1]);
  });

  it("takes Blender's Ks of 0.5 for 4%, and its Ns for a roughness", () => {
    const { gloss, roughness } = materialAt(load("Ns 250\nKs 0.5 0.5 0.5", { top: BLENDER }));
    expectNear([gloss.red, ggxAlphaSquared(roughness)], [0.04, 0.5 ** 4]);
  });

  for (const [mtl, top] of [["Pr 0.5\nPm 1"], ["Ns 250\nKa 1 1 1\nd 1\nillum 3", BLENDER]]) {
    it(`makes a metal of ${JSON.stringify(mtl)}`, () => {
      expect(materialAt(load(mtl, { top }))).to.include({
        metal: true,
        roughness: halfAngleOf(0.5),
      });
    });
  }

  for (const [mtl, top] of [
    ["map_Pr veil.png\nmap_Pm mask.png"],
    ["Ns 250\nmap_Ns veil.png\nmap_refl mask.png", BLENDER],
  ]) {
    it(`follows ${JSON.stringify(mtl)} from texel to texel`, () => {
      const [left, right] = [LEFT, RIGHT].map((x) => materialAt(load(mtl, { top }), x));
      expect([left.metal, right.metal]).to.deep.equal([true, false]);
      expectNear([ggxAlphaSquared(left.roughness)], [0.2 ** 4]);
    });
  }

  it("scales the highlight by map_Ks", () => {
    expectNear([materialAt(load("Ks 0.5\nmap_Ks veil.png")).specular], [0.1]);
  });
});

describe("an emission map", () => {
  it("lights a wall as the same emitter does without one", () => {
    const material = { diffuse: 1, specular: 0 };
    const wall = new rt.Plane({
      transform: rt.rotationX(Math.PI / 2).translate(0, 0, 1),
      material,
    });
    const ray = new rt.Ray(rt.point(0, 0, 0.5), rt.vector(0, 0, 1));
    const world = new rt.World({ objects: [wall, load("Kd 0\nKe 5\nmap_Ke veil.png").model] });

    // The form factor of a square of side 2, from 1 below its centre.
    const formFactor = (4 / Math.PI) * Math.SQRT1_2 * Math.atan(Math.SQRT1_2);
    // The map's 0.2 is sRGB for 0.0331.
    const wanted = 5 * 0.0331 * formFactor;
    expectNear(seen(world, ray, new rt.PathIntegrator(), 512), [wanted, wanted, wanted], 0.002);
  });
});

describe("a bump in an MTL file", () => {
  const slopeOf = (mtl, options?) => {
    const [hit] = load(mtl, options).model.intersect(rayAt(0));
    const { x, z } = rt.prepareComputations(hit, rayAt(0)).normalv;
    return x / -z;
  };
  const tilt = (2 * 204 - 255) / (2 * 230 - 255);

  for (const [mtl, wanted] of [
    ["norm normals.png", tilt],
    ["map_Bump -bm 0.5 normals.png", tilt / 2],
    ["bump ramp.png", -0.008],
    ["map_bump ramp.png -bm 10", -0.08],
    ["bump -mm 0 0.5 -s -1 1 ramp.png", 0.004],
  ]) {
    it(`tilts the normal by ${JSON.stringify(mtl)}, at any scale`, () => {
      const scaled = { transform: rt.scaling(50, 50, 50) };
      expectNear([slopeOf(mtl), slopeOf(mtl, scaled)], [wanted, wanted]);
    });
  }

  it("leaves faces flat that have no UV coordinates", () => {
    const obj = SQUARE.replace(/\/\d/g, "");
    expect(Math.abs(slopeOf("norm normals.png", { obj }))).to.equal(0);
  });
});

describe("a map's line", () => {
  it("gives its name and options, whichever comes first", () => {
    const all = ["-bm 2", "-clamp on", "-imfchan r", "-o 1 2 3", "-s 2", "-blendu off", "-mm 1 2"];
    const name = fc.constantFrom("a.png", "my  leaf -1.png", "C:\\maps\\2 a.jpg", "-s.png");
    const property = fc.property(fc.shuffledSubarray(all), fc.nat(7), name, (some, at, wanted) => {
      const line = parseTextureLine([...some.slice(0, at), wanted, ...some.slice(at)].join(" "));
      expect(line.name).to.equal(wanted);
      expect(line.strength).to.equal(some.includes("-bm 2") ? 2 : 1);
      expect(line.options.channel).to.equal(some.includes("-imfchan r") ? "red" : undefined);
      expect(line.options.range).to.deep.equal(some.includes("-mm 1 2") ? [1, 3] : [0, 1]);
    });
    fc.assert(property, { seed: 13 });
  });

  it("stops the texture repeating with -clamp", () => {
    const isCutOut = (clamp) => !materialAt(load(`map_d -clamp ${clamp} -o 1 0 mask.png`));
    expect(["off", "on"].map(isCutOut)).to.deep.equal([false, true]);
  });
});

describe("colours in OBJ and MTL files", () => {
  const colorOf = ({ model }) => {
    const [{ object }] = model.intersect(rayAt(LEFT));
    return channelsOf(object.material.colorAt(object, rt.point(LEFT, 0.1, 0)));
  };
  const withColors = (color) => SQUARE.replace(/^v .*/gm, `$& ${color}`);

  it("multiplies Kd by the vertex colours, unless there is a texture", () => {
    const obj = withColors("1 0.5 0");
    expectNear(colorOf(load("Kd 0.8 0.8 0.8", { obj })), [0.8, 0.4, 0]);
    expectNear(colorOf(load("map_Kd veil.png", { obj })), [0.2, 0.2, 0.2]);
  });

  it("converts CIE XYZ", () => {
    expectNear(colorOf(load("Kd xyz 0.4124 0.2126 0.0193")), [1, 0, 0], 0.002);
  });

  for (const [mtl, obj, message] of [
    ["Kd spectral ident.rfl 1", SQUARE, "m.mtl:2: warning: a spectrum is passed over"],
    ["Kd nan -nan(ind) NaN", SQUARE, "m.mtl:2: warning: a colour that is NaN"],
    ["Ka 1 one 1", SQUARE, 'm.mtl:2: warning: "one" is not a number'],
    ["", withColors("nan nan nan"), "m.obj:2: warning: vertex colours that are NaN"],
    ["", withColors("-1.#IND00 0 0"), "m.obj:2: warning: vertex colours that are NaN"],
    ["", `${SQUARE}/9\nf 1//0 2//-1 3//1`, 'm.obj:11: warning: some faces name a "vn"'],
  ]) {
    it(`draws on, with ${message}`, () => {
      const loaded = load(mtl, { obj });
      expect(colorOf(loaded)).to.deep.equal([1, 1, 1]);
      expect(loaded.warnings).to.have.length(1);
      expect(loaded.warnings[0]).to.include(message);
    });
  }
});
