import { scaling } from "../../../src/math/transformations";
import { Cube } from "../../../src/shapes/cube";

/** Three cubes in a row, each turned another way. */
export function tumblingCubes(): Cube[] {
  const turns = [
    [0.75, -0.5],
    [-0.6, 0.5],
    [2.3, 0.5],
  ];
  return turns.map(([round, over], index) => {
    const turned = scaling(0.78, 0.78, 0.78).rotateY(round).rotateX(over);
    return new Cube({ transform: turned.translate(2.55 * (index - 1), 0, 0) });
  });
}
