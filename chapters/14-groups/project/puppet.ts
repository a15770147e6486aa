// Project 14: a puppet with joints.
//
// Build a figure from nested groups: a robot, a desk lamp, a spider. Give each joint a group, with
// the joint at that group's origin, and put everything beyond the joint inside it. Then one rotation
// bends a whole limb. A shape can have only one parent, so write a function for each part.
//
//     npx rtc-kit render projects/14-puppet.ts    draws it into out/, once chapter 14 passes
//     npx rtc-kit solution project 14             shows one way to do it
//
// Harder:
// - Make the angles parameters, and line up several puppets in different poses and colours.
// - Stand each one on the floor, whatever its pose, with the help of parentSpaceBounds().min.y.
// - Write a part that contains smaller copies of itself: a fern, a snowflake, a coral.
import { Camera, color, Cube, Cylinder, Group, Plane, point, PointLight } from "../../../src";
import { rotationZ, scaling, Sphere, translation, vector, viewTransform } from "../../../src";
import { World, type Shape } from "../../../src";

/** A joint at the origin, and a bone that hangs 1 below it. */
function bone(): Shape[] {
  return [
    new Sphere({ transform: scaling(0.2, 0.2, 0.2) }),
    new Cylinder({ transform: scaling(0.12, 1, 0.12), minimum: -1, maximum: 0 }),
  ];
}

// Turn first, about the joint. Then move the joint to its place on the parent.
const forearm = new Group({ transform: rotationZ(1.2).translate(0, -1, 0), children: bone() });
const arm = new Group({
  transform: rotationZ(0.9).translate(0.8, 0.6, 0),
  children: [...bone(), forearm],
});
const puppet = new Group({
  transform: translation(0, 2, 0),
  material: { color: color(0.95, 0.35, 0.3) },
  children: [new Cube({ transform: scaling(0.6, 0.8, 0.4) }), arm],
});

const world = new World({
  lights: [new PointLight(point(-5, 9, -10), color(1, 1, 1))],
  objects: [new Plane(), puppet],
});
const [from, to, up] = [point(0, 4, -12), point(0, 2, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.8, { transform: viewTransform(from, to, up) });

export default { camera, world };
