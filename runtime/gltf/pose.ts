// Where a primitive's vertices are drawn: moved by its morph targets, and then by its skin or node.
import type { Accessor, Primitive } from "@gltf-transform/core";
import { point, vector, type Point, type Vector } from "../../src/math/tuple";
import { FormatError } from "../support/format-error";
import { checked } from "./accessors";
import { checkLimit, EXPORT_AGAIN, MAX_MORPH_TARGETS } from "./limits";
import type { Placement } from "./nodes";

/** The cells of a matrix, row by row. */
type Cells = readonly number[];

// Each set of JOINTS and WEIGHTS has four joints for a vertex.
const JOINT_SETS = [0, 1, 2, 3];

export class Pose {
  private readonly positions: Morphed;
  private readonly normals: Morphed | undefined;
  private readonly influences: { joints: Accessor; weights: Accessor }[];

  constructor(
    primitive: Primitive,
    private readonly name: string,
    private readonly placement: Placement,
    count: number,
  ) {
    const weights = placement.weights ?? placement.mesh.getWeights();
    const morphed = (key: string): Morphed => new Morphed(primitive, key, name, weights, count);
    this.positions = morphed("POSITION");
    this.normals = primitive.getAttribute("NORMAL") ? morphed("NORMAL") : undefined;

    this.influences = (placement.joints ? JOINT_SETS : []).flatMap((set) => {
      const [joints, weights] = [`JOINTS_${set}`, `WEIGHTS_${set}`].map((key) =>
        checked(primitive.getAttribute(key), `${key} of ${name}`, ["VEC4"], count),
      );
      return joints && weights ? [{ joints, weights }] : [];
    });
  }

  get hasNormals(): boolean {
    return this.normals !== undefined;
  }

  /** A mirrored triangle's corners go round the other way. */
  isMirroredAt(vertex: number): boolean {
    return determinantOf(this.matrixAt(vertex)) < 0;
  }

  /** A normal that is missing, or is not a number, has zero length. */
  at(vertex: number): { position: Point; normal: Vector } {
    const m = this.matrixAt(vertex);
    const [x, y, z] = this.positions.at(vertex);
    const position = point(
      m[0] * x + m[1] * y + m[2] * z + m[3],
      m[4] * x + m[5] * y + m[6] * z + m[7],
      m[8] * x + m[9] * y + m[10] * z + m[11],
    );
    if (!Number.isFinite(position.x + position.y + position.z)) {
      throw new FormatError(
        `vertex ${vertex} of ${this.name} is not at a finite point`,
        EXPORT_AGAIN,
      );
    }
    return {
      position,
      normal: this.normals ? normalThrough(m, this.normals.at(vertex)) : NO_NORMAL,
    };
  }

  /** Linear blend skinning. A vertex that no joint moves follows its node. */
  private matrixAt(vertex: number): Cells {
    const { transform, joints: matrices = [] } = this.placement;
    if (this.influences.length === 0) return transform.cells;

    const sum = new Array<number>(16).fill(0);
    for (const influence of this.influences) {
      const joints = influence.joints.getElement<number[]>(vertex, []);
      influence.weights.getElement<number[]>(vertex, []).forEach((weight, which) => {
        if (weight === 0) return;
        if (!(joints[which] in matrices)) {
          const reason = `${this.name} uses joint ${joints[which]}, and its skin has ${matrices.length}`;
          throw new FormatError(reason, EXPORT_AGAIN);
        }
        matrices[joints[which]].cells.forEach((cell, at) => (sum[at] += weight * cell));
      });
    }
    // The last cell is the sum of the weights, which should be 1.
    return sum[15] === 0 ? transform.cells : sum.map((cell) => cell / sum[15]);
  }
}

/** An attribute, plus the weighted offsets of the morph targets. */
class Morphed {
  private readonly terms: { accessor: Accessor; weight: number }[] = [];
  private readonly element = [0, 0, 0];

  constructor(
    primitive: Primitive,
    key: string,
    name: string,
    weights: readonly number[],
    count: number,
  ) {
    [primitive, ...(weights.length > 0 ? primitive.listTargets() : [])].forEach(
      (source, number) => {
        const weight = number === 0 ? 1 : weights.at(number - 1);
        if (!weight) return;
        const owner = number === 0 ? name : `${name}.targets[${number - 1}]`;
        const accessor = checked(source.getAttribute(key), `${key} of ${owner}`, ["VEC3"], count);
        if (accessor) this.terms.push({ accessor, weight });
      },
    );
    checkLimit(this.terms.length - 1, MAX_MORPH_TARGETS, "morph targets in use at once");
  }

  at(vertex: number): number[] {
    const sum = [0, 0, 0];
    for (const { accessor, weight } of this.terms) {
      accessor.getElement(vertex, this.element);
      for (let axis = 0; axis < 3; axis++) sum[axis] += weight * this.element[axis];
    }
    return sum;
  }
}

const NO_NORMAL = vector(0, 0, 0);

/** By the matrix of cofactors, which unlike the inverse exists for a node that is scaled flat. */
function normalThrough(m: Cells, [x, y, z]: readonly number[]): Vector {
  const [a, b, c] = columnsOf(m);
  const normal = b.cross(c).times(x).plus(c.cross(a).times(y)).plus(a.cross(b).times(z));
  const length = normal.magnitude();
  if (!(length > 0 && length < Infinity)) return NO_NORMAL;
  return normal.times((a.dot(b.cross(c)) < 0 ? -1 : 1) / length);
}

function determinantOf(m: Cells): number {
  const [a, b, c] = columnsOf(m);
  return a.dot(b.cross(c));
}

function columnsOf(m: Cells): Vector[] {
  return [vector(m[0], m[4], m[8]), vector(m[1], m[5], m[9]), vector(m[2], m[6], m[10])];
}
