// Numbers as POV-Ray's scene language has them.
import type { Color, Matrix, Point, Vector } from "../../src";

export function xyz({ x, y, z }: Point | Vector): string {
  return `<${x},${y},${z}>`;
}

export function rgb({ red, green, blue }: Color): string {
  return `<${red},${green},${blue}>`;
}

/** It is written column by column, without the last row. */
export function matrix(transform: Matrix): string {
  const columns = transform.transpose().rows();
  return `matrix <${columns.flatMap((column) => column.slice(0, 3)).join()}>`;
}
