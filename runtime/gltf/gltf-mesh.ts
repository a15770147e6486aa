import { readBytes } from "../formats/disk";
import type { ImageLibrary } from "../formats/image-library";
import type { Warn } from "../formats/warnings";
import { Mesh, type Instance } from "../meshes/mesh";
import { checkTriangleCount, MeshBuilder } from "../models/mesh-builder";
import { checkAccessors, checkNodes } from "./checks";
import { containerOf } from "./container";
import { readParts } from "./document";
import { checkExtensions } from "./extensions";
import { Images } from "./images";
import { Materials } from "./materials";
import { placementsOf, type Placement } from "./nodes";
import { readBuffers } from "./resources";
import { gltfOf, headerOf } from "./schema";
import { SourceMesh } from "./source-mesh";

// An instance's transform is inverted, so its determinant must be far from 0 and from overflow.
const LEAST_DETERMINANT = 1e-30;
const GREATEST_CELL = 1e30;

/** The scene of a glTF or GLB file. Without `library`, textures are ignored. */
export function meshFromGltf(
  file: string,
  warn: Warn,
  library: ImageLibrary | undefined,
  uvs: boolean,
): Mesh {
  const { json, binary } = containerOf(readBytes(file));
  checkExtensions(headerOf(json), warn);
  const gltf = gltfOf(json);
  checkNodes(gltf);
  const buffers = readBuffers(file, gltf, binary);
  checkAccessors(gltf, buffers);
  const parts = readParts(gltf, buffers);

  const images = library && new Images({ file, gltf, buffers }, parts.textures, library, warn);
  const keepsUvs = uvs || (images !== undefined && gltf.textures.length > 0);
  const context = { materials: new Materials(images, warn), keepsUvs, warn };
  const placements = new Map(parts.meshes.map((mesh) => [mesh, [] as Placement[]]));
  for (const placement of placementsOf(gltf, parts))
    placements.get(placement.mesh)?.push(placement);

  return assemble(
    [...placements].flatMap(([mesh, all], number) =>
      all.length > 0 ? [usesOf(new SourceMesh(mesh, `meshes[${number}]`, context), all)] : [],
    ),
  );
}

interface Uses {
  readonly source: SourceMesh;
  /** Each of these gets a copy of the vertices, moved into place. */
  readonly copies: readonly Placement[];
  /** These share one copy. */
  readonly instances: readonly Placement[];
}

/**
 * A mesh that is used once is merged with the others, because one BVH is quicker than many. Glass
 * stays apart, so that each node is a solid of its own.
 */
function usesOf(source: SourceMesh, placements: readonly Placement[]): Uses {
  const isApart = placements.length > 1 || source.hasGlass;
  const instances = new Set(isApart ? placements.filter(isRigid) : []);
  return {
    source,
    instances: [...instances],
    copies: placements.filter((each) => !instances.has(each)),
  };
}

/** Whether the mesh is the same as in its other uses, but for a transform that can be undone. */
function isRigid({ transform, joints, weights }: Placement): boolean {
  if (joints || weights || !transform.cells.every((cell) => Math.abs(cell) < GREATEST_CELL))
    return false;
  return Math.abs(transform.determinant()) > LEAST_DETERMINANT;
}

function assemble(uses: readonly Uses[]): Mesh {
  const stored = ({ source, copies, instances }: Uses): number =>
    source.triangleCount * (copies.length + Math.min(instances.length, 1));
  checkTriangleCount(uses.reduce((sum, each) => sum + stored(each), 0));

  const merged = new MeshBuilder();
  for (const { source, copies } of uses)
    for (const placement of copies) source.addTo(merged, placement);

  const instances: Instance[] = [];
  for (const { source, instances: placements } of uses) {
    for (const [number, placement] of placements.entries()) {
      // A `Mesh` needs some triangles of its own.
      if (number === 0 && merged.triangleCount === 0) source.addTo(merged, placement);
      else if (source.shared)
        instances.push({ mesh: source.shared, transform: placement.transform });
    }
  }
  return new Mesh(merged.finish().data, instances);
}
