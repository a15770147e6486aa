// One wavy ring, stored in grids of 6, 12 and 24 voxels a side.
import { FieldShape } from "../../../src/implicit/field-shape";
import { VolumeField } from "../../../src/implicit/volume-field";
import { Voxels } from "../../../src/implicit/voxels";
import { scaling } from "../../../src/math/transformations";
import { paint } from "../../common/materials";
import { CORAL, GOLD, TEAL } from "../../common/palette";
import { onStage } from "./stage";

function ring(side: number): Voxels {
  return Voxels.build(side, side, side, (...place) => {
    const [x, y, z] = place.map((count) => (2 * (count + 0.5)) / side - 1);
    const thickness = 0.29 + 0.06 * Math.cos(7 * Math.atan2(y, x));
    return 0.5 + 2 * (thickness - Math.hypot(Math.hypot(x, y) - 0.62, z));
  });
}

export const picture = onStage(() =>
  [6, 12, 24].map(
    (side, place) =>
      new FieldShape(new VolumeField(ring(side)), {
        transform: scaling(1.1, 1.1, 1.1).translate(2.55 * (place - 1), 1, 0),
        material: paint([TEAL, CORAL, GOLD][place]),
        // So coarse a surface shadows itself in ways that depend on your EPSILON.
        castsShadow: side > 6,
      }),
  ),
);
