// Writes the chapter's model, a tube tied in a trefoil knot, as the text of an OBJ file.
import { point, vector, type Point, type Vector } from "../../src/math/tuple";
import { range } from "../common/palette";

// In metres, as a scanner would give it. Its triangles are far smaller than EPSILON in area.
const SIZE = 0.01;
const THICKNESS = 0.48 * SIZE;
const GROUPS = 20;

function spine(turns: number): Point {
  const angle = 2 * Math.PI * turns;
  const x = Math.sin(angle) + 2 * Math.sin(2 * angle);
  const y = Math.cos(angle) - 2 * Math.cos(2 * angle);
  return point(SIZE * x, SIZE * y, -SIZE * Math.sin(3 * angle));
}

/** The directions straight out from the spine, all round it. */
function ring(turns: number, sides: number): Vector[] {
  const along = spine(turns + 0.001).minus(spine(turns - 0.001));
  const out = along.cross(vector(0, 0, 1)).normalize();
  const up = out.cross(along).normalize();
  return range(sides).map((side) => {
    const angle = (2 * Math.PI * side) / sides;
    return out.times(Math.cos(angle)).plus(up.times(Math.sin(angle)));
  });
}

/** The faces are four-sided, and come in groups so that most can be ruled out by their boxes. */
export function knotObj(rings: number, sides: number, withNormals: boolean): string {
  const lines = ["# A trefoil knot"];
  for (const index of range(rings)) {
    for (const normal of ring(index / rings, sides)) {
      const { x, y, z } = spine(index / rings).plus(normal.times(THICKNESS));
      lines.push(`v  ${x} ${y} ${z}`, `vn ${normal.x} ${normal.y} ${normal.z}`);
    }
  }

  const corner = (index: number, side: number): string => {
    const number = (index % rings) * sides + (side % sides) + 1;
    return withNormals ? `${number}//${number}` : `${number}`;
  };
  for (const i of range(rings)) {
    lines.push(`g part${Math.floor((i * GROUPS) / rings)}`);
    for (const s of range(sides)) {
      lines.push(
        `f ${corner(i, s)} ${corner(i + 1, s)} ${corner(i + 1, s + 1)} ${corner(i, s + 1)}`,
      );
    }
  }
  return lines.join("\n");
}
