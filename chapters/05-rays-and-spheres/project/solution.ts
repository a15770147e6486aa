// Project 5, one way to do it: the ball, and more spheres that make a chick of it.
import { Canvas, color, hit, intersections, point, Ray, scaling, Sphere } from "../../../src";
import type { Color, Matrix, Shape } from "../../../src";

const canvas = new Canvas(300, 300);
const eye = point(0, 0, -5);
const pixelSize = 4 / canvas.width;

const colors = new Map<Shape, Color>();
function add(transform: Matrix, tint: Color): void {
  colors.set(new Sphere({ transform }), tint);
}
add(scaling(1.15, 0.95, 0.9).translate(-0.2, -0.45, 0), color(1, 0.78, 0.2));
add(scaling(0.65, 0.65, 0.65).translate(0.55, 0.7, 0), color(1, 0.86, 0.35));
add(scaling(0.6, 0.3, 0.1).rotateZ(0.4).translate(-0.35, -0.4, -1), color(0.93, 0.6, 0.15));
add(scaling(0.35, 0.12, 0.12).translate(1.25, 0.65, 0), color(0.96, 0.34, 0.28));
add(scaling(0.08, 0.08, 0.08).translate(0.65, 0.75, -0.7), color(0.05, 0.05, 0.1));
const spheres = [...colors.keys()];

for (let y = 0; y < canvas.height; y++) {
  for (let x = 0; x < canvas.width; x++) {
    // The half goes to the pixel's centre. The canvas's y runs down, and the wall's runs up.
    const wallX = (x + 0.5 - canvas.width / 2) * pixelSize;
    const wallY = (canvas.height / 2 - (y + 0.5)) * pixelSize;
    const ray = new Ray(eye, point(wallX, wallY, 0).minus(eye).normalize());

    const nearest = hit(intersections(spheres.flatMap((sphere) => sphere.intersect(ray))));
    canvas.writePixel(x, y, (nearest && colors.get(nearest.object)) ?? color(0.1, 0.16, 0.34));
  }
}

export default canvas;
