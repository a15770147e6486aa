import { createRequire } from "node:module";
import { translation } from "../../src/math/transformations";
import type { Material } from "../../src/shading/material";
import type { ShapeOptions } from "../../src/shapes/shape";
import { ImageLibrary } from "../formats/image-library";
import { warnerFor, type ReadOptions } from "../formats/warnings";
import { Mesh } from "../meshes/mesh";
import { Model } from "../meshes/model";
import { readingAt } from "../support/format-error";
import { sharedArray } from "../support/shared-arrays";
import type { MtlOptions } from "./material-library";

interface Readers {
  "../gltf/gltf-mesh": typeof import("../gltf/gltf-mesh");
  "./material-library": typeof import("./material-library");
  "./obj-mesh": typeof import("./obj-mesh");
  "./ply": typeof import("./ply");
  "./stl": typeof import("./stl");
  "./texture-files": typeof import("./texture-files");
}

// A reader is loaded only when its format is met, so that other scenes start sooner.
const load = createRequire(__filename) as <Path extends keyof Readers>(path: Path) => Readers[Path];

export interface MeshReadOptions extends ReadOptions, MtlOptions {
  /** Whether the textures that an MTL file names are read. Default: true. */
  textures?: boolean;
  /** Keeps the `vt` lines for a `ModelMap`. Default: if the MTL file or `material` may need them. */
  uvs?: boolean;
}

export interface ModelOptions extends ShapeOptions, MeshReadOptions {
  /** Whether faces keep the materials of their MTL file, in place of `material`. Default: true. */
  mtl?: boolean;
  /** Centres the model in the cube from -1 to 1, as large as fits. Default: false. */
  fit?: boolean;
}

/** Reads a model file as one shape. `new Model(model.mesh, options)` makes another instance. */
export function loadModel(file: string, options: ModelOptions = {}): Model {
  const { pattern, bump } = options.material ?? {};
  const mesh = loadMesh(file, { uvs: Boolean(pattern ?? bump), ...options });
  const vertexColors = options.material === undefined;
  return new Model(options.fit ? fitted(mesh) : mesh, { ...options, vertexColors });
}

const isStl = (file: string): boolean => /\.stl$/i.test(file);
const isGltf = (file: string): boolean => /\.(gltf|glb)$/i.test(file);
const isPly = (file: string): boolean => /\.ply$/i.test(file);

/** The axis that a file's exporter most likely had upwards. */
export function upAxisOf(file: string): "y" | "z" {
  return isStl(file) || (isPly(file) && load("./ply").isPlyFromBlender(file)) ? "z" : "y";
}

export function loadMesh(
  file: string,
  options: MeshReadOptions,
  images = new ImageLibrary(),
): Mesh {
  const warn = warnerFor(file, options);
  const { textures = true, uvs = false } = options;
  const source = textures ? images : undefined;
  return readingAt({ file }, () => {
    if (isStl(file)) return load("./stl").meshFromStl(file, warn);
    if (isGltf(file)) return load("../gltf/gltf-mesh").meshFromGltf(file, warn, source, uvs);
    if (isPly(file)) {
      const files = new (load("./texture-files").TextureFiles)(file, warn, source);
      return load("./ply").meshFromPly(file, warn, files, uvs);
    }
    const library = new (load("./material-library").MaterialLibrary)(file, warn, options, source);
    return load("./obj-mesh").meshFromObj(file, warn, library, uvs);
  });
}

/**
 * The mesh centred on the origin, with its longest side running from -1 to 1. The vertices
 * themselves move: a transform would lose digits on a model that is small and far away.
 */
export function fitted(whole: Mesh): Mesh {
  const { data, instances, bounds } = whole;
  const { min, max } = bounds;
  const axes = ["x", "y", "z"] as const;
  const middle = axes.map((axis) => min[axis] / 2 + max[axis] / 2);
  const halfSize = Math.max(...axes.map((axis) => max[axis] / 2 - min[axis] / 2));

  const positions = sharedArray(Float64Array, data.positions.length);
  for (let at = 0; at < positions.length; at++) {
    positions[at] = (data.positions[at] - middle[at % 3]) / halfSize;
  }
  const scale = 1 / halfSize;
  const fit = translation(-middle[0], -middle[1], -middle[2]).scale(scale, scale, scale);
  const parts = new Map(whole.parts.map((part) => [part, forScale(part, scale)]));
  const moved = instances.map(({ mesh, transform }) => ({
    mesh: parts.get(mesh) as Mesh,
    transform: fit.times(transform),
  }));
  return new Mesh({ ...(parts.get(whole) as Mesh).data, positions }, moved);
}

/** Absorption is per unit of length, so it must fall as a model grows, if glass is to keep its tint. */
function forScale(mesh: Mesh, scale: number): Mesh {
  if (!mesh.data.materials.some(({ absorption }) => absorption)) return mesh;
  const materials = mesh.data.materials.map((material) =>
    Object.assign(Object.create(Reflect.getPrototypeOf(material)) as Material, material, {
      absorption: material.absorption?.times(1 / scale),
    }),
  );
  return new Mesh({ ...mesh.data, materials });
}
