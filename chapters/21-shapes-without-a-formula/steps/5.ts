// A box minus a ball, two drops in a smooth union, and a stack of rings by repetition.
import { CombinedField, SmoothUnion } from "../../../src/implicit/combined";
import { FieldShape } from "../../../src/implicit/field-shape";
import { PlacedField } from "../../../src/implicit/placed";
import { BoxField, SphereField, TorusField } from "../../../src/implicit/primitives";
import { RepeatedField } from "../../../src/implicit/repeated";
import { rotationY, scaling, translation } from "../../../src/math/transformations";
import { vector } from "../../../src/math/tuple";
import { paint } from "../../common/materials";
import { CORAL, GOLD, TEAL } from "../../common/palette";
import { onStage } from "./stage";

export const picture = onStage(() => {
  const box = new BoxField(vector(0.9, 0.9, 0.9), 0.1);
  const cage = new CombinedField("difference", box, new SphereField(1.12));
  const small = new PlacedField(
    new SphereField(),
    scaling(0.45, 0.45, 0.45).translate(0.3, 1.45, 0),
  );
  const drops = new SmoothUnion(new SphereField(0.8), small, 0.7);
  const rings = new RepeatedField(new TorusField(0.65, 0.15), vector(0, 0.42, 0), 6);
  return [
    new FieldShape(cage, {
      transform: rotationY(0.3).translate(-2.4, 0.9, 0),
      material: paint(TEAL),
    }),
    new FieldShape(drops, { transform: translation(0.2, 0.8, 0), material: paint(CORAL) }),
    new FieldShape(rings, { transform: translation(2.6, 0.15, 0), material: paint(GOLD) }),
  ];
});
