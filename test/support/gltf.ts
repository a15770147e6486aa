import * as rt from "../../src";
import { fileWith, leavesOf } from "./files";

const COMPONENT_TYPES = new Map<unknown, number>([
  [Int8Array, 5120],
  [Uint8Array, 5121],
  [Int16Array, 5122],
  [Uint16Array, 5123],
  [Uint32Array, 5125],
  [Float32Array, 5126],
]);

/** Builds a glTF file. `json` may be edited freely. */
export class GltfFile {
  json = { asset: { version: "2.0" }, bufferViews: [], accessors: [], meshes: [] };
  binary = Buffer.alloc(0);

  /** Each of these adds an item to the file, and returns its index. */
  view(array, more = {}) {
    const bytes = Buffer.from(array.buffer, array.byteOffset, array.byteLength);
    const view = { buffer: 0, byteOffset: this.binary.length, byteLength: bytes.length, ...more };
    this.binary = Buffer.concat([this.binary, bytes, Buffer.alloc(-bytes.length & 3)]);
    return this.json.bufferViews.push(view) - 1;
  }

  accessor(numbers, type, more = {}) {
    const array = Array.isArray(numbers) ? new Float32Array(numbers) : numbers;
    const count = array.length / { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 }[type];
    const componentType = COMPONENT_TYPES.get(array.constructor);
    const accessor = { bufferView: this.view(array), componentType, count, type, ...more };
    return this.json.accessors.push(accessor) - 1;
  }

  mesh(positions, { attributes = {}, ...more } = {}) {
    const POSITION = this.accessor(positions, "VEC3");
    const primitives = [{ attributes: { POSITION, ...attributes }, ...more }];
    return this.json.meshes.push({ primitives }) - 1;
  }

  with(json) {
    Object.assign(this.json, json);
    return this;
  }

  text(uri = `data:application/octet-stream;base64,${this.binary.toString("base64")}`) {
    const buffers = [{ uri, byteLength: this.binary.length }];
    return JSON.stringify({ buffers, ...this.json }, null, 1);
  }

  glb(padding = " ") {
    const json = JSON.stringify({ buffers: [{ byteLength: this.binary.length }], ...this.json });
    const text = Buffer.from(json + padding.repeat(4 + (-Buffer.byteLength(json) & 3)));
    const word = (value) => Buffer.from(new Uint32Array([value]).buffer);
    const chunks = [word(text.length), Buffer.from("JSON"), text];
    chunks.push(word(this.binary.length), Buffer.from("BIN\0"), this.binary);
    const size = 28 + text.length + this.binary.length;
    return Buffer.concat([Buffer.from("glTF"), word(2), word(size), ...chunks]);
  }
}

/** Loads a `GltfFile` as GLB, or else the contents of a file. */
export function loadGltf(contents, others = {}, options = {}) {
  const isBuilt = contents instanceof GltfFile;
  const file = fileWith(isBuilt ? "m.glb" : "m.gltf", isBuilt ? contents.glb() : contents, others);
  const warnings = [];
  const model = rt.loadModel(file, { onWarning: (each) => warnings.push(each), ...options });
  return { model, triangles: leavesOf(model), warnings };
}

/** The nine numbers of a triangle's corners, in world space. */
export function worldCornersOf(triangle) {
  const toWorld = (shape, p) => (shape ? toWorld(shape.parent, shape.transform.timesTuple(p)) : p);
  const corners = [triangle.p1, triangle.p2, triangle.p3].map((p) => toWorld(triangle, p));
  return corners.flatMap(({ x, y, z }) => [x, y, z].map((n) => Math.round(n * 1e5) / 1e5 + 0));
}
