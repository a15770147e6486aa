import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { PNG } from "pngjs";
import * as rt from "../src";
import { Emitters } from "../src/paths/emitters/emitters";
import { loadAutoFramed } from "../runtime/scenes/auto-frame";
import { fileWith } from "./support/files";
import { GltfFile, loadGltf as load } from "./support/gltf";

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const CLEAR = [255, 255, 255, 0];
const NEAREST = 9728;
const textured = { pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0 } };

function png(rows) {
  const image = new PNG({ width: rows[0].length, height: rows.length });
  image.data = Buffer.from(rows.flat(2));
  return PNG.sync.write(image);
}

/** A square from -4 to 4 in the plane z = 0, on which glTF's u is x and its v is -y. */
function square(
  material,
  rows = [
    [RED, GREEN],
    [BLUE, CLEAR],
  ],
  sampler = {},
) {
  const file = new GltfFile();
  const corners = [
    [-4, -4],
    [4, -4],
    [4, 4],
    [-4, 4],
  ];
  const uvs = (scale) =>
    file.accessor(
      corners.flatMap(([x, y]) => [scale * x, -scale * y]),
      "VEC2",
    );
  const attributes = { TEXCOORD_0: uvs(1), TEXCOORD_1: uvs(-1) };
  file.mesh(
    corners.flatMap((corner) => [...corner, 0]),
    { attributes, mode: 6, material: 0 },
  );
  return file.with({
    nodes: [{ mesh: 0 }],
    materials: [material],
    images: [{ bufferView: file.view(png(rows)) }],
    samplers: [{ magFilter: NEAREST, ...sampler }],
    textures: [{ source: 0, sampler: 0 }],
  });
}

const rayAt = (u, v) => new rt.Ray(rt.point(u, -v, 5), rt.vector(0, 0, -1));
const hitAt = (model, u, v) => model.intersect(rayAt(u, v))[0];
const materialAt = (file, u = 0.25, v = 0.25) => hitAt(load(file).model, u, v).object.material;
const channelsOf = ({ red, green, blue }) => [red, green, blue].map((each) => +each.toFixed(3));

function colorAt(model, u, v) {
  const { object } = hitAt(model, u, v);
  return channelsOf(object.material.colorAt(object, rt.point(u, -v, 0)));
}

describe("a glTF base colour", () => {
  it("is its factor times its texture times the vertices' colours, with v running down", () => {
    const file = square({
      pbrMetallicRoughness: { ...textured.pbrMetallicRoughness, baseColorFactor: [0.5, 1, 1, 1] },
    });
    const COLOR_0 = file.accessor(
      new Uint8Array(Array(4).fill([255, 51, 255, 255]).flat()),
      "VEC4",
      { normalized: true },
    );
    file.json.meshes[0].primitives[0].attributes.COLOR_0 = COLOR_0;
    const { model } = load(file);
    expect(colorAt(model, 0.25, 0.25)).to.deep.equal([0.5, 0, 0]);
    expect(colorAt(model, 0.75, 0.25)).to.deep.equal([0, 0.2, 0]);
    expect(colorAt(model, 0.25, 0.75)).to.deep.equal([0, 0, 1]);
  });

  it("repeats, clamps or mirrors, on each axis", () => {
    const seen = (wrapS, wrapT) => {
      const { model } = load(square(textured, undefined, { wrapS, wrapT }));
      return [
        colorAt(model, 1.25, 0.25),
        colorAt(model, 1.75, 0.25),
        colorAt(model, 0.25, 1.25),
      ].join(" ");
    };
    expect(seen(10497, 33071)).to.equal("1,0,0 0,1,0 0,0,1");
    expect(seen(33071, 33648)).to.equal("0,1,0 0,1,0 0,0,1");
    expect(seen(33648, 10497)).to.equal("0,1,0 1,0,0 1,0,0");
  });

  it("follows KHR_texture_transform and its UV set", () => {
    const rows = [0, 1, 2].map((y) => [0, 1, 2].map((x) => [255 * (x / 5), 255 * (y / 5), 0, 255]));
    const number = fc.integer({ min: -100, max: 100 }).map((n) => n / 47 + 0.001);
    const pair = fc.tuple(number, number);
    const transforms = fc.record({
      offset: pair,
      scale: pair,
      rotation: number,
      texCoord: fc.nat(1),
    });
    const property = fc.property(transforms, pair, (KHR_texture_transform, place) => {
      const { offset, scale, rotation, texCoord } = KHR_texture_transform;
      const [u, v] = place.map((each, axis) => (texCoord ? -each : each) * scale[axis]);
      const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
      const moved = [cos * u + sin * v + offset[0], cos * v - sin * u + offset[1]];
      const texel = moved.map((each) => Math.floor(3 * (each - Math.floor(each))) / 5);

      const baseColorTexture = { index: 0, extensions: { KHR_texture_transform } };
      const { model } = load(square({ pbrMetallicRoughness: { baseColorTexture } }, rows));
      expect(colorAt(model, ...place)).to.deep.equal([...texel, 0]);
    });
    fc.assert(property, { seed: 13, numRuns: 30 });
  });

  it("is decoded from sRGB by paths, so that a picture shows the texture's own numbers", () => {
    const extensions = { KHR_materials_unlit: {} };
    const { model } = load(square({ ...textured, extensions }, [[[188, 188, 188, 255]]]));
    const world = new rt.World({ objects: [model] });
    const transform = rt.viewTransform(rt.point(1, 0, 5), rt.point(1, 0, 0), rt.vector(0, 1, 0));
    const seen = (integrator) =>
      rt
        .render(new rt.Camera(1, 1, 0.1, { transform, integrator, samples: 1 }), world)
        .pixelAt(0, 0).red;
    expect(seen(new rt.PathIntegrator())).to.be.closeTo(0.503, 0.001);
    expect(seen(undefined)).to.be.closeTo(188 / 255, 0.001);
  });

  it("comes from a data URI or a file too", () => {
    const bytes = png([[GREEN]]);
    for (const uri of [`data:image/png;base64,${bytes.toString("base64")}`, "my%20maps/a%23.png"]) {
      const text = square(textured)
        .with({ images: [{ uri }] })
        .text();
      expect(colorAt(load(text, { "my maps/a#.png": bytes }).model, 0.3, 0.3)).to.deep.equal([
        0, 1, 0,
      ]);
    }
  });

  for (const [json, message] of [
    [{ images: [{ uri: "gone.png" }] }, 'images[0] is the file "gone.png", which is missing'],
    [{ images: [{ uri: "https://example.invalid/a.png" }] }, "which is not fetched"],
    [{ images: [{ bufferView: 0 }] }, "images[0] cannot be read"],
    [{ textures: [{}] }, "a texture has no PNG or JPEG image"],
  ]) {
    it(`is its factor alone, with no emission, after the warning: ${message}`, () => {
      const material = { ...textured, emissiveFactor: [1, 1, 1], emissiveTexture: { index: 0 } };
      const { model, warnings } = load(square(material).with(json));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(message);
      expect(colorAt(model, 0.3, 0.3)).to.deep.equal([1, 1, 1]);
      expect(channelsOf(model.materialOf(0).emission)).to.deep.equal([0, 0, 0]);
    });
  }

  it("is the diffuse colour of KHR_materials_pbrSpecularGlossiness", () => {
    const older = { diffuseTexture: { index: 0 }, specularFactor: [0.1, 0.1, 0.1] };
    const file = square({ extensions: { KHR_materials_pbrSpecularGlossiness: older } });
    expect(colorAt(load(file).model, 0.75, 0.25)).to.deep.equal([0, 1, 0]);
    expect(materialAt(file).metal).to.equal(false);
  });
});

describe("a glTF material", () => {
  it("has roughness in green and metal in blue", () => {
    const file = square({ pbrMetallicRoughness: { metallicRoughnessTexture: { index: 0 } } });
    expect(materialAt(file, 0.25, 0.75)).to.include({ metal: true, roughness: 0 });
    expect(materialAt(file, 0.75, 0.25).metal).to.equal(false);
    expect(materialAt(file, 0.75, 0.25).roughness).to.be.above(0.5);
  });

  it("has normals whose green is up in the image", () => {
    const { model } = load(square({ normalTexture: { index: 0 } }, [[[128, 255, 255, 255]]]));
    const { object } = hitAt(model, 0.3, 0.3);
    const { x, y, z } = object.material.bump.tilt(
      object,
      rt.point(0.3, -0.3, 0),
      rt.vector(0, 0, 1),
    );
    expect([x, y, z].map((each) => +each.toFixed(2))).to.deep.equal([0, 0.71, 0.71]);
  });

  it("warns of a texture that needs a second UV set", () => {
    const { warnings } = load(
      square({ ...textured, name: "Wall", normalTexture: { index: 0, texCoord: 1 } }),
    );
    expect(warnings.join()).to.include('in the material "Wall", normalTexture is not drawn');
  });

  it("emits its factor times its strength times its texture", () => {
    const extensions = { KHR_materials_emissive_strength: { emissiveStrength: 8 } };
    const file = square({ emissiveFactor: [0.5, 1, 1], emissiveTexture: { index: 0 }, extensions });
    expect(channelsOf(materialAt(file).emission)).to.deep.equal([4, 0, 0]);
  });

  it("is the only light of a model on its own, unless it emits by a texture", () => {
    const lightsFor = (emissiveTexture) => {
      const file = fileWith("m.glb", square({ emissiveFactor: [1, 1, 1], emissiveTexture }).glb());
      return loadAutoFramed(file, { integrator: "path" })(4, 3).world.lights.length;
    };
    expect([lightsFor(undefined), lightsFor({ index: 0 })]).to.deep.equal([0, 1]);
  });

  it("is sampled as a light in each instance", () => {
    const nodes = [0, 1, 2].map((z) => ({ mesh: 0, translation: [0, 0, z] }));
    const { model } = load(square({ emissiveFactor: [1, 1, 1] }).with({ nodes }));
    expect(new Emitters(new rt.World({ objects: [model] })).all).to.have.length(3);
  });

  it("ignores alpha, cuts out by it, or blends by it", () => {
    const rows = [[[9, 9, 9, 102]]];
    const hitWith = (more) => hitAt(load(square({ ...textured, ...more }, rows)).model, 0.3, 0.3);
    expect(hitWith({}).object.material.transparency).to.equal(0);
    expect(hitWith({ alphaMode: "MASK" })).to.equal(undefined);
    expect(hitWith({ alphaMode: "MASK", alphaCutoff: 0.3 }).object.material.transparency).to.equal(
      0,
    );
    expect(hitWith({ alphaMode: "BLEND" }).object.material).to.include({
      transparency: 0.6,
      refractiveIndex: 1,
    });
  });

  const glass = (more = {}, transmissionTexture = undefined) => ({
    pbrMetallicRoughness: { metallicFactor: 0 },
    extensions: {
      KHR_materials_transmission: { transmissionFactor: 1, transmissionTexture },
      KHR_materials_ior: { ior: 1.33 },
      ...more,
    },
  });

  it("refracts if it is closed, and each node is a solid of its own", () => {
    expect(materialAt(square(glass()))).to.include({ transparency: 1, refractiveIndex: 1 });

    const file = new GltfFile();
    for (const size of [2, 1]) {
      const indices = file.accessor(new Uint8Array([0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]), "SCALAR");
      file.mesh([0, 0, 0, size, 0, 0, 0, size, 0, 0, 0, size], { indices, material: 0 });
    }
    const { triangles } = load(file.with({ materials: [glass()] }));
    expect(triangles[0].material).to.include({ transparency: 1, refractiveIndex: 1.33 });
    expect(new Set(triangles.map(({ solid }) => solid)).size).to.equal(2);
  });

  it("has transmission in red", () => {
    const file = square(glass({}, { index: 0 }));
    expect([0.25, 0.75].map((u) => materialAt(file, u).transparency)).to.deep.equal([1, 0]);
  });

  it("absorbs by KHR_materials_volume, as much when it is fitted", () => {
    const volume = {
      thicknessFactor: 1,
      attenuationDistance: 2,
      attenuationColor: [1, 1 / Math.E, 1],
    };
    const file = square(glass({ KHR_materials_volume: volume }));
    const absorbed = (fit) => load(file, {}, { fit }).model.materialOf(0).absorption.green;
    expect(absorbed(false)).to.be.closeTo(0.5, 1e-9);
    expect(absorbed(true)).to.be.closeTo(2, 1e-9);
  });
});

describe("a damaged glTF file", () => {
  const whole = square({
    ...textured,
    alphaMode: "BLEND",
    normalTexture: { index: 0, extensions: { KHR_texture_transform: { scale: [2, 2] } } },
  });
  whole.json.nodes = [
    { mesh: 0, children: [1], scale: [1, 2, 1] },
    { mesh: 0, rotation: [0, 1, 0, 0] },
  ];
  const placesIn = (value) =>
    typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
      : [];
  const check = (contents) => {
    try {
      const { model } = load(contents, {}, { fit: true });
      const lights = [new rt.PointLight(rt.point(0, 0, 9), rt.color(1, 1, 1))];
      const { red } = rt.colorAt(new rt.World({ objects: [model], lights }), rayAt(0.1, 0.1));
      expect(Number.isFinite(red)).to.equal(true);
    } catch (error) {
      if (!(error instanceof rt.FormatError)) throw error;
      expect(error.message).to.match(/m\.gl(b|tf)/);
    }
  };
  const options = { seed: 13, numRuns: 150 };

  it("is drawn or refused, whatever value is changed", () => {
    const values = fc.constantFrom(
      undefined,
      null,
      0,
      1,
      2,
      -1,
      0.5,
      1e9,
      1e38,
      1e300,
      "a",
      "\0",
      [],
      {},
      true,
    );
    const property = fc.property(fc.nat(), values, (place, value) => {
      const json = structuredClone(whole.json);
      const places = placesIn(json);
      const [holder, key] = places[place % places.length];
      holder[key] = value;
      check(Object.assign(new GltfFile(), whole, { json }));
    });
    fc.assert(property, options);
  });

  it("is drawn or refused, whatever byte is changed", () => {
    const property = fc.property(fc.nat(), fc.nat(255), (place, byte) => {
      const bytes = whole.glb();
      bytes[place % bytes.length] = byte;
      check(bytes);
    });
    fc.assert(property, options);
  });
});
