import { vector, type Vector } from "../../src/math/tuple";
import { NONE } from "../meshes/mesh";
import type { MeshBuilder } from "./mesh-builder";

// Exporters put whole boxes in one smoothing group, and a box should keep its edges.
const COS_CREASE_ANGLE = Math.cos((40 * Math.PI) / 180);

/** The triangles from `start` up to `end`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Gives flat triangles vertex normals: the average of the normals of the faces that meet there. */
export class Smoother {
  /** For each vertex, the index of its normal in the latest group that used it. */
  private readonly averages: Int32Array;

  constructor(private readonly mesh: MeshBuilder) {
    this.averages = new Int32Array(mesh.positions.length / 3).fill(NONE);
  }

  /** Smooths one smoothing group, independently of the others. */
  smooth(group: readonly Stretch[]): void {
    const firstOfGroup = this.mesh.normals.length / 3;
    this.forEachFlat(group, (at, flat) => this.addToAverages(at, flat, firstOfGroup));

    const { array, length } = this.mesh.normals;
    for (let number = firstOfGroup; number < length / 3; number++) {
      const { x, y, z } = this.normal(number).normalize();
      array.set([x, y, z], 3 * number);
    }
    this.forEachFlat(group, (at, flat) => this.chooseNormals(at, flat));
  }

  /** Weights each face by its angle at the vertex, so that triangulation makes no difference. */
  private addToAverages(at: number, flat: Vector, firstOfGroup: number): void {
    const { mesh, averages } = this;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = mesh.vertexNumbers.array[at + corner];
      if (averages[vertex] < firstOfGroup) averages[vertex] = this.added(vector(0, 0, 0));

      const on = this.edge(at, corner, (corner + 1) % 3);
      const back = this.edge(at, corner, (corner + 2) % 3);
      const angle = Math.atan2(back.cross(on).magnitude(), back.dot(on));
      mesh.normals.array[3 * averages[vertex]] += angle * flat.x;
      mesh.normals.array[3 * averages[vertex] + 1] += angle * flat.y;
      mesh.normals.array[3 * averages[vertex] + 2] += angle * flat.z;
    }
  }

  private chooseNormals(at: number, flat: Vector): void {
    const { vertexNumbers, normalNumbers } = this.mesh;
    let sharp: number | undefined;
    for (let corner = at; corner < at + 3; corner++) {
      const average = this.averages[vertexNumbers.array[corner]];
      const isGentle = this.normal(average).dot(flat) > COS_CREASE_ANGLE;
      normalNumbers.array[corner] = isGentle ? average : (sharp ??= this.added(flat));
    }
  }

  /** Calls `visit` with the first corner and face normal of each triangle that has no normals. */
  private forEachFlat(group: readonly Stretch[], visit: (at: number, flat: Vector) => void): void {
    for (const { start, end } of group) {
      for (let at = 3 * start; at < 3 * end; at += 3) {
        if (this.mesh.normalNumbers.array[at] !== NONE) continue;
        visit(
          at,
          this.edge(at, 0, 1)
            .cross(this.edge(at, 0, 2))
            .normalize(),
        );
      }
    }
  }

  private edge(at: number, from: number, to: number): Vector {
    const { array } = this.mesh.vertexNumbers;
    return this.mesh.vertex(array[at + to]).minus(this.mesh.vertex(array[at + from]));
  }

  private normal(number: number): Vector {
    const { array } = this.mesh.normals;
    return vector(array[3 * number], array[3 * number + 1], array[3 * number + 2]);
  }

  /** Adds a normal, and returns its index. */
  private added({ x, y, z }: Vector): number {
    this.mesh.normals.pushThree(x, y, z);
    return this.mesh.normals.length / 3 - 1;
  }
}
