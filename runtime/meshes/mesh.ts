import { Boxes } from "../../src/bvh/boxes";
import { FEW_ITEMS } from "../../src/bvh/build";
import { BVH } from "../../src/bvh/bvh";
import { middleSplit, sahSplit, type SplitRule } from "../../src/bvh/sah";
import type { Matrix } from "../../src/math/matrix";
import { point, type Point } from "../../src/math/tuple";
import type { Material } from "../../src/shading/material";
import { BoundingBox } from "../../src/shapes/bounding-box";
import type { Triangle } from "../../src/shapes/triangle";
import type { Uv } from "../../src/textures/uv";
import { hasMaps } from "./mesh-material";

/** The index that means no normal, material or UV. */
export const NONE = -1;

const LEAF_SIZE = 4;

// With more than this in all its instances, a mesh would take seconds to measure vertex by vertex.
const MAX_MEASURED_TRIANGLES = 1_000_000;

/**
 * An indexed triangle mesh in flat arrays, which threads share. A million `Triangle` objects would
 * take too much memory.
 */
export interface MeshData {
  /** x, y and z for each vertex. */
  readonly positions: Float64Array;
  /** Red, green and blue for each vertex, or NaN. The list may stop short. */
  readonly colors: Float64Array;
  /** x, y and z for each normal. */
  readonly normals: Float64Array;
  readonly materials: readonly Material[];

  /** For each triangle, the indices of its three vertices. */
  readonly vertexNumbers: Int32Array;
  /** For each triangle, the indices of its three normals. */
  readonly normalNumbers: Int32Array;
  /** For each triangle, the index of its material. */
  readonly materialNumbers: Int32Array;

  /** u and v for each UV pair. */
  readonly uvs: Float64Array;
  /** For each triangle, the indices of its three UV pairs. Empty if no texture needs them. */
  readonly uvNumbers: Int32Array;
}

/** A mesh that is drawn as part of another. It has no instances of its own. */
export interface Instance {
  readonly mesh: Mesh;
  readonly transform: Matrix;
}

/** One or more triangles and their BVH. Any number of `Model`s can be instances of one mesh. */
export class Mesh {
  readonly triangleCount: number;
  readonly bounds: BoundingBox;
  /** Whether some hits need more than their triangle's material. */
  readonly hasMaps: boolean;
  /**
   * A cache of the triangles last made into shapes. The next ray is likely to hit the same ones.
   */
  readonly recent: (Triangle | undefined)[] = [];
  private best: BVH | undefined = undefined;
  private plain: BVH | undefined = undefined;

  constructor(
    readonly data: MeshData,
    /** The parts that the file repeats. They are not among the triangles of `data`. */
    readonly instances: readonly Instance[] = [],
  ) {
    this.triangleCount = data.materialNumbers.length;
    let bounds = boundsOf(data);
    this.forEachInstancePoint((each) => (bounds = bounds.plusPoint(each)));
    this.bounds = bounds;
    this.hasMaps = data.materials.some(hasMaps);
  }

  /** The BVH with SAH splits, built on first use. */
  get bvh(): BVH {
    return (this.best ??= this.sortedBy(sahSplit));
  }

  /**
   * For `localIntersect`, which must work before chapter 17: midpoint splits, unless `bvh` exists.
   */
  get anyBvh(): BVH {
    return this.best ?? (this.plain ??= this.sortedBy(middleSplit));
  }

  /** Itself, and each mesh that its instances use. */
  get parts(): Mesh[] {
    return [this, ...new Set(this.instances.map(({ mesh }) => mesh))];
  }

  /** Visits points that enclose the instances: their vertices, or else the corners of their boxes. */
  forEachInstancePoint(visit: (point: Point) => void): void {
    const count = this.instances.reduce((sum, { mesh }) => sum + mesh.triangleCount, 0);
    for (const { mesh, transform } of this.instances) {
      const points =
        count > MAX_MEASURED_TRIANGLES
          ? cornersOf(mesh.bounds)
          : Array.from(new Set(mesh.data.vertexNumbers), (number) => mesh.vertex(number));
      for (const each of points) visit(transform.timesTuple(each));
    }
  }

  vertex(number: number): Point {
    const { positions } = this.data;
    return point(positions[3 * number], positions[3 * number + 1], positions[3 * number + 2]);
  }

  /** The UV coordinates at a triangle's barycentric coordinates, or (0, 0) if it has none. */
  uvAt(triangle: number, u: number, v: number): Uv {
    const { uvs, uvNumbers } = this.data;
    const at = 3 * triangle;
    if (at >= uvNumbers.length || uvNumbers[at] === NONE) return { u: 0, v: 0 };
    const a = 2 * uvNumbers[at];
    const b = 2 * uvNumbers[at + 1];
    const c = 2 * uvNumbers[at + 2];
    const w = 1 - u - v;
    return {
      u: w * uvs[a] + u * uvs[b] + v * uvs[c],
      v: w * uvs[a + 1] + u * uvs[b + 1] + v * uvs[c + 1],
    };
  }

  private sortedBy(split: SplitRule): BVH {
    const { positions, vertexNumbers } = this.data;
    const boxes = new Boxes(this.triangleCount);
    for (let triangle = 0; triangle < boxes.count; triangle++) {
      for (let axis = 0; axis < 3; axis++) {
        const a = positions[3 * vertexNumbers[3 * triangle] + axis];
        const b = positions[3 * vertexNumbers[3 * triangle + 1] + axis];
        const c = positions[3 * vertexNumbers[3 * triangle + 2] + axis];
        boxes.limits[6 * triangle + axis] = Math.min(a, b, c);
        boxes.limits[6 * triangle + 3 + axis] = Math.max(a, b, c);
      }
    }
    const triesAllAxes = split === sahSplit && boxes.count <= FEW_ITEMS;
    return new BVH(boxes, { split, leafSize: LEAF_SIZE, triesAllAxes });
  }
}

/** A vertex that no triangle uses does not count. */
function boundsOf({ positions, vertexNumbers }: MeshData): BoundingBox {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    let low = Infinity;
    let high = -Infinity;
    for (let corner = 0; corner < vertexNumbers.length; corner++) {
      const value = positions[3 * vertexNumbers[corner] + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    return { low, high };
  });
  return new BoundingBox(point(x.low, y.low, z.low), point(x.high, y.high, z.high));
}

function cornersOf({ min, max }: BoundingBox): Point[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
    point((bits & 1 ? max : min).x, (bits & 2 ? max : min).y, (bits & 4 ? max : min).z),
  );
}
