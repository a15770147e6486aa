// Balls of flat triangles.
import { Triangle } from "../../../src/shapes/triangle";
import { balls } from "./balls";

export const picture = balls(([p1, p2, p3]) => new Triangle(p1, p2, p3));
