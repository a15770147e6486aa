// The same balls, with the normal of a true sphere at every corner.
import { SmoothTriangle } from "../../../src/shapes/smooth-triangle";
import { balls } from "./balls";

// They cast no shadows, since those on their outlines would depend on how you find the over point.
export const picture = balls(
  ([p1, p2, p3], [n1, n2, n3]) =>
    new SmoothTriangle(p1, p2, p3, n1, n2, n3, { castsShadow: false }),
);
