import { describe, it } from "node:test";
import { expect } from "chai";
import { encode } from "jpeg-js";
import { PNG } from "pngjs";
import * as rt from "../src";
import { expectClose } from "./support/close";
import { fileWith, ppmOfRows, WAYS_TO_SAVE } from "./support/files";
import { Random } from "./support/random";
import { sceneWith } from "./support/scenes";

const [RED, GREEN, BLUE, YELLOW] = [
  [10, 0, 0],
  [0, 10, 0],
  [0, 0, 10],
  [10, 10, 0],
];
const QUARTERS = ppmOfRows([
  [RED, GREEN],
  [BLUE, YELLOW],
]);
const colorOf = (tenths) => rt.color(tenths[0] / 10, tenths[1] / 10, tenths[2] / 10);

/** The colour of the surface that a ray along z meets at (x, y). */
function paintAt(shape, x, y) {
  const ray = new rt.Ray(rt.point(x, y, -9), rt.vector(0, 0, 1));
  const { object, t } = rt.nearestHit(new rt.World({ objects: [shape] }), ray);
  return object.material.pattern?.colorAtShape(object, ray.position(t)) ?? object.material.color;
}

describe("a JPEG file", () => {
  // 32 × 16 pixels: red at the top left, green at the top right, and black below.
  const data = Buffer.alloc(32 * 16 * 4);
  for (let pixel = 0; pixel < 32 * 8; pixel++) data[4 * pixel + Number(pixel % 32 >= 16)] = 255;
  const jpeg = encode({ width: 32, height: 16, data }, 95).data;

  const turned = (orientation) => {
    const notes = `4578696600004d4d002a00000008000101120003000000010${orientation.toString().padStart(3, "0")}000000000000`;
    return Buffer.concat([
      jpeg.subarray(0, 2),
      Buffer.from(`ffe10022${notes}`, "hex"),
      jpeg.subarray(2),
    ]);
  };
  const cornersOf = (bitmap) =>
    [
      [2, 2],
      [-3, 2],
      [2, -3],
      [-3, -3],
    ]
      .map(([x, y]) => bitmap.pixelAt(x, y))
      .map(({ red, green }) => (red > 0.9 ? "R" : green > 0.9 ? "G" : "-"))
      .join("");

  for (const [index, corners] of [
    "RG--",
    "GR--",
    "--GR",
    "--RG",
    "R-G-",
    "-R-G",
    "-G-R",
    "G-R-",
  ].entries()) {
    it(`is turned as orientation ${index + 1} says`, () => {
      const bitmap = rt.loadBitmap(fileWith("photo.JPG", turned(index + 1)));
      expect([bitmap.width, cornersOf(bitmap)]).to.deep.equal([index < 4 ? 32 : 16, corners]);
    });
  }

  it("is refused if it is cut short, or claims too many pixels", () => {
    const huge = Buffer.from(jpeg);
    huge.writeUInt32BE(0xff00ff00, huge.indexOf("ffc0", 0, "hex") + 5);
    expect(() => rt.loadBitmap(fileWith("a.jpg", jpeg.subarray(0, -20)))).to.throw(
      rt.FormatError,
      "cut short",
    );
    expect(() => rt.loadBitmap(fileWith("a.jpg", huge))).to.throw(rt.FormatError, "the limit");
  });
});

it("a PNG file keeps all 16 bits", () => {
  const data = Buffer.from(Uint16Array.of(1, 30001, 65535, 65535).buffer);
  const file = fileWith("a.png", PNG.sync.write({ width: 1, height: 1, data }, { bitDepth: 16 }));
  expectClose(rt.loadBitmap(file).pixelAt(0, 0), [1 / 65535, 30001 / 65535, 1], 1e-9);
});

describe("a model's texture", () => {
  const OBJ = `mtllib m.mtl\nv 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nvt 0 0\nvt 1 0\nvt 1 1 0\nvt 0 1\nusemtl café\nf 1/1 2/2 3/-2 4/-1\n`;
  const mtlWith = (lines) => `newmtl café\n${lines}\n`;

  function load(lines, { obj = OBJ, save = (text) => text, image = QUARTERS, ...options } = {}) {
    const warnings = [];
    const others = { "m.mtl": save(mtlWith(lines)), "maps/my quarters.ppm": image };
    const onWarning = (warning) => warnings.push(warning);
    return {
      model: rt.loadModel(fileWith("m.obj", save(obj), others), { ...options, onWarning }),
      warnings,
    };
  }
  const MAP = "map_Kd maps/my quarters.ppm";

  for (const [way, save] of Object.entries({ "plain text": (text) => text, ...WAYS_TO_SAVE })) {
    if (way === "tabs") continue; // A tab in a file's name makes it another name.
    it(`lies the right way up, with ${way}`, () => {
      const { model, warnings } = load(MAP, { save });
      expect(warnings).to.deep.equal([]);
      expectClose(paintAt(model, 1, 3), colorOf(RED));
      expectClose(paintAt(model, 3, 3), colorOf(GREEN));
      expectClose(paintAt(model, 3, 1), colorOf(YELLOW));
    });
  }

  it("is filtered, and tinted by a Kd that is not black", () => {
    expectClose(paintAt(load(`Kd 0 0 0\n${MAP}`).model, 2, 3), [0.5, 0.5, 0]);
    expectClose(paintAt(load(`${MAP}\nKd 0.5 0.2 1`).model, 3, 1), [0.5, 0.2, 0]);
  });

  it("is scaled and moved by its options, and repeats", () => {
    const { model } = load("map_Kd -blendu on -s 2 2 1 -o -0.5 0 maps\\my quarters.ppm");
    expectClose(paintAt(model, 0.5, 1.5), colorOf(GREEN));
    expectClose(paintAt(model, 3.5, 2.5), colorOf(BLUE));
  });

  it("stays in place when the model is fitted and moved", () => {
    const { model } = load(MAP, { fit: true, transform: rt.translation(10, 0, 0) });
    expectClose(paintAt(model, 9.5, 0.5), colorOf(RED));
  });

  it("gives way to Kd, with a warning, if it is damaged", () => {
    const { model, warnings } = load(`Kd 0.1 0.2 0.3\n${MAP}`, { image: "P3 2 2 10 0" });
    expect(warnings[0]).to.match(/m.mtl:3: warning: the texture .* cannot be read: .*fewer pixels/);
    expectClose(paintAt(model, 1, 1), [0.1, 0.2, 0.3]);
  });

  it("can come from the scene, even one that names it after the model", () => {
    const file = fileWith("s.yml", "", {
      "m.obj": OBJ.replace(/^(mtllib|usemtl).*/gm, ""),
      "q.ppm": QUARTERS,
    });
    const { objects } = sceneWith(
      `- { add: obj, file: m.obj }
- add: obj
  file: m.obj
  material: { pattern: { type: map, mapping: model, uv_pattern: { type: image, file: Q.PPM } } }`,
      file,
    );
    expectClose(paintAt(objects[1], 1, 1), colorOf(BLUE));
  });
});

describe("a scene's textures", () => {
  it("read an image once, however often it is named", () => {
    const use = (name) =>
      `- { add: cube, material: { pattern: { type: map, mapping: planar, uv_pattern: { type: image, file: ${name} } } } }`;
    const { objects } = sceneWith(
      `${use("q.ppm")}\n${use("./q.ppm")}`,
      fileWith("s.yml", "", { "q.ppm": QUARTERS }),
    );
    const [first, second] = objects.map(({ material }) => material.pattern.picture.bitmap);
    expect(first).to.equal(second);
  });

  it("put each face of a sky box in its place", () => {
    const ways = {
      left: [-1, 0, 0],
      front: [0, 0, 1],
      right: [1, 0, 0],
      back: [0, 0, -1],
      up: [0, 1, 0],
      down: [0, -1, 0],
    };
    const faces = Object.keys(ways).map(
      (face, i) =>
        `${face}: { type: checkers, width: 1, height: 1, colors: [[${i / 10}, 0, 0], [1, 1, 1]] }`,
    );
    const { world } = sceneWith(
      `- { add: sky, pattern: { type: map, mapping: cube, ${faces.join(", ")} } }`,
    );
    Object.values(ways).forEach(([x, y, z], i) =>
      expectClose(rt.colorAt(world, new rt.Ray(rt.point(5, 6, 7), rt.vector(x, y, z))), [
        i / 10,
        0,
        0,
      ]),
    );
  });
});

it("noise has no jump at the edge of a cell, and is as often below 0 as above", () => {
  const random = new Random(3);
  let [sum, largest] = [0, 0];
  for (let i = 0; i < 4000; i++) {
    const { x, y, z } = random.point(50);
    const across = (offset) => rt.noise(rt.point(x, Math.round(y) + offset, z));
    expect(across(-1e-7)).to.be.closeTo(across(1e-7), 1e-6);
    sum += rt.noise(rt.point(x, y, z));
    largest = Math.max(largest, Math.abs(rt.noise(rt.point(x, y, z))));
  }
  expect(sum / 4000).to.be.closeTo(0, 0.02);
  expect(largest).to.be.within(0.6, 1.04);
});
