import { noSuchItem } from "../../src/obj/obj-file";
import { NONE } from "../meshes/mesh";
import { placed } from "../support/format-error";
import { numberIn } from "../support/statements";
import type { Face, MeshBuilder } from "./mesh-builder";
import { NumberList } from "./number-list";

/** The faces of an OBJ file. They are kept until its end, because their vertices may come later. */
export class PendingFaces {
  /** For each face its line, its count of corners, and then a vertex and a normal for each corner. */
  readonly numbers = new NumberList(Int32Array);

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
      numbers.push(numberOf(first < 0 ? field : field.slice(0, first), mesh.positions, "vertex"));
      numbers.push(normal === "" ? NONE : numberOf(normal, mesh.normals, "normal"));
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
        face.vertices[corner] = checked(array[at++], this.mesh.positions, "vertex", line);
        face.normals[corner] = checked(array[at++], this.mesh.normals, "normal", line);
      }
      visit(face);
    }
  }
}

type Triples = NumberList<Float64Array>;

/** In the file 1 is the first, and -1 is the latest. In a mesh 0 is the first. */
function numberOf(field: string, items: Triples, what: string): number {
  const index = numberIn(field);
  const number = index < 0 ? items.length / 3 + index : index - 1;
  if (number >= 0 && number === (number | 0)) return number;
  throw noSuchItem(what, index, items.length / 3);
}

function checked(number: number, items: Triples, what: string, line: number): number {
  if (3 * number < items.length) return number;
  throw placed(noSuchItem(what, number + 1, items.length / 3), { line });
}
