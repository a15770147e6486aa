import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { upAxisOf } from "../runtime/models/load-model";
import * as rt from "../src";
import { fileWith, leavesOf, ppmOfRows, WAYS_TO_SAVE } from "./support/files";
import { PLY_FORMATS, plyOf } from "./support/ply";

const XYZ = ["float x", "float y", "float z"];
const RGB = ["uchar red", "uchar green", "uchar blue"];
const LIST = "list uchar int vertex_indices";
const CORNERS = [
  [0, 0, 0],
  [2, 0, 0],
  [0, 1, 0],
];
const VERTICES = ["vertex", XYZ, CORNERS];
const FACE = ["face", [LIST], [[[0, 1, 2]]]];
const TEXT = String(plyOf("ascii", [VERTICES, FACE], ["café"]));

function load(contents, others = {}, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const model = rt.loadModel(fileWith("m.PLY", contents, others), { onWarning, ...options });
  return { triangles: leavesOf(model), warnings };
}

const cornersOf = ({ p1, p2, p3 }) => [p1, p2, p3].map(({ x, y, z }) => [x, y, z]);
const colorOn = (face, x, y) => face.material.colorAt(face, rt.point(x, y, 0));
const verticesWith = (properties, values) => [
  "vertex",
  [...XYZ, ...properties],
  CORNERS.map((corner, index) => [...corner, ...values[index]]),
];

describe("a PLY file", () => {
  it("gives the polygons that an OBJ file does, in any format, types and order, among other data", () => {
    const byte = fc.integer({ min: -100, max: 100 });
    const type = fc.constantFrom("char", "short", "int", "float", "double");
    const model = fc.record({
      format: fc.constantFrom(...PLY_FORMATS),
      types: fc.tuple(type, type, type, type),
      countType: fc.constantFrom("uchar", "ushort", "uint"),
      points: fc.array(fc.tuple(byte, byte, byte), { minLength: 6, maxLength: 6 }),
      faces: fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 3 }), { maxLength: 5 }),
      order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    });
    const property = fc.property(model, ({ format, types, countType, order, ...mesh }) => {
      const points = [...mesh.points, ...CORNERS];
      const faces = [...mesh.faces, [6, 7, 8]];
      const [a, b, c, d] = types;
      const elements = [
        [
          "vertex",
          [`${a} z`, `${d} quality`, `${b} x`, `list uchar ${d} near`, `${c} y`],
          points.map(([x, y, z]) => [z, 7, x, [1, 2], y]),
        ],
        ["face", [`${a} flags`, `list ${countType} ${d} vertex_index`], faces.map((f) => [10, f])],
        ["edge", ["int vertex1", `list ${countType} ${b} more`], [[1, [13, 10]]]],
      ];
      const obj = [
        ...points.map((point) => `v ${point.join(" ")}`),
        ...faces.map((face) => `f ${face.map((index) => index + 1).join(" ")}`),
      ];
      const wanted = leavesOf(rt.loadModel(fileWith("m.obj", obj.join("\n"))));
      const shuffled = order.map((index) => elements[index]);
      const { triangles, warnings } = load(plyOf(format, shuffled));
      expect(triangles.map(cornersOf)).to.deep.equal(wanted.map(cornersOf));
      expect(warnings).to.deep.equal([]);
    });
    fc.assert(property, { seed: 13, numRuns: 60 });
  });

  for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
    it(`is read alike with ${way}`, () => {
      expect(load(save(TEXT)).triangles.map(cornersOf)).to.deep.equal([CORNERS]);
    });
  }

  for (const lineEnd of ["\n", "\r\n", "\r"]) {
    it(`finds binary data that begins with a line feed, after ${JSON.stringify(lineEnd)}`, () => {
      const vertices = ["vertex", ["uchar id", ...XYZ], CORNERS.map((corner) => [10, ...corner])];
      const file = plyOf("binary_big_endian", [vertices, FACE]).toString("latin1");
      const saved = file.replace(/^[^]*end_header\n/, (header) => header.replaceAll("\n", lineEnd));
      expect(load(Buffer.from(saved, "latin1")).triangles.map(cornersOf)).to.deep.equal([CORNERS]);
    });
  }

  it("has smooth faces where all their normals are given", () => {
    const withNormals = (last) => {
      const normals = [[0, 0, 1], [0, 1, 1], last];
      const vertices = verticesWith(["float nx", "float ny", "float nz"], normals);
      return load(plyOf("ascii", [vertices, FACE])).triangles[0];
    };
    expect(withNormals([1, 0, 1]).n2).to.deep.equal(rt.vector(0, 1, 1));
    expect(withNormals([NaN, 0, 1])).not.to.be.instanceOf(rt.SmoothTriangle);
  });

  for (const [type, prefix, full] of [
    ["uchar", "", 255],
    ["ushort", "", 65_535],
    ["float", "diffuse_", 1],
    ["float", "", 255],
  ]) {
    it(`shows vertex colours of ${type} up to ${full}`, () => {
      const names = ["red", "green", "blue"].map((name) => `${type} ${prefix}${name}`);
      const colors = [0, 1, 2].map((i) => [0, 1, 2].map((k) => (i === k ? full : 0)));
      const file = plyOf("binary_little_endian", [verticesWith(names, colors), FACE]);
      expect(colorOn(load(file).triangles[0], 0.5, 0.125)).to.deep.equal(
        rt.color(0.625, 0.25, 0.125),
      );
    });
  }

  it("shows the colour of each face", () => {
    const faces = [
      [[0, 1, 2], 255, 0, 0],
      [[2, 1, 0], 0, 0, 255],
    ];
    const { triangles } = load(plyOf("ascii", [VERTICES, ["face", [LIST, ...RGB], faces]]));
    expect(triangles.map((face) => colorOn(face, 0, 0))).to.deep.equal([
      rt.color(1, 0, 0),
      rt.color(0, 0, 1),
    ]);
  });

  it("shows MeshLab's textures, by the UV coordinates of vertices or of corners", () => {
    const images = { "a b.ppm": ppmOfRows([[0, 10]]), "c.ppm": ppmOfRows([[5]]) };
    const comments = ["TextureFile a b.ppm", "TextureFile c.ppm"];
    const uvs = [0.25, 0.5, 0.75, 0.5, 0.25, 0.5];
    const pairs = [0, 2, 4].map((at) => uvs.slice(at, at + 2));
    const byVertex = [verticesWith(["float texture_u", "float texture_v"], pairs), FACE];
    const properties = [LIST, "list uchar float texcoord", "int texnumber"];
    const byCorner = [VERTICES, ["face", properties, [0, 1].map((n) => [[0, 1, 2], uvs, n])]];
    const redsOf = (elements) =>
      load(plyOf("ascii", elements, comments), images).triangles.flatMap((face) =>
        [0, 2].map((x) => colorOn(face, x, 0).red),
      );
    expect(redsOf(byVertex)).to.deep.equal([0, 1]);
    expect(redsOf(byCorner)).to.deep.equal([0, 1, 0.5, 0.5]);
    expect(load(plyOf("ascii", byVertex, comments)).warnings[0]).to.include(
      'm.PLY:3: warning: the texture "a b.ppm" is missing',
    );
  });

  it("reads triangle strips, all wound the same way", () => {
    const vertices = ["vertex", XYZ, [...CORNERS, [2, 1, 0]]];
    const strips = ["tristrips", ["list int int vertex_indices"], [[[0, 1, 2, 3, -1, 0, 1, 3]]]];
    const { triangles } = load(plyOf("binary_little_endian", [vertices, strips]));
    expect(triangles.map(({ normal }) => normal.z)).to.deep.equal([-1, -1, -1]);
  });

  it("has z upwards if Blender wrote it", () => {
    const signed = TEXT.replace("café", "Created by Blender 3.4.1");
    expect([TEXT, signed].map((text) => upAxisOf(fileWith("m.ply", text)))).to.eql(["y", "z"]);
  });

  it("can be named in a scene", () => {
    const camera =
      "{add: camera, width: 1, height: 1, field-of-view: 1, from: [0, 0, -1], to: [0, 0, 0], up: [0, 1, 0]}";
    const scene = fileWith(
      "s.yml",
      `- ${camera}\n- {add: sky, color: [1, 1, 1]}\n- {add: ply, file: m.ply}`,
      { "m.ply": TEXT },
    );
    const { world } = rt.loadScene(scene);
    expect(leavesOf(world.objects[0]).map(cornersOf)).to.deep.equal([CORNERS]);
  });

  it("gets a warning if it holds more than it says", () => {
    expect(load(`${TEXT}3 2 1 0\n`).warnings[0]).to.include(
      "m.PLY:15: warning: the file holds more",
    );
  });

  for (const [from, to, message] of [
    ["ply", "solid", 'begins with the line "ply"'],
    ["ascii", "binary", 'm.PLY:2: "binary" is not a format'],
    ["float y", "real y", 'm.PLY:6: "real" is not a type'],
    ["float y", "float w", 'm.PLY:4: the element "vertex" needs "x", "y" and "z"'],
    ["end_header", "", 'there is no "end_header"'],
    ["face 1", "face 0", "the model has no faces"],
    ["face 1", "face 2", "m.PLY:14: at face 2 of 2, the file ends"],
    ["face 1", "face 2000001", "m.PLY:8: the model has more than the limit of 2,000,000 triangles"],
    ["vertex 3", "vertex 6000001", "the limit of 6,000,000 vertices"],
    ["vertex 3", "vertex 6000000", "m.PLY:4: the file holds fewer vertices than its header says"],
    ["2 0 0", "2,5 0 0", 'm.PLY:12: at vertex 2 of 3, "2,5" is not a number'],
    ["2 0 0", "2 0 0 0", "m.PLY:12: at vertex 2 of 3, the numbers are not as many"],
    ["2 0 0", "nan 0 0", "the position of the vertex 1 is not finite"],
    ["3 0 1 2", "3 0 1 3", "m.PLY:14: at face 1 of 1, there is no vertex 3"],
    ["3 0 1 2", "4000000000 0 1 2", "the limit of 10,000 corners"],
  ]) {
    it(`is refused: ${message}`, () =>
      expect(() => load(TEXT.replace(from, to))).to.throw(rt.FormatError, message));
  }
});
