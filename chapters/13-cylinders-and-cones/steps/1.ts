// A thicket of endless cylinders. They have no localIntersect yet, so this asks for their walls.
import { scaling } from "../../../src/math/transformations";
import { vector } from "../../../src/math/tuple";
import { Cylinder } from "../../../src/shapes/cylinder";
import { INK, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

const LEANS = [0.25, -0.3, 0.1, 1.25, -0.15, 0.35];

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const poles = range(LEANS.length).map((index) => {
      const leaning = scaling(0.36, 1, 0.36).rotateZ(LEANS[index]);
      return new Cylinder({ transform: leaning.translate(1.35 * index - 3.4, 0, index % 3) });
    });
    const toLight = vector(-0.6, 0.5, -0.7).normalize();
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      let [nearest, seen] = [Infinity, INK];
      for (const [index, pole] of poles.entries()) {
        const localRay = ray.transform(pole.inverse);
        const t = Math.min(...pole.wallCrossings(localRay));
        if (t >= nearest) continue;

        const normal = pole.normalToWorld(pole.wallNormalAt(localRay.position(t)));
        const brightness = 0.25 + 0.8 * Math.max(normal.dot(toLight), 0);
        [nearest, seen] = [t, sunset(index / (poles.length - 1)).times(brightness)];
      }
      return seen;
    };
  },
};
