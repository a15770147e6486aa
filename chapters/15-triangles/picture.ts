// One knot twice over: with flat triangles, and with a normal at every corner.
import { objToGroup, parseObjFile } from "../../src/obj/obj";
import { color, type Color } from "../../src/image/color";
import { Material } from "../../src/shading/material";
import { rotationX, scaling } from "../../src/math/transformations";
import type { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import { chalk, paint } from "../common/materials";
import { CORAL, NAVY, TEAL } from "../common/palette";
import { pointLight, scene } from "../common/stage";
import { knotObj } from "./knot";

function knot(text: string, x: number, turn: number, tint: Color): Group {
  const model = objToGroup(parseObjFile(text));
  model.transform = scaling(58, 58, 58).rotateY(turn).translate(x, 0, 0);
  model.material = new Material({ ...paint(tint), diffuse: 0.9, shininess: 50 });
  return model;
}

export const picture = scene({ from: [0, 0, -12], to: [0, -0.25, 0], fieldOfView: 0.72 }, () => ({
  lights: [pointLight([-5, 7, -11], color(1, 0.97, 0.92))],
  objects: [
    knot(knotObj(60, 6, false), -2.1, 0.3, TEAL),
    knot(knotObj(80, 8, true), 2.1, -0.3, CORAL),
    new Plane({
      transform: rotationX(-Math.PI / 2).translate(0, 0, 1.3),
      material: { ...chalk(NAVY), ambient: 0.45 },
    }),
  ],
}));
