import { point, type Point } from "../../src/math/tuple";
import type { Material } from "../../src/shading/material";
import { Mesh, NONE } from "../meshes/mesh";
import { FormatError, spelled } from "../support/format-error";
import { NumberList } from "./number-list";
import { convexPieces } from "./polygons";

export const MAX_TRIANGLES = 2_000_000;

// Triangulating a concave face takes more than linear time in its number of corners.
export const MAX_CORNERS = 10_000;

export function checkTriangleCount(count: number): void {
  if (count <= MAX_TRIANGLES) return;
  const reason = `the model has more than the limit of ${spelled(MAX_TRIANGLES)} triangles`;
  throw new FormatError(reason, "Simplify it in a modelling program.");
}

export function checkVertexCount(count: number): void {
  if (count <= 3 * MAX_TRIANGLES) return;
  const reason = `the model has more than the limit of ${spelled(3 * MAX_TRIANGLES)} vertices or normals`;
  throw new FormatError(reason, "Simplify it in a modelling program.");
}

export function checkCornerCount(count: number): void {
  if (count >= 3 && count <= MAX_CORNERS) return;
  throw new FormatError(
    `a face has from 3 to ${spelled(MAX_CORNERS)} corners, not ${spelled(count)}`,
    count < 3 ? "The line may be cut short." : "Export the model as triangles.",
  );
}

export function noFaces(): FormatError {
  return new FormatError(
    "the model has no faces",
    "Export it again as a polygon mesh: points, lines and curves cannot be drawn.",
  );
}

/** The corners of one face: the indices of their vertices, and of their normals or `NONE`. */
export interface Face {
  readonly vertices: readonly number[];
  readonly normals: readonly number[];
  /** The indices of their UV coordinates, if the mesh keeps those. */
  readonly uvs?: ArrayLike<number>;
}

/** Gathers the lists of a `Mesh` while a file is read. */
export class MeshBuilder {
  readonly positions = new NumberList(Float64Array);
  readonly colors = new NumberList(Float64Array);
  readonly normals = new NumberList(Float64Array);
  readonly uvs = new NumberList(Float64Array);
  readonly vertexNumbers = new NumberList(Int32Array);
  readonly normalNumbers = new NumberList(Int32Array);
  private readonly uvNumbers = new NumberList(Int32Array);
  private readonly materialNumbers = new NumberList(Int32Array);
  private readonly materials = new Map<Material, number>();

  get triangleCount(): number {
    return this.materialNumbers.length;
  }

  reserveTriangles(count: number): void {
    this.vertexNumbers.reserve(3 * count);
    this.normalNumbers.reserve(3 * count);
    this.materialNumbers.reserve(count);
  }

  vertex(number: number): Point {
    const { array } = this.positions;
    return point(array[3 * number], array[3 * number + 1], array[3 * number + 2]);
  }

  /** Adds the triangles that cover a face, which may be concave. Those with no area are left out. */
  addFace(face: Face, material?: Material): void {
    if (face.vertices.length === 3) return this.addTriangle(face, 0, 1, 2, material);

    for (const piece of convexPieces(face.vertices.map((number) => this.vertex(number)))) {
      for (let i = 2; i < piece.length; i++) {
        this.addTriangle(face, piece[0], piece[i - 1], piece[i], material);
      }
    }
  }

  finish(): Mesh {
    if (this.triangleCount === 0) throw noFaces();
    return new Mesh({
      positions: this.positions.numbers,
      colors: this.colors.numbers,
      normals: this.normals.numbers,
      materials: [...this.materials.keys()],
      vertexNumbers: this.vertexNumbers.numbers,
      normalNumbers: this.normalNumbers.numbers,
      materialNumbers: this.materialNumbers.numbers,
      uvs: this.uvs.numbers,
      uvNumbers: this.uvNumbers.numbers,
    });
  }

  private addTriangle(face: Face, a: number, b: number, c: number, material?: Material): void {
    const { vertices, normals, uvs } = face;
    if (!this.hasArea(vertices[a], vertices[b], vertices[c])) return;
    this.vertexNumbers.pushThree(vertices[a], vertices[b], vertices[c]);

    if (this.isNormal(normals[a]) && this.isNormal(normals[b]) && this.isNormal(normals[c])) {
      this.normalNumbers.pushThree(normals[a], normals[b], normals[c]);
    } else this.normalNumbers.pushThree(NONE, NONE, NONE);

    if (uvs) {
      if (uvs[a] === NONE || uvs[b] === NONE || uvs[c] === NONE) {
        this.uvNumbers.pushThree(NONE, NONE, NONE);
      } else this.uvNumbers.pushThree(uvs[a], uvs[b], uvs[c]);
    }

    if (material && !this.materials.has(material))
      this.materials.set(material, this.materials.size);
    this.materialNumbers.push((material && this.materials.get(material)) ?? NONE);
  }

  /** Whether the cross product of two edges is other than zero. */
  private hasArea(a: number, b: number, c: number): boolean {
    const p = this.positions.array;
    for (let axis = 0; axis < 3; axis++) {
      const next = (axis + 1) % 3;
      const one = (p[3 * b + axis] - p[3 * a + axis]) * (p[3 * c + next] - p[3 * a + next]);
      const other = (p[3 * b + next] - p[3 * a + next]) * (p[3 * c + axis] - p[3 * a + axis]);
      if (one !== other) return true;
    }
    return false;
  }

  /** A normal of zero length counts as missing. */
  private isNormal(number: number): boolean {
    const { array } = this.normals;
    const at = 3 * number;
    return number !== NONE && (array[at] !== 0 || array[at + 1] !== 0 || array[at + 2] !== 0);
  }
}
