// Project 2, one way to do it: three fireworks, whose light adds up where the trails cross.
import { Canvas, color, point, vector, type Color, type Point } from "../../../src";

const SPARKS = 90;
const TICKS = 220;

const canvas = new Canvas(400, 300);
const gravity = vector(0, -0.001, 0);

/** Adds light to the pixel that a point of the world is in. */
function glow(position: Point, light: Color): void {
  const [x, y] = [Math.round(position.x), canvas.height - 1 - Math.round(position.y)];
  if (canvas.contains(x, y)) canvas.writePixel(x, y, canvas.pixelAt(x, y).plus(light));
}

function burst(centre: Point, topSpeed: number, tint: Color): void {
  for (let spark = 0; spark < SPARKS; spark++) {
    const angle = (2 * Math.PI * spark) / SPARKS;
    const speed = topSpeed * (0.5 + 0.5 * Math.random());
    let position = centre;
    let velocity = vector(Math.cos(angle), Math.sin(angle), 0).times(speed);

    for (let tick = 0; tick < TICKS; tick++) {
      // The start of a trail has had longest to fade.
      glow(position, tint.times((0.5 * tick) / TICKS));
      position = position.plus(velocity);
      velocity = velocity.plus(gravity);
    }
  }
}

// The night sky, a little lighter towards the ground.
for (let y = 0; y < canvas.height; y++) {
  const sky = color(0.06, 0.06, 0.2).times(0.3 + y / canvas.height);
  for (let x = 0; x < canvas.width; x++) canvas.writePixel(x, y, sky);
}
burst(point(200, 190, 0), 0.55, color(1, 0.7, 0.25));
burst(point(80, 120, 0), 0.33, color(1, 0.25, 0.35));
burst(point(320, 130, 0), 0.36, color(0.25, 0.7, 1));

export default canvas;
