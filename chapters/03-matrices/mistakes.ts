import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the fourth column is left out",
    step: 1,
    slug: "no-fourth-column",
    blame: "rowTimes",
    edits: [["math/matrix.ts", "cells[at + 3] * w", "(at === 12 ? w : 0)"]],
  },
  {
    name: "the product is the wrong way round",
    step: 2,
    slug: "wrong-way-round",
    blame: "Matrix.times",
    edits: [
      [
        "math/matrix.ts",
        "this.at(row, k) * other.at(k, column)",
        "other.at(row, k) * this.at(k, column)",
      ],
    ],
  },
  {
    name: "the inverse is not transposed",
    step: 4,
    slug: "not-transposed",
    blame: "Matrix.inverse",
    edits: [["math/matrix.ts", "this.cofactor(column, row)", "this.cofactor(row, column)"]],
  },
];
