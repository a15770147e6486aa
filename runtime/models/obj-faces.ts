import { noSuchItem } from "../../src/obj/obj-file";
import { NONE } from "../meshes/mesh";
import { placed } from "../support/format-error";
import { numberIn } from "../support/statements";
import type { Face, MeshBuilder } from "./mesh-builder";
import { NumberList } from "./number-list";

const INVALID = NONE - 1;

/** The faces of an OBJ file. They are kept until its end, because their vertices may come later. */
export class PendingFaces {
  /** For each face its line, its count of corners, and then a vertex and a normal for each corner. */
  readonly numbers = new NumberList(Int32Array);
  /** Of the first face that `forEach` found to name a normal that the file lacks. */
  lineOfMissingNormal: number | undefined = undefined;

  constructor(private readonly mesh: MeshBuilder) {}

  /** `fields` are the keyword, and corners such as "7", "7/2", "7//4" or "7/2/4". */
  add(fields: readonly string[], line: number): void {
    const { numbers, mesh } = this;
    numbers.push(line);
    numbers.push(fields.length - 1);
    for (let corner = 1; corner < fields.length; corner++) {
      const field = fields[corner];
      const first = field.indexOf("/");
      const second = first < 0 ? first : field.indexOf("/", first + 1);
      const normal = second < 0 ? "" : field.slice(second + 1);
      numbers.push(vertexNumberOf(first < 0 ? field : field.slice(0, first), mesh.positions));
      numbers.push(normal === "" ? NONE : numberOf(numberIn(normal), mesh.normals));
    }
  }

  /** Calls `visit` for the faces that were added while `numbers.length` went from `start` to `end`. */
  forEach(start: number, end: number, visit: (face: Face) => void): void {
    const { array } = this.numbers;
    const face = { vertices: [0], normals: [0] };
    for (let at = start; at < end;) {
      const line = array[at++];
      const count = array[at++];
      if (count !== face.vertices.length) face.vertices.length = face.normals.length = count;
      for (let corner = 0; corner < count; corner++) {
        face.vertices[corner] = checked(array[at++], this.mesh.positions, line);
        face.normals[corner] = this.normalOrNone(array[at++], line);
      }
      visit(face);
    }
  }

  private normalOrNone(number: number, line: number): number {
    if (number !== INVALID && 3 * number < this.mesh.normals.length) return number;
    this.lineOfMissingNormal ??= line;
    return NONE;
  }
}

type Triples = NumberList<Float64Array>;

/** In the file 1 is the first, and -1 is the latest. In a mesh 0 is the first. */
function numberOf(index: number, items: Triples): number {
  const number = index < 0 ? items.length / 3 + index : index - 1;
  return number >= 0 && number === (number | 0) ? number : INVALID;
}

function vertexNumberOf(field: string, positions: Triples): number {
  const index = numberIn(field);
  const number = numberOf(index, positions);
  if (number === INVALID) throw noSuchItem("vertex", index, positions.length / 3);
  return number;
}

function checked(number: number, positions: Triples, line: number): number {
  if (3 * number < positions.length) return number;
  throw placed(noSuchItem("vertex", number + 1, positions.length / 3), { line });
}
