import type { Warn } from "../formats/warnings";
import { NONE } from "../meshes/mesh";
import { fieldsOf, hasNaN, numberIn, type Statement } from "../support/statements";
import { checkVertexCount } from "./mesh-builder";
import { NumberList } from "./number-list";

/**
 * The "vt" lines of an OBJ file, and which of them each corner has. Most models have no use for
 * them, so they are read in a pass of their own.
 */
export class CornerUvs {
  /** For each corner of each face, in the file's order. */
  private readonly numbers = new NumberList(Int32Array);
  private taken = 0;

  constructor(
    private readonly uvs: NumberList<Float64Array>,
    private readonly warn: Warn,
  ) {}

  read(statement: Statement): void {
    const { text } = statement;
    if (!/^\s*(f|vt)\s/i.test(text)) return;
    const [keyword, ...fields] = fieldsOf(text);
    if (keyword.length === 2) {
      const [u, v = "0"] = hasNaN(statement) ? ["0"] : fields;
      this.uvs.push(numberIn(u));
      this.uvs.push(numberIn(v));
      checkVertexCount(this.uvs.length / 2);
    } else if (fields.length >= 3) {
      for (const corner of fields) this.numbers.push(this.numberOf(corner.split("/")[1]));
    }
  }

  /** The UV indices for the next face, which has `count` corners. */
  take(count: number): Int32Array {
    const face = this.numbers.array.subarray(this.taken, (this.taken += count));
    if (face.every((number) => number >= NONE && 2 * number < this.uvs.length)) return face;

    this.warn('some faces name a "vt" that is not there', "They get no part of the texture.");
    return face.fill(NONE);
  }

  /** In the file 1 is the first, and -1 is the latest. */
  private numberOf(field = ""): number {
    if (field === "") return NONE;
    const index = Number(field);
    const number = index < 0 ? this.uvs.length / 2 + index : index - 1;
    return number >= 0 && number === (number | 0) ? number : NONE - 1;
  }
}
