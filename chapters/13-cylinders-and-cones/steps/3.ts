// Three cuts of the same double cone: across its tip, below it, and above it with a cap of radius 3.
import { scaling } from "../../../src/math/transformations";
import { Cone } from "../../../src/shapes/cone";
import { chalk } from "../../common/materials";
import { CORAL, GOLD, TEAL } from "../../common/palette";
import { onTheTable } from "./table";

export const picture = onTheTable(() => [
  new Cone({
    transform: scaling(0.9, 1.3, 0.9).translate(-2.9, 1.3, 0),
    minimum: -1,
    maximum: 1,
    material: chalk(CORAL),
  }),
  new Cone({
    transform: scaling(1, 2.6, 1).translate(-0.5, 2.6, 0),
    minimum: -1,
    maximum: 0,
    material: chalk(GOLD),
  }),
  new Cone({
    transform: scaling(0.45, 0.9, 0.45).translate(2.4, -0.9, 0),
    minimum: 1,
    maximum: 3,
    closed: true,
    material: chalk(TEAL),
  }),
]);
