// Project 6, one way to do it: a warm light in front, and a cool one behind that picks out the rim.
import { Canvas, color, hit, intersections, lighting, point } from "../../../src";
import { PointLight, Ray, Sphere, type Color } from "../../../src";

const canvas = new Canvas(300, 300);
const eye = point(0, 0, -5);
const pixelSize = 2.6 / canvas.width;

const ball = new Sphere({ material: { color: color(0.95, 0.45, 0.2), shininess: 60 } });
const lights = [
  new PointLight(point(-6, 7, -7), color(1, 0.95, 0.85)),
  new PointLight(point(9, -4, 2), color(0.15, 0.45, 1.3)),
];

function colorAlong(ray: Ray): Color {
  const nearest = hit(intersections(ball.intersect(ray)));
  if (!nearest) return color(0.04, 0.05, 0.12);

  const spot = ray.position(nearest.t);
  const normalv = ball.normalAt(spot);
  const eyev = ray.direction.negate();
  return lights
    .map((light) => lighting(ball.material, ball, light, spot, eyev, normalv))
    .reduce((sum, each) => sum.plus(each));
}

for (let y = 0; y < canvas.height; y++) {
  for (let x = 0; x < canvas.width; x++) {
    const wallX = (x + 0.5 - canvas.width / 2) * pixelSize;
    const wallY = (canvas.height / 2 - (y + 0.5)) * pixelSize;
    // A unit direction, so that the eye vector has length 1 too.
    const direction = point(wallX, wallY, 0).minus(eye).normalize();
    canvas.writePixel(x, y, colorAlong(new Ray(eye, direction)));
  }
}

export default canvas;
