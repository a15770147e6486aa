import { execFileSync } from "node:child_process";
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import * as rt from "../src";
import { loadAutoFramed } from "../runtime/scenes/auto-frame";
import { fileWith, WAYS_TO_SAVE } from "./support/files";
import { GltfFile, loadGltf as load, worldCornersOf } from "./support/gltf";

const TRIANGLE = [0, 0, 0, 2, 0, 0, 0, 1, 0];
const QUARTER_TURN_ABOUT_Z = [0, 0, Math.SQRT1_2, Math.SQRT1_2];

function triangleFile(nodes = [{ mesh: 0 }], json = {}) {
  const file = new GltfFile();
  file.mesh(TRIANGLE);
  return file.with({ nodes, ...json });
}

const cornersIn = (...args) => load(...args).triangles.map(worldCornersOf);
const pixelsOf = ({ camera, world }) => rt.canvasToPpm(rt.render(camera, world));

describe("a glTF file's forms", () => {
  const file = triangleFile([{ mesh: 0, name: "café" }]);

  it("may be GLB or JSON, whatever its name", () => {
    for (const contents of [file, file.glb(), file.glb("\0"), file.text()]) {
      expect(cornersIn(contents)).to.deep.equal([TRIANGLE]);
    }
  });

  for (const [way, save] of Object.entries(WAYS_TO_SAVE).filter(([way]) => way !== "upper case")) {
    it(`may be saved with ${way}`, () =>
      expect(cornersIn(save(file.text()))).to.deep.equal([TRIANGLE]));
  }

  for (const [uri, name] of [
    ["my%20caf%C3%A9.bin", "my café.bin"],
    ["my café.bin", "my café.bin"],
    ["100%.bin", "100%.bin"],
    ["a%20b.bin", "a%20b.bin"],
    [".\\Data\\M.BIN", "data/m.bin"],
    ["C:\\Users\\me\\m.bin", "m.bin"],
  ]) {
    it(`finds the buffer ${uri}`, () =>
      expect(cornersIn(file.text(uri), { [name]: file.binary })).to.deep.equal([TRIANGLE]));
  }

  it("loads its libraries only when one is read", () => {
    const code = `require(${JSON.stringify(require.resolve("../src"))});
      console.log(Object.keys(require.cache).filter((file) => file.includes("@gltf-transform")).length)`;
    expect(String(execFileSync(process.execPath, ["-e", code])).trim()).to.equal("0");
  });
});

describe("glTF primitives", () => {
  const ZIGZAG = [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 2, 0];
  const FAN = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, -1, 1, 0];

  for (const [mode, positions] of [
    [5, ZIGZAG],
    [6, FAN],
  ]) {
    it(`of mode ${mode} all face the same way`, () => {
      const file = new GltfFile();
      file.mesh(positions, { mode });
      expect(load(file).triangles.map(({ e1, e2 }) => e1.cross(e2).z)).to.deep.equal([1, 1, 1]);
    });
  }

  it("may have indices of any size, and keep only the vertices that they use", () => {
    for (const Type of [Uint8Array, Uint16Array, Uint32Array]) {
      const file = new GltfFile();
      file.mesh([9, 9, 9, ...TRIANGLE], { indices: file.accessor(new Type([1, 2, 3]), "SCALAR") });
      expect([...load(file).model.mesh.data.positions]).to.deep.equal(TRIANGLE);
    }
  });

  it("may be interleaved, normalised and sparse", () => {
    const file = triangleFile();
    const packed = new Int16Array([7, 7, 0, 0, 0, 7, 32767, 0, 0, 7, 5, 5, 5]);
    const sparse = {
      count: 1,
      indices: { bufferView: file.view(new Uint8Array([2])), componentType: 5121 },
      values: { bufferView: file.view(new Int16Array([0, -32768, 0])) },
    };
    const bufferView = file.view(packed, { byteStride: 8 });
    const changes = { bufferView, byteOffset: 4, componentType: 5122, normalized: true, sparse };
    Object.assign(file.json.accessors[0], changes);
    expect(cornersIn(file)).to.deep.equal([[0, 0, 0, 1, 0, 0, 0, -1, 0]]);
  });

  it("that are points or lines are a warning", () => {
    const file = triangleFile([{ mesh: 0 }, { mesh: 1 }]);
    file.mesh(TRIANGLE, { mode: 3 });
    const { triangles, warnings } = load(file);
    expect(triangles).to.have.length(1);
    expect(warnings.join()).to.include("points and lines are not drawn");
  });

  it("are moved by their morph targets, with the node's weights before the mesh's", () => {
    const file = new GltfFile();
    const targets = [{ POSITION: file.accessor([0, 0, 0, 0, 0, 0, 0, 4, 0], "VEC3") }];
    file.json.meshes[file.mesh(TRIANGLE, { targets })].weights = [0.5];
    file.with({ nodes: [{ mesh: 0 }, { mesh: 0, weights: [1] }] });
    expect(cornersIn(file).map((corners) => corners[7])).to.have.members([3, 5]);
  });

  it("with a skin follow its joints, and not their node", () => {
    const file = new GltfFile();
    const JOINTS_0 = file.accessor(new Uint8Array([0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0]), "VEC4");
    const WEIGHTS_0 = file.accessor([1, 0, 0, 0, 0, 1, 0, 0, 0.5, 0.5, 0, 0], "VEC4");
    file.mesh(TRIANGLE, { attributes: { JOINTS_0, WEIGHTS_0 } });
    const moved = (z) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, z, 1];
    const inverseBindMatrices = file.accessor([...moved(0), ...moved(-1)], "MAT4");
    const nodes = [{ mesh: 0, skin: 0, scale: [9, 9, 9] }, { children: [2] }, { matrix: moved(5) }];
    file.with({ nodes, skins: [{ joints: [1, 2], inverseBindMatrices }] });
    expect(cornersIn(file)).to.deep.equal([[0, 0, 0, 2, 0, 4, 0, 1, 2]]);
  });
});

describe("glTF nodes", () => {
  it("scale, then rotate, then translate, inside their parents", () => {
    const child = {
      mesh: 0,
      scale: [2, 1, 1],
      rotation: QUARTER_TURN_ABOUT_Z,
      translation: [1, 0, 0],
    };
    const shear = [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 7, 1];
    const file = triangleFile([child, { matrix: shear, children: [0] }]);
    expect(cornersIn(file)).to.deep.equal([[1, 0, 7, 5, 4, 7, 0, 0, 7]]);
  });

  it("that mirror keep the front of a face, as instances too", () => {
    for (const normals of [undefined, [0, 0, 1, 0, 0, 1, 0, 0, 1]]) {
      const file = new GltfFile();
      file.mesh(TRIANGLE, { attributes: { NORMAL: normals && file.accessor(normals, "VEC3") } });
      const frontsOf = (...scales) =>
        load(file.with({ nodes: scales.map((scale) => ({ mesh: 0, scale })) })).triangles.map(
          (each) => each.normalAt(each.p1, new rt.Intersection(1, each, 0.2, 0.2)).z,
        );
      const [front] = frontsOf([1, 1, 1]);
      expect(frontsOf([-1, 1, 1], [-1, 1, 1])).to.deep.equal([front, front]);
      expect(frontsOf([1, 1, -1], [1, 1, -1])).to.deep.equal([-front, -front]);
    }
  });

  it("may be scaled flat, or to nothing", () => {
    const nodes = [
      [1, 1, 0],
      [0, 0, 0],
      [1, 1, 0],
    ].map((scale) => ({ mesh: 0, scale }));
    expect(cornersIn(triangleFile(nodes))).to.deep.equal([TRIANGLE, TRIANGLE]);
  });

  it("are drawn if they are in the default scene, once each", () => {
    const nodes = [{ mesh: 0 }, { children: [2], translation: [0, 0, 1] }, { mesh: 0 }];
    const file = triangleFile(nodes, { scenes: [{ nodes: [0] }, { nodes: [2, 1] }], scene: 1 });
    expect(cornersIn(file).map((corners) => corners[2])).to.deep.equal([1]);
  });

  it("may nest deeper than calls can", () => {
    const nodes = Array.from({ length: 8000 }, (_, i) => ({ children: [i + 1] }));
    expect(cornersIn(triangleFile([...nodes, { mesh: 0 }]))).to.deep.equal([TRIANGLE]);
  });

  it("share a mesh that they repeat, and so does EXT_mesh_gpu_instancing", () => {
    const file = triangleFile();
    const TRANSLATION = file.accessor([0, 0, 1, 0, 0, 2], "VEC3");
    const extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION } } };
    file.json.nodes.push({ mesh: 0, scale: [1, 1, 3], extensions });
    const { model, triangles } = load(file);
    expect(triangles.map((each) => worldCornersOf(each)[2])).to.deep.equal([0, 3, 6]);
    const [first, second] = model.instances.children;
    expect(first.mesh).to.equal(second.mesh);
    expect(new rt.Model(model.mesh).bounds.max).to.deep.equal(rt.point(2, 1, 6));
  });

  const coordinate = fc.integer({ min: -20, max: 20 }).map((n) => n / 7);
  const triple = (each) => fc.tuple(each, each, each);
  const node = fc.record({
    translation: triple(coordinate),
    scale: triple(coordinate.filter((n) => n !== 0)),
    turn: coordinate,
  });

  it("give the picture that the same triangles give as OBJ", () => {
    const property = fc.property(fc.array(node, { minLength: 1, maxLength: 4 }), (chain) => {
      const nodes = chain.map(({ turn, ...rest }, i) => ({
        ...rest,
        mesh: 0,
        rotation: [0, Math.sin(turn / 2), 0, Math.cos(turn / 2)],
        children: i + 1 < chain.length ? [i + 1] : [],
      }));
      let transform = rt.identity();
      const obj = chain.map(({ translation, scale, turn }) => {
        transform = transform.times(
          rt
            .scaling(...scale)
            .rotateY(turn)
            .translate(...translation),
        );
        const corners = [0, 3, 6].map((at) =>
          transform.timesTuple(rt.point(...TRIANGLE.slice(at, at + 3))),
        );
        return `${corners.map(({ x, y, z }) => `v ${x} ${y} ${z}\n`).join("")}f -3 -2 -1\n`;
      });
      const [ours, theirs] = [
        fileWith("m.GLB", triangleFile(nodes).glb()),
        fileWith("m.obj", obj.join("")),
      ].map((file) => pixelsOf(loadAutoFramed(file)(16, 12)));
      expect(ours).to.equal(theirs);
    });
    fc.assert(property, { seed: 13, numRuns: 20 });
  });
});

describe("a glTF model in a scene", () => {
  const nodes = [-2, 0].map((x) => ({ mesh: 0, translation: [x, 0, 0] }));
  const sceneWith = (settings) =>
    rt.loadScene(
      fileWith(
        "s.yml",
        `- { add: camera, width: 16, height: 8, field-of-view: 1, from: [0, 0, -5], to: [0, 0, 0], up: [0, 1, 0] }
- { add: light, at: [0, 0, -5], intensity: [1, 1, 1] }
- { add: glb, file: m.glb, ${settings} }`,
        { "m.glb": triangleFile(nodes).glb() },
      ),
    );

  it("is fitted and painted with its instances", () => {
    const { world } = sceneWith("fit: true, material: { color: [1, 0, 0] }");
    const { min, max } = world.objects[0].bounds;
    expect([min.x, min.y, max.x, max.y]).to.deep.equal([-1, -0.25, 1, 0.25]);
    for (const x of [-0.9, 0.1]) {
      const { red, green } = rt.colorAt(world, new rt.Ray(rt.point(x, 0, -5), rt.vector(0, 0, 1)));
      expect([red > 0.5, green < red / 2]).to.deep.equal([true, true]);
    }
  });

  it("is the same by brute force, by the BVH and on threads", async () => {
    const { camera, world } = sceneWith("transform: [[rotate-z, 0.3]]");
    const expected = pixelsOf({ camera, world });
    const threaded = await rt.renderParallel(camera, world, { threads: 2, onWarning: expect.fail });
    expect(rt.canvasToPpm(threaded)).to.equal(expected);
    world.bruteForce = true;
    expect(pixelsOf({ camera, world })).to.equal(expected);
  });
});

describe("a glTF file that cannot be drawn", () => {
  const edited = (edit) => {
    const file = triangleFile();
    edit(file.json, file);
    return file;
  };
  const zeros = (count, type) => ({ componentType: 5126, count, type });
  const instanced = {
    mesh: 0,
    extensions: { EXT_mesh_gpu_instancing: { attributes: { SCALE: 1 } } },
  };

  for (const [contents, message] of [
    ["", "m.gltf: this is not a glTF file: it is empty"],
    ["version https://git-lfs", 'it begins "version'],
    ['{\n"asset": {}\n"nodes": []}', "m.gltf:3: the JSON is damaged"],
    ["{}", '"asset" is missing'],
    ['{"asset": {"version": "1.0"}, "nodes": {}}', 'version "1.0" of glTF'],
    [triangleFile().glb().subarray(0, -4), "fewer bytes than its header says"],
    [triangleFile().text("gone.bin"), 'buffers[0] is the file "gone.bin", which is missing'],
    [triangleFile().text("https://example.invalid/m.bin"), "which is not fetched"],
    [
      triangleFile().text("data:;base64,AAAA"),
      "bufferViews[0] runs to byte 36, past the end of buffers[0]",
    ],
    [
      edited((json) => json.accessors[0].count++),
      "m.glb: accessors[0] runs to byte 48, past the end of bufferViews[0]",
    ],
    [edited((json) => (json.bufferViews[0].byteStride = 4)), "the stride of bufferViews[0] is 4"],
    [
      edited((json) => (json.accessors[0].type = "VEC2")),
      "POSITION of meshes[0].primitives[0] has the type VEC2",
    ],
    [
      edited((_, file) => file.binary.writeFloatLE(NaN, 12)),
      "vertex 1 of meshes[0].primitives[0] is not at a finite",
    ],
    [
      edited(
        (json, file) =>
          (json.meshes[0].primitives[0].indices = file.accessor(
            new Uint8Array([0, 1, 3]),
            "SCALAR",
          )),
      ),
      "meshes[0].primitives[0] uses vertex 3, and has only 3",
    ],
    [
      triangleFile([{ mesh: 1 }]),
      '"nodes[0].mesh" should be the index of one of the 1 meshes, and is 1',
    ],
    [triangleFile([{ mesh: 0, scale: [1, 1] }]), '"nodes[0].scale" should be 3 numbers'],
    [triangleFile([{ children: [0] }]), "nodes[0] is inside itself"],
    [
      triangleFile([{ children: [1] }, { children: [2] }, { children: [1] }]),
      "go round in a cycle",
    ],
    [
      triangleFile([{ children: [1, 2] }, { children: [2] }, {}]),
      "nodes[2] is a child of both nodes[0] and nodes[1]",
    ],
    [triangleFile([{}]), "the model has no faces"],
    [edited((json) => (json.accessors[0] = zeros(4e9, "VEC3"))), "limit of 500,000,000 bytes"],
    [
      edited((json) => (json.accessors[0] = zeros(6_000_003, "VEC3"))),
      "limit of 2,000,000 triangles",
    ],
    [
      edited((json) => json.accessors.push(zeros(1e6, "VEC3")) && json.nodes.push(instanced)),
      "limit of 100,000 instances",
    ],
    [triangleFile([], { materials: Array(20_001).fill({}) }), "limit of 20,000 materials"],
    [triangleFile(Array(100_001).fill(0)), "limit of 100,000 nodes"],
    [`{"extras": [${"0,".repeat(3e6)}0]}`, "limit of 3,000,000 values"],
    ...["KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_texture_basisu"].map(
      (name) => [
        triangleFile(undefined, { extensionsRequired: [name] }),
        `requires the extension "${name}"`,
      ],
    ),
  ]) {
    it(`says: ${message}`, () => expect(() => load(contents)).to.throw(rt.FormatError, message));
  }

  it("is drawn, with a warning, if it only uses an unknown extension", () => {
    const extensionsUsed = ["KHR_materials_sheen", "KHR_texture_transform"];
    const { warnings } = load(triangleFile(undefined, { extensionsUsed }));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include(
      'm.glb: warning: the extension "KHR_materials_sheen" is not drawn',
    );
  });
});
