// Project 6: a lit ball.
//
// Bring your loop over from project 5. Where a ray has a hit, find the point, the normal there and
// the direction to the eye, and let `lighting` choose the pixel's colour. Both vectors must have
// length 1.
//
//     npx rtc-kit render projects/06-lit-ball.ts    draws it into out/, once chapter 6 passes
//     npx rtc-kit solution project 6                shows one way to do it
//
// Harder:
// - Add a dim blue light on the other side: call `lighting` for each light, and add the colours.
// - Draw a row of balls, with a shininess of 2, 10, 50 and 250. Which is rubber, and which china?
// - Shade it as a cartoon: round the cosine of the light's angle to one of three levels.
import { Canvas, color, hit, intersections, lighting, point } from "../../../src";
import { PointLight, Ray, Sphere } from "../../../src";

const canvas = new Canvas(300, 300);
const eye = point(0, 0, -5);
// The wall stands at z = 0, with its centre at (0, 0, 0), and is 2.6 units wide.
const pixelSize = 2.6 / canvas.width;

const ball = new Sphere({ material: { color: color(0.95, 0.45, 0.2), shininess: 60 } });
const light = new PointLight(point(-6, 7, -7), color(1, 0.95, 0.85));

// Your loops over y and x go here. So far, there is one pixel, and no light falls on it.
canvas.writePixel(150, 150, ball.material.color);

// The default export is the picture.
export default canvas;
