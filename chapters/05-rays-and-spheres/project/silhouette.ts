// Project 5: your first ray tracer.
//
// An eye looks at a ball, through a wall of pixels. For each pixel, find the point of the wall that
// is at its centre, and make a ray from the eye towards that point. If the ray hits the ball,
// colour the pixel. A canvas's y runs down, while the world's runs up.
//
//     npx rtc-kit render projects/05-silhouette.ts    draws it into out/, once chapter 5 passes
//     npx rtc-kit solution project 5                  shows one way to do it
//
// Harder:
// - Build a face or an animal from several spheres, each with a colour of its own.
// - Colour each pixel by its hit's t, with near bright and far dark.
// - Smooth the jagged edge: cast four rays through each pixel, and average their colours.
import { Canvas, color, hit, intersections, point, Ray, Sphere, translation } from "../../../src";

const canvas = new Canvas(300, 300);
const eye = point(0, 0, -5);
// The wall stands at z = 0, with its centre at (0, 0, 0), and is 4 units wide.
const pixelSize = 4 / canvas.width;

// It is up and to the right, so you will notice if your picture is mirrored or upside down.
const ball = new Sphere({ transform: translation(0.6, 0.6, 0) });

// Your loops over y and x go here. So far, there is one pixel, and no ray.
canvas.writePixel(150, 150, color(1, 0.4, 0.3));

// The default export is the picture.
export default canvas;
