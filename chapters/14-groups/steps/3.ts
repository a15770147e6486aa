// A ball, a cone, a leaning cylinder and a turned cube, each in its own parentSpaceBounds.
import { scaling } from "../../../src/math/transformations";
import { Cone } from "../../../src/shapes/cone";
import { Cube } from "../../../src/shapes/cube";
import { Cylinder } from "../../../src/shapes/cylinder";
import { Sphere } from "../../../src/shapes/sphere";
import { paint } from "../../common/materials";
import { CORAL, GOLD, SKY, TEAL } from "../../common/palette";
import { boxed } from "./boxed";

export const picture = boxed(
  () => [
    new Sphere({ transform: scaling(1.1, 1.1, 1.1).translate(-4.2, 0, 0), material: paint(CORAL) }),
    new Cone({
      transform: scaling(0.9, 2, 0.9).translate(-1.3, 0.5, 0),
      minimum: -1,
      maximum: 0.5,
      closed: true,
      material: paint(GOLD),
    }),
    new Cylinder({
      transform: scaling(0.5, 1.3, 0.5).rotateZ(-0.45).translate(1.35, 0, 0),
      minimum: -1,
      maximum: 1,
      closed: true,
      material: paint(TEAL),
    }),
    new Cube({
      transform: scaling(0.65, 0.65, 0.65).rotateY(0.5).rotateX(-0.4).translate(4, 0, 0),
      material: paint(SKY),
    }),
  ],
  (shape) => shape.parentSpaceBounds(),
);
