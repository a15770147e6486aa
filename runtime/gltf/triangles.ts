import { Primitive, type Accessor, type GLTF, type vec3 } from "@gltf-transform/core";
import { point, type Vector } from "../../src/math/tuple";
import { NONE } from "../meshes/mesh";
import type { MeshBuilder } from "../models/mesh-builder";
import { FormatError } from "../support/format-error";
import { checked } from "./accessors";
import { EXPORT_AGAIN } from "./limits";
import type { Surface } from "./materials";
import type { Placement } from "./nodes";
import { Pose } from "./pose";

const { TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;
const ABSENT = [NONE, NONE, NONE];

/** The triangles of one primitive: a list, a strip or a fan. Points and lines have none. */
export class Triangles {
  readonly count: number;
  private readonly vertexCount: number;
  private readonly indices: Accessor | undefined;

  constructor(
    readonly primitive: Primitive,
    /** Its place in the file, for messages. */
    readonly name: string,
  ) {
    this.vertexCount = primitive.getAttribute("POSITION")?.getCount() ?? 0;
    this.indices = checked(primitive.getIndices(), `the indices of ${name}`, ["SCALAR"]);
    const corners = this.vertexCount && (this.indices?.getCount() ?? this.vertexCount);
    const mode = primitive.getMode();
    if (mode === TRIANGLE_STRIP || mode === TRIANGLE_FAN) this.count = Math.max(corners - 2, 0);
    else this.count = mode === TRIANGLES ? Math.floor(corners / 3) : 0;
  }

  /** Adds only the vertices that are used, since primitives may share one long accessor. */
  addTo(
    mesh: MeshBuilder,
    placement: Placement,
    { material, uvSet }: Surface,
    keepsUvs: boolean,
  ): void {
    const pose = new Pose(this.primitive, this.name, placement, this.vertexCount);
    const uvs = keepsUvs ? this.attribute(`TEXCOORD_${uvSet}`, ["VEC2"]) : undefined;
    const colors = this.attribute("COLOR_0", ["VEC3", "VEC4"]);
    if (colors) while (mesh.colors.length < mesh.positions.length) mesh.colors.push(NaN);

    const firstVertex = mesh.positions.length / 3;
    const firstNormal = mesh.normals.length / 3;
    const firstUv = mesh.uvs.length / 2;
    const element = [0, 0, 0, 0];
    // For each vertex, its place among those added, counted from 1.
    const places = new Int32Array(this.vertexCount);
    const add = (vertex: number): number => {
      const { position, normal } = pose.at(vertex);
      mesh.positions.pushThree(position.x, position.y, position.z);
      if (pose.hasNormals) mesh.normals.pushThree(normal.x, normal.y, normal.z);
      if (colors?.getElement(vertex, element))
        mesh.colors.pushThree(element[0], element[1], element[2]);
      if (uvs?.getElement(vertex, element)) {
        // In glTF v runs down the image, and in ours up.
        mesh.uvs.push(finite(element[0]));
        mesh.uvs.push(1 - finite(element[1]));
      }
      return mesh.positions.length / 3 - firstVertex;
    };

    const isMirrored = pose.isMirroredAt(this.verticesOf(0)[0]);
    for (let triangle = 0; triangle < this.count; triangle++) {
      const [a, b, c] = this.verticesOf(triangle).map(
        (vertex) => (places[vertex] ||= add(vertex)) - 1,
      );
      const from = (first: number): number[] =>
        isMirrored ? [first + a, first + c, first + b] : [first + a, first + b, first + c];
      const face = {
        vertices: from(firstVertex),
        normals: pose.hasNormals ? from(firstNormal) : ABSENT,
        uvs: uvs ? from(firstUv) : keepsUvs ? ABSENT : undefined,
      };
      mesh.addFace(face, material);
    }
  }

  /** For each triangle as it is in the file, its normal times twice its area. */
  *vectorAreas(): Generator<Vector> {
    const positions = this.attribute("POSITION", ["VEC3"]) as Accessor;
    for (let triangle = 0; triangle < this.count; triangle++) {
      const [a, b, c] = this.verticesOf(triangle).map((vertex) =>
        point(...positions.getElement<vec3>(vertex, [0, 0, 0])),
      );
      yield b.minus(a).cross(c.minus(a));
    }
  }

  private attribute(key: string, types: GLTF.AccessorType[]): Accessor | undefined {
    return checked(
      this.primitive.getAttribute(key),
      `${key} of ${this.name}`,
      types,
      this.vertexCount,
    );
  }

  private verticesOf(triangle: number): number[] {
    const indices = this.indices?.getArray();
    return cornersOf(triangle, this.primitive.getMode()).map((corner) => {
      const vertex = indices ? indices[corner] : corner;
      if (Number.isInteger(vertex) && vertex >= 0 && vertex < this.vertexCount) return vertex;
      const reason = `${this.name} uses vertex ${vertex}, and has only ${this.vertexCount}`;
      throw new FormatError(reason, EXPORT_AGAIN);
    });
  }
}

function cornersOf(n: number, mode: number): number[] {
  if (mode === TRIANGLE_FAN) return [n + 1, n + 2, 0];
  // Every other triangle of a strip is turned over, so that all face the same way.
  if (mode === TRIANGLE_STRIP) return n % 2 === 0 ? [n, n + 1, n + 2] : [n, n + 2, n + 1];
  return [3 * n, 3 * n + 1, 3 * n + 2];
}

function finite(value: number): number {
  return Number.isFinite(value) ? value : 0;
}
