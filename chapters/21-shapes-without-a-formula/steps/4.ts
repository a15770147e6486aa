// The four fields of the last step, as solids.
import { FieldShape } from "../../../src/implicit/field-shape";
import { BoxField, CapsuleField, SphereField, TorusField } from "../../../src/implicit/primitives";
import { rotationX, rotationY, translation } from "../../../src/math/transformations";
import { point, vector } from "../../../src/math/tuple";
import { paint } from "../../common/materials";
import { CORAL, GOLD, PLUM, TEAL } from "../../common/palette";
import { onStage } from "./stage";

export const picture = onStage(() => [
  new FieldShape(new SphereField(0.7), {
    transform: translation(-2.9, 0.7, -0.4),
    material: paint(CORAL),
  }),
  new FieldShape(new BoxField(vector(0.7, 1, 0.7), 0.25), {
    transform: rotationY(0.6).translate(-1.05, 1, 0.4),
    material: paint(TEAL),
  }),
  new FieldShape(new TorusField(0.7, 0.28), {
    transform: rotationX(Math.PI / 2)
      .rotateY(-0.4)
      .translate(1.05, 0.98, -0.4),
    material: paint(GOLD),
  }),
  new FieldShape(new CapsuleField(point(2.7, 0.42, -0.4), point(3.1, 1.9, 0.4), 0.42), {
    material: paint(PLUM),
  }),
]);
