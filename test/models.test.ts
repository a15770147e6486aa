import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import * as rt from "../src";
import { asciiStl, binaryStl, fileWith, leavesOf, WAYS_TO_SAVE } from "./support/files";

const CORNERS = "v 0 0 0\nv 2 0 0\nv 0 1 0\n";
const TRIANGLE = [0, 0, 0, 2, 0, 0, 0, 1, 0];

function load(contents, others = {}, { name = "m.obj", ...options } = {}) {
  const warnings = [];
  const model = rt.loadModel(fileWith(name, contents, others), {
    onWarning: (w) => warnings.push(w),
    ...options,
  });
  return { model, triangles: leavesOf(model), warnings };
}

const numbersOf = ({ p1, p2, p3 }) => [p1, p2, p3].flatMap(({ x, y, z }) => [x, y, z]);
const areaOf = ({ e1, e2 }) => e1.cross(e2).magnitude() / 2;

describe("an OBJ file", () => {
  for (const text of [
    `${CORNERS}f -3 -2 -1`,
    `${CORNERS}vt 0 0\nf 1/1 2/1 3/1`,
    `${CORNERS}vn 0 0 1\nf 1/0/1 2/102/1 3//-1 # a comment`,
    `${CORNERS}vn 0 0 0\nf 1//1 2//1 3//1`,
    `${CORNERS}# from C:\\models\\\nf 1 \\\n  2 \\ \n  3`,
    `${CORNERS}vn -nan -nan -nan\nvn -1.#IND00 -1.#IND00 -1.#IND00\nf 1//1 2//2 3//1`,
    `f 1 2 3\n${CORNERS}`,
    "v 0 0 0 1\nv +0.2E+1 0. .0 1\nv 0 10e-1 0 1\nf 1 2 3",
    `o a\n${CORNERS}g\ng a b\ns off\no\ng a b\nf 1 2 3\nf 1 1 2\nv 4 0 0\nf 1 2 4\nusemtl none`,
  ]) {
    it(`gives the one triangle from ${JSON.stringify(text)}`, () => {
      const { triangles, warnings } = load(text);
      expect(triangles.map(numbersOf)).to.deep.equal([TRIANGLE]);
      expect(
        triangles[0].normalAt(rt.point(0, 0, 0), new rt.Intersection(0, triangles[0])).magnitude(),
      ).to.equal(1);
      expect(warnings).to.deep.equal([]);
    });
  }

  it("covers a concave face exactly, in any plane, from any corner and either way round", () => {
    const radii = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 24 });
    const property = fc.property(
      radii,
      fc.double({ min: 0, max: 6, noNaN: true }),
      fc.boolean(),
      (lengths, angle, isReversed) => {
        const step = (2 * Math.PI) / lengths.length;
        const turn = rt.rotationX(angle).rotateY(2 * angle);
        const points = lengths.map((r, i) =>
          turn.timesTuple(rt.point(r * Math.cos(i * step), r * Math.sin(i * step), 0)),
        );
        if (isReversed) points.reverse();
        const { triangles } = load(
          `${points.map(({ x, y, z }) => `v ${x} ${y} ${z}\n`).join("")}f ${points.map((_, i) => i + 1).join(" ")}`,
        );

        const area = lengths.reduce(
          (sum, r, i) => sum + (r * lengths.at(i - 1) * Math.sin(step)) / 2,
          0,
        );
        expect(triangles.reduce((sum, each) => sum + areaOf(each), 0)).to.be.closeTo(area, 1e-6);
        const facing = turn.timesTuple(rt.vector(0, 0, isReversed ? 1 : -1));
        for (const each of triangles.filter((t) => areaOf(t) > 1e-9))
          expect(each.normal.dot(facing)).to.be.closeTo(1, 1e-6);
      },
    );
    fc.assert(property, { seed: 4 });
  });

  it("is smoothed over a gentle fold in one smoothing group, and nowhere else", () => {
    const atRidge = (rise, first, second) => {
      const roof = `v 0 ${rise} 0\nv 0 ${rise} 1\nv -1 0 0\nv 1 0 0\ns ${first}\nf 1 3 2\ns ${second}\nf 1 2 4`;
      const [face] = load(roof).triangles;
      return Math.abs(face.normalAt(face.p1, new rt.Intersection(0, face)).y);
    };
    expect(atRidge(0.75, 1, 1)).to.be.closeTo(1, 1e-9);
    expect(atRidge(0.75, 1, 2)).to.be.closeTo(0.8, 1e-9);
    expect(atRidge(0.75, "off", 0)).to.be.closeTo(0.8, 1e-9);
    expect(atRidge(1, 1, 1)).to.be.closeTo(Math.SQRT1_2, 1e-9);
  });

  for (const full of [1, 255]) {
    it(`shows vertex colours up to ${full}, unless it is given a material`, () => {
      const text = `v 0 0 0 ${full} 0 0\nv 2 0 0 0 ${full} 0\nv 0 1 0 0 0 ${full}\nf 1 2 3`;
      const colorIn = (options) => {
        const [face] = load(text, {}, { transform: rt.translation(0, 0, 5), ...options }).triangles;
        return face.material.colorAt(face, rt.point(0.5, 0.125, 5));
      };
      expect(colorIn({})).to.deep.equal(rt.color(0.625, 0.25, 0.125));
      expect(colorIn({ material: {} })).to.deep.equal(rt.WHITE);
    });
  }

  for (const [text, message] of [
    ["v 1 2 3\nv 1 two 3", 'm.obj:2: "two" is not a number'],
    ["v 1,5 2 3", "Write decimals with a point"],
    ["v 1 \\\n2 3\nv 1 2", "m.obj:3: three numbers are needed"],
    [`${CORNERS}f 1 2 9\n`, "m.obj:4: there is no vertex 9"],
    [`${CORNERS}f 1 2 0`, "there is no vertex 0"],
    [`${CORNERS}f 1 2 -4`, "there is no vertex -4"],
    [`${CORNERS}f 1`, "m.obj:4: a face has from 3 to 10,000 corners, not 1"],
    [`${CORNERS}f${" 1".repeat(10_001)}`, "not 10,001"],
    [`${CORNERS}f 1 1 2\nl 1 2`, "the model has no faces"],
    [`v${" ".repeat(1e6)}`, "longer than the limit"],
    ["f 1 2 3 4\n".repeat(1_000_001), "the limit of 2,000,000 triangles"],
  ]) {
    it(`is refused: ${message}`, () => expect(() => load(text)).to.throw(rt.FormatError, message));
  }

  it("says once what it passes over", () => {
    const { warnings } = load(`${CORNERS}f 1 2 3\nl 1 2\nl 2 3\nf 1 2\nf 2 3`);
    expect(warnings).to.have.length(2);
    expect(warnings[1]).to.include("m.obj:7: warning: faces with two corners");
    expect(warnings[0]).to.include('m.obj:5: warning: "l" lines are passed over');
  });
});

describe("an MTL file", () => {
  const withMtl = (mtl, options?) =>
    load(`mtllib m.mtl\n${CORNERS}usemtl a\nf 1 2 3`, { "m.mtl": `newmtl a\n${mtl}` }, options);

  for (const [mtl, wanted] of [
    [
      "Kd 0.1 0.2 0.3\nKs 0 0.5 1\nNs 30\nKe 1 2 3",
      {
        color: rt.color(0.1, 0.2, 0.3),
        specular: 0.5,
        shininess: 30,
        emission: rt.color(1, 2, 3),
        reflective: 0,
      },
    ],
    [
      "Kd 0.5\nNs 0\nNi 1.45\nd 1\nTr 1",
      { color: rt.color(0.5, 0.5, 0.5), shininess: 1, transparency: 0, refractiveIndex: 1 },
    ],
    ["d 0.25\nNi 1.5", { transparency: 0.75, refractiveIndex: 1.5, diffuse: 0.25 }],
    ["Tr 0.25", { transparency: 0.25 }],
    ["Ks 0.5\nillum 1", { specular: 0 }],
    ["Ks 0.5\nillum 3", { reflective: 0.5 }],
    ["Ni 2\nillum 7", { transparency: 1, refractiveIndex: 2 }],
  ]) {
    it(`gives a material for ${JSON.stringify(mtl)}`, () => {
      expect(withMtl(mtl).triangles[0].material).to.deep.include(wanted);
    });
  }

  it("keeps its materials under the model's own, unless told not to", () => {
    const material = { shininess: 7 };
    expect(withMtl("Ns 3", { material }).triangles[0].material.shininess).to.equal(3);
    expect(withMtl("Ns 3", { material, mtl: false }).triangles[0].material.shininess).to.equal(7);
  });

  it("is found by a name with spaces, among several, or by another machine's path", () => {
    const others = {
      "my set.MTL": "newmtl Material #1\nNs 1\nnewmtl Material #2\nNs 2",
      "b.mtl": "newmtl b # best\nNs 3",
      "c.mtl": "newmtl c\nNs 4",
      "d.mtl": "newmtl d\nNs 5",
    };
    const faces = ["Material #2", "Material #1", "b", "C # mine", "d"].map(
      (name) => `usemtl ${name}\nf 1 2 3\n`,
    );
    const { triangles, warnings } = load(
      `mtllib my set.mtl\nmtllib b.mtl c.mtl\n${CORNERS}${faces.join("")}mtllib C:\\work\\d.mtl`,
      others,
    );
    expect(triangles.map(({ material }) => material.shininess)).to.deep.equal([2, 1, 3, 4, 5]);
    expect(warnings).to.deep.equal([]);
  });

  it("keeps glass apart from the walls around it", () => {
    const wall = (z) => `v -1 -1 ${z}\nv 3 -1 ${z}\nv -1 3 ${z}\nf -3 -2 -1\n`;
    const obj = `mtllib m.mtl\n${wall(-1)}usemtl a\n${wall(1)}usemtl b\n${wall(2)}`;
    const { model } = load(obj, { "m.mtl": "newmtl a\nd 0\nNi 1.5\nnewmtl b\nd 0\nNi 1.5" });
    const [back, front, rear] = model
      .intersect(new rt.Ray(rt.point(0, 0, 0), rt.vector(0, 0, 1)))
      .map((x) => x.object.solid);
    expect(front).to.equal(rear).and.not.to.equal(back);
  });

  it("gets a warning if it is missing, or has what cannot be seen", () => {
    expect(load(`mtllib gone.mtl\n${CORNERS}usemtl a\nf 1 2 3`).warnings.join("\n")).to.match(
      /^.*m.obj:1: warning: the material file "gone.mtl" is missing.*$/,
    );
    expect(
      load(`mtllib m.mtl\n${CORNERS}usemtl reed\nf 1 2 3`, { "m.mtl": "newmtl red" }).warnings[0],
    ).to.include('m.obj:5: warning: there is no material "reed". Did you mean "red"?');
    expect(withMtl("map_Kd a.png").warnings[0]).to.include(
      'm.mtl:2: warning: the texture "a.png" is missing',
    );
    expect(withMtl("d 0").warnings[0]).to.include("invisible");
    expect(() => withMtl("Kd 1 x 1")).to.throw(rt.FormatError, 'm.mtl:2: "x" is not a number');
  });
});

describe("an STL file", () => {
  const stl = (contents) => load(contents, {}, { name: "m.STL" });

  it("gives back the triangles that were written, as does OBJ", () => {
    const offsets = fc.array(fc.integer({ min: -4000, max: 4000 }), { minLength: 3, maxLength: 3 });
    const property = fc.property(fc.array(offsets, { minLength: 1, maxLength: 12 }), (all) => {
      const written = all.map((offset) => TRIANGLE.map((n, i) => n + offset[i % 3] / 64));
      const obj = written.map(
        (n) => `${[0, 3, 6].map((k) => `v ${n.slice(k, k + 3).join(" ")}\n`).join("")}f -3 -2 -1\n`,
      );
      for (const { triangles, warnings } of [
        stl(binaryStl(written)),
        stl(binaryStl(written, "solid facet normal")),
        stl(asciiStl(written)),
        load(obj.join("")),
      ]) {
        expect(triangles.map(numbersOf)).to.have.deep.members(written);
        expect(warnings).to.deep.equal([]);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 30 });
  });

  const [binary, ascii] = [
    binaryStl([TRIANGLE, TRIANGLE], "solid"),
    asciiStl([TRIANGLE, TRIANGLE]),
  ];
  for (const [contents, message] of [
    ["", "too short"],
    [binary.subarray(0, 150), "fewer triangles than its header says"],
    [Buffer.from(binary).fill(255, 80, 84), "fewer triangles than its header says"],
    [binaryStl([TRIANGLE.with(4, NaN)]), "triangle 1 has a corner at NaN"],
    [binaryStl([]), "no faces"],
    [ascii.replace("2e+0", "two"), 'm.STL:5: "two" is not a number'],
    [
      ascii.replace("facet normal", "facet nromal"),
      'm.STL:7: there is "endloop" where "facet normal" should be',
    ],
    [ascii.slice(0, ascii.lastIndexOf("endloop")), 'the file ends where "endloop" should be'],
  ]) {
    it(`is refused: ${message}`, () =>
      expect(() => stl(contents)).to.throw(rt.FormatError, message));
  }

  it("gets a warning if more or less may have been meant", () => {
    expect(stl(Buffer.from(binary).fill(1, 80, 81)).warnings[0]).to.include("50 bytes follow");
    expect(stl(ascii.replace(/endsolid.*/, "")).warnings[0]).to.include("cut short");
  });
});

describe("models as people save them", () => {
  const obj = `# café\nmtllib m.mtl\n${CORNERS}vn 0 0 1e0\nusemtl café\nf 1//1 2//1 3//1\n`;
  const mtl = "newmtl café\nKd 1 0 0\n";
  for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
    it(`with ${way}`, () => {
      expect(load(save(obj), { "m.mtl": save(mtl) })).to.deep.equal(load(obj, { "m.mtl": mtl }));
      expect(load(save(asciiStl([TRIANGLE])), {}, { name: "m.stl" })).to.deep.equal(
        load(`${CORNERS}f 1 2 3`),
      );
    });
  }
});
