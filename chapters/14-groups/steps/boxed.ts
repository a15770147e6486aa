// Draws shapes with their boxes: a veil where a ray meets a box, and a line along each edge.
import { color } from "../../../src/image/color";
import { point, vector } from "../../../src/math/tuple";
import { Camera } from "../../../src/scene/camera";
import { viewTransform } from "../../../src/scene/view-transform";
import { colorAt } from "../../../src/scene/color-at";
import { intersectWorld, World } from "../../../src/scene/world";
import type { BoundingBox } from "../../../src/shapes/bounding-box";
import { hit } from "../../../src/shapes/intersections";
import type { Ray } from "../../../src/shapes/ray";
import type { Shape } from "../../../src/shapes/shape";
import { checkBox } from "../../../src/shapes/slab";
import { CREAM, INK, mix, NAVY, SKY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight } from "../../common/stage";

const LINE_WIDTH = 0.04;

/** A point of a box's surface is on an edge if it is at a limit on two axes. */
function isOnEdge({ min, max }: BoundingBox, ray: Ray, t: number): boolean {
  const p = ray.position(t);
  const atLimit = (["x", "y", "z"] as const).filter(
    (axis) => Math.min(p[axis] - min[axis], max[axis] - p[axis]) < LINE_WIDTH,
  );
  return atLimit.length >= 2;
}

export function boxed(shapes: () => Shape[], boxOf: (shape: Shape) => BoundingBox): Picture {
  return {
    kind: "painting",
    ...STEP_SIZE,
    painter(width, height) {
      const objects = shapes();
      const boxes = objects.map(boxOf);
      const lights = [pointLight([-3, 12, -14], color(1.1, 1.08, 1.05))];
      const world = new World({ objects, lights, bruteForce: true });
      const transform = viewTransform(point(4, 5, -16), point(0.2, -0.1, 0), vector(0, 1, 0));
      const camera = new Camera(width, height, 0.63, { transform });

      return (x, y) => {
        const ray = camera.rayForPixel(x, y);
        const nearest = hit(intersectWorld(world, ray));
        let shade = nearest ? colorAt(world, ray) : mix(INK, NAVY, y / height);
        for (const box of boxes.filter((each) => each.intersects(ray))) {
          const { tmin, tmax } = checkBox(ray, box.min, box.max);
          const unhidden = (nearest?.t ?? Infinity) + LINE_WIDTH;
          if (!nearest) shade = mix(shade, SKY, 0.18);
          if (tmax < unhidden && isOnEdge(box, ray, tmax)) shade = mix(shade, CREAM, 0.3);
          if (tmin < unhidden && isOnEdge(box, ray, tmin)) shade = mix(shade, CREAM, 0.85);
        }
        return shade;
      };
    },
  };
}
