import { color } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { point, vector, type Point } from "../../src/math/tuple";
import { emitsLight } from "../../src/paths/emitters/emitter";
import { viewTransform } from "../../src/scene/view-transform";
import { World } from "../../src/scene/world";
import { PointLight } from "../../src/shading/point-light";
import { Sphere } from "../../src/shapes/sphere";
import type { Mesh } from "../meshes/mesh";
import { MeshMaterial } from "../meshes/mesh-material";
import { Model } from "../meshes/model";
import { fitted, loadMesh, upAxisOf, type MeshReadOptions } from "../models/load-model";
import { Camera } from "../rendering/camera";
import { followsPaths, type IntegratorName } from "../rendering/integrator-names";
import { integratorNamed } from "../rendering/integrators";
import type { Scene } from "./scene";

export interface AutoFrameOptions extends MeshReadOptions {
  /** The model's own upward axis. Default: z for STL and for Blender's PLY, or else y. */
  up?: "y" | "z";
  /** Default: "whitted". */
  integrator?: IntegratorName;
}

export const AUTO_FRAME_SIZE = { width: 800, height: 600 };

const CLAY = { color: color(0.9, 0.78, 0.62), ambient: 0.12, specular: 0.25, shininess: 40 };
const BACKDROP = { color: color(0.1, 0.11, 0.14), ambient: 1, diffuse: 0, specular: 0 };
const SKY = color(0.16, 0.18, 0.23);

// In front, a little to the right and above: near enough to the front to see into a room.
const EYE = point(2.4, 2, -7);
const FRONT = point(0, 0, -4.5);
const MARGIN = 1.12;

/** Reads a model, and gives a scene that frames and lights it for a picture of any size. */
export function loadAutoFramed(
  file: string,
  options: AutoFrameOptions = {},
): (width: number, height: number) => Scene {
  const mesh = fitted(loadMesh(file, options));

  // Models are right-handed and our world is left-handed. Either of these also mirrors.
  const isZUp = (options.up ?? upAxisOf(file)) === "z";
  const transform = isZUp ? scaling(1, 1, -1).rotateX(Math.PI / 2) : scaling(1, 1, -1);
  const model = new Model(mesh, { transform, material: CLAY });

  const integrator = integratorNamed(options.integrator ?? "whitted");
  const lightsItself = followsPaths(integrator.name) && hasOwnLight(mesh);
  const world = lightsItself ? new World({ objects: [model] }) : studioFor(model, integrator.name);
  const eye = lightsItself ? FRONT : EYE;

  // With `up` at right angles to the line of sight, the view does not stretch the picture.
  const sight = point(0, 0, 0).minus(eye);
  const view = viewTransform(eye, point(0, 0, 0), sight.cross(vector(0, 1, 0)).cross(sight));
  const toCamera = view.times(transform);
  const { across, upward } = extentOf(mesh, (vertex) => toCamera.timesTuple(vertex));

  return (width, height) => {
    const longer = Math.max(width, height);
    const half = MARGIN * Math.max((across * longer) / width, (upward * longer) / height);
    const camera = new Camera(width, height, 2 * Math.atan(half), { transform: view, integrator });
    return { world, camera };
  };
}

/**
 * An emissive model is most likely a room, and needs no other light. But an emission map is most
 * likely a few dials or markings on an object.
 */
function hasOwnLight(mesh: Mesh): boolean {
  return mesh.parts
    .flatMap(({ data }) => data.materials)
    .some((each) => emitsLight(each) && !(each instanceof MeshMaterial && each.maps.emissionMap));
}

function studioFor(model: Model, integrator: string): World {
  const key = new PointLight(point(-5, 7, -9), color(0.64, 0.62, 0.58));
  if (integrator !== "whitted") return new World({ objects: [model], lights: [key], sky: SKY });

  const backdrop = new Sphere({ transform: scaling(50, 50, 50), material: BACKDROP });
  const fill = new PointLight(EYE, color(0.42, 0.44, 0.48));
  return new World({ objects: [model, backdrop], lights: [key, fill] });
}

/** How far the model extends from the centre of the image plane, 1 unit in front of the eye. */
function extentOf(
  mesh: Mesh,
  toCamera: (vertex: Point) => Point,
): { across: number; upward: number } {
  let [across, upward] = [0, 0];
  const include = (vertex: Point): void => {
    const { x, y, z } = toCamera(vertex);
    across = Math.max(across, Math.abs(x / z));
    upward = Math.max(upward, Math.abs(y / z));
  };
  for (const number of mesh.data.vertexNumbers) include(mesh.vertex(number));
  mesh.forEachInstancePoint(include);
  return { across, upward };
}
