import type { Material } from "../../src/shading/material";
import type { Warn } from "../formats/warnings";
import { NONE, type Mesh } from "../meshes/mesh";
import { FormatError, spelled } from "../support/format-error";
import { checkCornerCount, checkTriangleCount, MeshBuilder } from "./mesh-builder";
import type { PlyBody } from "./ply-body";
import { EXPORT_AGAIN, type Element } from "./ply-header";
import type { Records } from "./ply-records";

// The names that exporters give to the properties.
const CORNERS = ["vertex_indices", "vertex_index"];
const NORMALS = ["nx ny nz", "normal_x normal_y normal_z"];
const COLORS = ["red green blue", "r g b", "diffuse_red diffuse_green diffuse_blue"];
const UVS = ["s t", "u v", "texture_u texture_v", "texture_s texture_t"];

/** Makes a mesh of the vertices and the faces of a PLY file, given in that order. */
export class PlyReader {
  private readonly mesh = new MeshBuilder();
  private vertexCount = 0;
  private triangles = 0;
  private hasVertexUvs = false;
  private hasVertexColors = false;
  /** The value that stands for 1 in the colours. */
  private fullColor = 1;
  private readonly nones: number[] = [];

  constructor(
    private readonly materials: readonly (Material | undefined)[],
    private readonly keepsUvs: boolean,
    private readonly warn: Warn,
  ) {}

  read(records: Records, body: PlyBody): void {
    const { name } = records.element;
    if (name === "vertex") this.readVertices(records, body);
    else if (name === "face") this.readFaces(records, body);
    else this.readStrips(records, body);
  }

  finish(): Mesh {
    const { colors } = this.mesh;
    for (let at = 0; at < colors.length; at++) colors.array[at] /= this.fullColor;
    return this.mesh.finish();
  }

  private readVertices(records: Records, body: PlyBody): void {
    const { mesh } = this;
    const { numbers, element } = records;
    const position = records.numbersNamed("x y z");
    if (!position) throw lacks(element, '"x", "y" and "z"');
    const normal = records.numbersNamed(...NORMALS);
    const color = records.numbersNamed(...COLORS);
    const uv = this.keepsUvs ? records.numbersNamed(...UVS) : undefined;

    this.vertexCount = element.count;
    this.hasVertexUvs = uv !== undefined;
    this.hasVertexColors = color !== undefined;
    mesh.positions.reserve(3 * element.count);
    if (normal) mesh.normals.reserve(3 * element.count);
    if (color) mesh.colors.reserve(3 * element.count);
    records.forEach(body, () => {
      for (const index of position) mesh.positions.push(numbers[index]);
      if (normal) {
        const isGiven = normal.every((index) => Number.isFinite(numbers[index]));
        for (const index of normal) mesh.normals.push(isGiven ? numbers[index] : 0);
      }
      if (color) this.addColor(records, color);
      if (uv) for (const index of uv) this.addUvCoordinate(numbers[index]);
    });
  }

  private readFaces(records: Records, body: PlyBody): void {
    const { mesh } = this;
    const { numbers, lists, element } = records;
    const corners = lists[records.list(...CORNERS)];
    if (!corners) throw lacks(element, 'the list "vertex_indices"');
    const cornerUvs = this.keepsUvs ? lists[records.list("texcoord")] : undefined;
    const texture = records.number("texnumber");
    const color = this.hasVertexColors ? undefined : records.numbersNamed(...COLORS);

    mesh.reserveTriangles(element.count);
    records.forEach(body, () => {
      if (corners.length < 3) {
        return this.warn(
          "faces with under three corners are passed over",
          "Only polygons are drawn.",
        );
      }
      checkCornerCount(corners.length);
      for (const vertex of corners) this.checkVertex(vertex);
      const uvs = cornerUvs?.length === 2 * corners.length ? this.addUvs(cornerUvs) : undefined;
      const copies = color && corners.map((vertex) => this.addCopy(vertex, records, color));
      this.addFace(corners, texture < 0 ? 0 : numbers[texture], uvs, copies);
    });
  }

  /** In a triangle strip each vertex makes a triangle with the two before it. -1 starts a new one. */
  private readStrips(records: Records, body: PlyBody): void {
    const property = records.list(...CORNERS);
    if (property < 0) throw lacks(records.element, 'the list "vertex_indices"');
    let [older, newer, count] = [NONE, NONE, 0];
    const take = (vertex: number): void => {
      if (vertex === -1) return void (count = 0);
      this.checkVertex(vertex);
      if (count >= 2) this.addFace(count % 2 ? [newer, older, vertex] : [older, newer, vertex], 0);
      [older, newer, count] = [newer, vertex, count + 1];
    };
    records.stream = { property, take };
    records.forEach(body, () => take(-1));
  }

  private addFace(corners: number[], texture: number, ownUvs?: number[], vertices = corners): void {
    const { mesh, nones } = this;
    checkTriangleCount((this.triangles += corners.length - 2));
    while (nones.length < corners.length) nones.push(NONE);
    const normals = mesh.normals.length > 0 ? corners : nones;
    const uvs = ownUvs ?? (this.hasVertexUvs ? corners : undefined);
    const material = uvs && this.materials[texture];
    mesh.addFace({ vertices, normals, uvs: this.keepsUvs ? (uvs ?? nones) : undefined }, material);
  }

  /** A scanner writes NaN where it saw nothing, which is harmless until a face uses it. */
  private checkVertex(vertex: number): void {
    if (!(Number.isInteger(vertex) && vertex >= 0 && vertex < this.vertexCount)) {
      const advice = `They are counted from 0, and there are ${spelled(this.vertexCount)}.`;
      throw new FormatError(`there is no vertex ${vertex}`, advice);
    }
    const { array } = this.mesh.positions;
    if (!Number.isFinite(array[3 * vertex] + array[3 * vertex + 1] + array[3 * vertex + 2])) {
      throw new FormatError(`the position of the vertex ${vertex} is not finite`, EXPORT_AGAIN);
    }
  }

  /** A mesh has colours only at its vertices, so a coloured face gets vertices of its own. */
  private addCopy(vertex: number, records: Records, color: readonly number[]): number {
    const { positions, colors } = this.mesh;
    while (colors.length < positions.length) colors.push(NaN);
    for (let axis = 0; axis < 3; axis++) positions.push(positions.array[3 * vertex + axis]);
    this.addColor(records, color);
    return positions.length / 3 - 1;
  }

  /** Integers run up to 255, or 65,535 if they are that wide and get that far. Floats run to 1 or 255. */
  private addColor({ numbers, element }: Records, color: readonly number[]): void {
    const isGiven = color.every((index) => Number.isFinite(numbers[index]));
    if (!isGiven) this.warn("colours that are NaN are passed over", "They count as white.");
    for (const index of color) {
      const value = isGiven ? numbers[index] : NaN;
      const { type } = element.properties[index];
      const isFraction = type.startsWith("float") && !(value >= 2);
      const full = isFraction ? 1 : value > 255 ? 65_535 : 255;
      this.fullColor = Math.max(this.fullColor, full);
      this.mesh.colors.push(value);
    }
  }

  /** Adds pairs of u and v, and gives their indices. */
  private addUvs(coordinates: readonly number[]): number[] {
    const first = this.mesh.uvs.length / 2;
    for (const coordinate of coordinates) this.addUvCoordinate(coordinate);
    return Array.from({ length: coordinates.length / 2 }, (_, corner) => first + corner);
  }

  private addUvCoordinate(value: number): void {
    this.mesh.uvs.push(Number.isFinite(value) ? value : 0);
  }
}

function lacks({ name, line }: Element, what: string): FormatError {
  return new FormatError(`the element "${name}" needs ${what}`, EXPORT_AGAIN, { line });
}
