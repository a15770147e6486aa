import { Primitive, type Mesh as GltfMesh } from "@gltf-transform/core";
import { identity } from "../../src/math/transformations";
import { readBytes } from "../formats/disk";
import type { ImageLibrary } from "../formats/image-library";
import type { Warn } from "../formats/warnings";
import { Mesh, type Instance } from "../meshes/mesh";
import { checkTriangleCount, MeshBuilder } from "../models/mesh-builder";
import { checkAccessors, checkNodes } from "./checks";
import { containerOf } from "./container";
import { readParts } from "./document";
import { checkExtensions } from "./extensions";
import { Materials } from "./materials";
import { placementsOf, type Placement } from "./nodes";
import { readBuffers } from "./resources";
import { gltfOf, headerOf } from "./schema";
import { Triangles } from "./triangles";

// An instance's transform is inverted, which takes a determinant that is far from 0 and from overflow.
const LEAST_DETERMINANT = 1e-30;
const GREATEST_CELL = 1e30;

/** The scene of a glTF or GLB file. Without `images`, textures are ignored. */
export function meshFromGltf(
  file: string,
  warn: Warn,
  images: ImageLibrary | undefined,
  uvs: boolean,
): Mesh {
  const { json, binary } = containerOf(readBytes(file));
  checkExtensions(headerOf(json), warn);
  const gltf = gltfOf(json);
  checkNodes(gltf);
  const buffers = readBuffers(file, gltf, binary);
  checkAccessors(gltf, buffers);

  const parts = readParts(gltf, buffers);
  const numbers = new Map(parts.meshes.map((mesh, number) => [mesh, number]));
  const placements = placementsOf(gltf, parts);
  const sources = new Map<GltfMesh, Source>();
  for (const { mesh } of placements) {
    const source = sources.get(mesh) ?? sourceOf(mesh, `meshes[${numbers.get(mesh)}]`, warn);
    source.uses++;
    sources.set(mesh, source);
  }
  void images;
  return assemble(placements, sources, new Materials(), uvs);
}

/** What is drawn of one of the file's meshes. */
interface Source {
  readonly primitives: readonly Triangles[];
  readonly triangleCount: number;
  uses: number;
  /** What its instances share, once it has been made. Null if no triangle has any area. */
  shared?: Mesh | null;
}

function sourceOf(mesh: GltfMesh, name: string, warn: Warn): Source {
  const all = mesh
    .listPrimitives()
    .map((primitive, number) => new Triangles(primitive, `${name}.primitives[${number}]`));
  if (all.some(({ primitive }) => primitive.getMode() < Primitive.Mode.TRIANGLES)) {
    warn("points and lines are not drawn", "Make faces of them in a modelling program.");
  }
  const primitives = all.filter(({ count }) => count > 0);
  return {
    primitives,
    triangleCount: primitives.reduce((sum, { count }) => sum + count, 0),
    uses: 0,
  };
}

/**
 * A mesh that is used once has its vertices moved into place, because one BVH is quicker than many.
 * One that is used again is kept once, and each use is an instance of it.
 */
function assemble(
  placements: readonly Placement[],
  sources: ReadonlyMap<GltfMesh, Source>,
  materials: Materials,
  uvs: boolean,
): Mesh {
  const sourceFor = ({ mesh }: Placement): Source => sources.get(mesh) as Source;
  const rigid = new Set(placements.filter(isRigid));
  const stored = [
    ...new Set([...rigid].map(sourceFor)),
    ...placements.filter((each) => !rigid.has(each)).map(sourceFor),
  ];
  checkTriangleCount(stored.reduce((sum, { triangleCount }) => sum + triangleCount, 0));

  const add = (builder: MeshBuilder, placement: Placement): MeshBuilder => {
    for (const triangles of sourceFor(placement).primitives) {
      triangles.addTo(builder, placement, materials.of(triangles.primitive), uvs);
    }
    return builder;
  };
  const sharedMesh = (mesh: GltfMesh): Mesh | null => {
    const builder = add(new MeshBuilder(), { mesh, transform: identity() });
    return builder.triangleCount > 0 ? builder.finish() : null;
  };
  // Glass stays apart too, so that each node is a solid of its own.
  const isApart = ({ uses, primitives }: Source): boolean =>
    uses > 1 || primitives.some(({ primitive }) => materials.of(primitive).material?.transparency);

  const whole = new MeshBuilder();
  const instances: Instance[] = [];
  for (const placement of placements) {
    const source = sourceFor(placement);
    if (source.shared === null) continue;
    if (!rigid.has(placement) || !isApart(source)) add(whole, placement);
    else if (whole.triangleCount === 0) {
      // A `Mesh` needs some triangles of its own.
      if (add(whole, placement).triangleCount === 0) source.shared = null;
    } else {
      if (source.shared === undefined) source.shared = sharedMesh(placement.mesh);
      if (source.shared) instances.push({ mesh: source.shared, transform: placement.transform });
    }
  }
  return new Mesh(whole.finish().data, instances);
}

/** Whether the mesh is the same as in its other uses, but for a transform that can be undone. */
function isRigid({ transform, joints, weights }: Placement): boolean {
  if (joints || weights || !transform.cells.every((cell) => Math.abs(cell) < GREATEST_CELL))
    return false;
  return Math.abs(transform.determinant()) > LEAST_DETERMINANT;
}
