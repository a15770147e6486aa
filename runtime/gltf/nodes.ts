// Where the nodes of a glTF scene put its meshes.
import {
  MathUtils,
  type mat4,
  type Mesh,
  type Node,
  type Skin,
  type vec3,
  type vec4,
} from "@gltf-transform/core";
import type { InstancedMesh } from "@gltf-transform/extensions";
import { Matrix } from "../../src/math/matrix";
import { identity } from "../../src/math/transformations";
import { checked } from "./accessors";
import type { Parts } from "./document";
import { checkLimit, MAX_INSTANCES } from "./limits";
import type { Gltf } from "./schema";

/** One use of a mesh. */
export interface Placement {
  readonly mesh: Mesh;
  readonly transform: Matrix;
  /** The weights of the morph targets, if the node has its own. */
  readonly weights?: readonly number[];
  /** For a skinned mesh, the transform of each joint. They take the place of `transform`. */
  readonly joints?: readonly Matrix[];
}

/** Those of the default scene, or else of the first. With no scene, those of all the nodes. */
export function placementsOf(gltf: Gltf, { meshes, nodes }: Parts): Placement[] {
  if (nodes.length === 0) return meshes.map((mesh) => ({ mesh, transform: identity() }));

  const roots = nodes.filter((node) => !node.getParentNode());
  const toWorld = worldTransforms(gltf, nodes, roots);
  const numbers = new Map(nodes.map((node, number) => [node, number]));

  const shown = gltf.scenes.at(gltf.scene ?? 0)?.nodes.map((number) => nodes[number]) ?? roots;
  const poses = new Map<Skin, Matrix[]>();

  const placements: Placement[] = [];
  for (const node of descendantsOf(shown)) {
    const mesh = node.getMesh();
    if (!mesh) continue;
    const name = `nodes[${numbers.get(node)}]`;
    const weights = node.getWeights().length > 0 ? node.getWeights() : undefined;
    const skin = node.getSkin();
    if (skin && !poses.has(skin)) poses.set(skin, jointsOf(skin, name, toWorld));
    const joints = skin ? poses.get(skin) : undefined;
    for (const transform of copiesOf(node, name, toWorld(node))) {
      checkLimit(placements.push({ mesh, transform, weights, joints }), MAX_INSTANCES, "instances");
    }
  }
  return placements;
}

/** The roots and all below them, each after its parent. */
function descendantsOf(roots: readonly Node[]): Set<Node> {
  // The loop also visits the nodes that it adds.
  const nodes = new Set(roots);
  for (const node of nodes) for (const child of node.listChildren()) nodes.add(child);
  return nodes;
}

function worldTransforms(
  gltf: Gltf,
  nodes: readonly Node[],
  roots: readonly Node[],
): (node: Node) => Matrix {
  // The library splits a matrix into translation, rotation and scale, which loses any shear.
  const matrices = new Map(
    nodes.map((node, number) => [node, matrixOf(gltf.nodes[number].matrix ?? node.getMatrix())]),
  );
  const of = (node: Node): Matrix => matrices.get(node) as Matrix;
  for (const node of descendantsOf(roots)) {
    for (const child of node.listChildren()) matrices.set(child, of(node).times(of(child)));
  }
  return of;
}

/** The node's own transform, or one for each copy that EXT_mesh_gpu_instancing asks for. */
function* copiesOf(node: Node, name: string, transform: Matrix): Generator<Matrix> {
  const copies = node.getExtension<InstancedMesh>("EXT_mesh_gpu_instancing");
  const count = copies?.listAttributes().at(0)?.getCount();
  if (!copies || count === undefined) return yield transform;

  checkLimit(count, MAX_INSTANCES, "instances");
  const [translations, rotations, scales] = ["TRANSLATION", "ROTATION", "SCALE"].map((key) =>
    checked(
      copies.getAttribute(key),
      `${key} of ${name}`,
      [key === "ROTATION" ? "VEC4" : "VEC3"],
      count,
    ),
  );
  const [translation, rotation, scale]: [vec3, vec4, vec3] = [
    [0, 0, 0],
    [0, 0, 0, 1],
    [1, 1, 1],
  ];
  for (let copy = 0; copy < count; copy++) {
    translations?.getElement(copy, translation);
    rotations?.getElement(copy, rotation);
    scales?.getElement(copy, scale);
    yield transform.times(
      matrixOf(MathUtils.compose(translation, rotation, scale, [] as unknown as mat4)),
    );
  }
}

function jointsOf(skin: Skin, name: string, toWorld: (node: Node) => Matrix): Matrix[] {
  const joints = skin.listJoints();
  const inverses = checked(
    skin.getInverseBindMatrices(),
    `inverseBindMatrices of the skin of ${name}`,
    ["MAT4"],
    joints.length,
  );
  return joints.map((joint, number) =>
    inverses
      ? toWorld(joint).times(matrixOf(inverses.getElement<number[]>(number, [])))
      : toWorld(joint),
  );
}

/** glTF lists a matrix column by column. Its last row is always that of the identity. */
function matrixOf(cells: readonly number[]): Matrix {
  const rows = [0, 1, 2].map((row) => [0, 4, 8, 12].map((column) => cells[column + row]));
  return new Matrix([...rows, [0, 0, 0, 1]]);
}
