// Slices at z = 0 through four fields. Each band is a tenth of a unit of distance.
import { BoxField, CapsuleField, SphereField, TorusField } from "../../../src/implicit/primitives";
import { point, vector } from "../../../src/math/tuple";
import { CORAL, CREAM, GOLD, INK, mix, NAVY, SKY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const fields = [
      [new SphereField(0.553), new BoxField(vector(0.803, 0.423, 1))],
      [
        new TorusField(0.75, 0.353),
        new CapsuleField(point(-0.6, -0.2, 0), point(0.6, 0.2, 0), 0.3),
      ],
    ];
    const [across, down, pixel] = [width / 2, height / 2, 6.4 / width];

    return (x, y) => {
      if (Math.abs(x + 0.5 - across) < 1 || Math.abs(y + 0.5 - down) < 1) return INK;
      const field = fields[Math.floor(y / down)][Math.floor(x / across)];
      const [right, up] = [((x + 0.5) % across) - across / 2, down / 2 - ((y + 0.5) % down)];
      const distance = field.distanceAt(point(right * pixel, up * pixel, 0));

      if (Math.abs(distance) < 0.018) return CREAM;
      const band = Math.floor(10 * Math.abs(distance));
      const tint = distance < 0 ? mix(CORAL, GOLD, band / 5) : mix(SKY, NAVY, band / 13);
      return tint.times(band % 2 ? 0.82 : 1);
    };
  },
};
