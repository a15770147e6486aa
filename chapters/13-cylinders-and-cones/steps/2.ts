// An open tube, a closed can, a pipe on its side and a pile of coins: all the same cylinder.
import { scaling, translation } from "../../../src/math/transformations";
import { Cylinder } from "../../../src/shapes/cylinder";
import { chalk } from "../../common/materials";
import { CORAL, CREAM, GOLD, range, TEAL } from "../../common/palette";
import { onTheTable } from "./table";

export const picture = onTheTable(() => [
  new Cylinder({
    transform: translation(-2.7, 0, 0.6),
    minimum: 0,
    maximum: 2,
    material: chalk(CORAL),
  }),
  new Cylinder({
    transform: translation(-0.1, 0, 1),
    minimum: 0,
    maximum: 2,
    closed: true,
    material: chalk(TEAL),
  }),
  new Cylinder({
    transform: scaling(0.6, 1, 0.6)
      .rotateX(Math.PI / 2)
      .rotateY(0.55)
      .translate(2.7, 0.6, 0.4),
    minimum: -1.2,
    maximum: 1.2,
    material: chalk(CREAM),
  }),
  ...range(3).map(
    (index) =>
      new Cylinder({
        transform: scaling(0.6, 0.16, 0.6).translate(0.4 + 0.17 * index, 0.16 * index, -1.7),
        minimum: 0,
        maximum: 1,
        closed: true,
        material: chalk(GOLD),
      }),
  ),
]);
