import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the inverse is not transposed",
    blame: "Matrix.inverse",
    edits: [["math/matrix.ts", "this.cofactor(column, row)", "this.cofactor(row, column)"]],
  },
];
