import { Ray } from "../../src/shapes/ray";
import { point } from "../../src/math/tuple";

/** Until there is a camera: rays from an eye at z = -10 through a wall at z = 0, 8 units wide. */
export function pinhole(width: number, height: number): (x: number, y: number) => Ray {
  const eye = point(0, 0, -10);
  const pixel = 8 / width;
  return (x, y) => {
    const onWall = point((x + 0.5 - width / 2) * pixel, (height / 2 - y - 0.5) * pixel, 0);
    return new Ray(eye, onWall.minus(eye).normalize());
  };
}
