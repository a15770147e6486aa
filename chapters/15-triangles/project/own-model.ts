// Project 15: a model of your choosing.
//
// Find an OBJ file, export one from a modelling program, or write a program that makes one. Read it
// with your own parser. It may be of any size and anywhere, so use its bounds to scale it to a height
// that suits you, and to stand it on the floor in front of the camera. Start with a few thousand
// faces at most: until chapter 17, a ray that enters a group's box tries every face in it.
//
//     npx rtc-kit render projects/15-own-model.ts    draws it into out/, once chapter 15 passes
//     npx rtc-kit solution project 15                shows one way to do it
//
// Harder:
// - Write the text of an OBJ file yourself: spin an outline round the y axis, for a vase or a pawn.
// - Make your model of glass.
// - Smooth a model that has no normals: give each vertex the average normal of the faces around it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Camera, color, Material, objToGroup, parseObjFile, Plane, point } from "../../../src";
import { PointLight, scaling, translation, vector, viewTransform, World } from "../../../src";

const path = join(__dirname, "../../../scenes/models/crate.obj");
const model = objToGroup(parseObjFile(readFileSync(path, "utf8")));
model.material = new Material({ color: color(0.95, 0.6, 0.25) });

// This suits only the crate. Work out a transform for any model, from model.bounds.
model.transform = translation(0, 1, 0);

const world = new World({
  lights: [new PointLight(point(-5, 9, -10), color(1, 1, 1))],
  objects: [new Plane(), model],
});
const [from, to, up] = [point(3, 4, -8), point(0, 1, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.7, { transform: viewTransform(from, to, up) });

export default { camera, world };
