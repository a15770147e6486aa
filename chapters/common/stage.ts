import { Camera, type CameraOptions } from "../../runtime/rendering/camera";
import type { Color } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { point, vector } from "../../src/math/tuple";
import { GradientPattern } from "../../src/patterns/gradient";
import { viewTransform } from "../../src/scene/view-transform";
import { World, type WorldOptions } from "../../src/scene/world";
import type { MaterialOptions } from "../../src/shading/material";
import { PointLight } from "../../src/shading/point-light";
import { Sphere } from "../../src/shapes/sphere";
import type { ScenePicture } from "./picture";

type Position = [x: number, y: number, z: number];

interface View extends CameraOptions {
  from: Position;
  to: Position;
  fieldOfView: number;
}

/** A picture of 800 × 450 pixels, taken of what `contents` makes. */
export function scene(
  { from, to, fieldOfView, ...options }: View,
  contents: () => WorldOptions,
): ScenePicture {
  return {
    kind: "scene",
    width: 800,
    height: 450,
    build(width, height) {
      const transform = viewTransform(point(...from), point(...to), vector(0, 1, 0));
      const camera = new Camera(width, height, fieldOfView, { ...options, transform });
      return { camera, world: new World(contents()) };
    },
  };
}

/** The same at 480 × 270 pixels, for a scene that is slow to draw. */
export function pathScene(view: () => View, contents: () => WorldOptions): ScenePicture {
  const build: ScenePicture["build"] = (...size) => scene(view(), contents).build(...size);
  return { kind: "scene", width: 480, height: 270, build };
}

/** A sphere whose lowest point is at this position. */
export function ballAt([x, y, z]: Position, radius: number, material: MaterialOptions): Sphere {
  const transform = scaling(radius, radius, radius).translate(x, y + radius, z);
  return new Sphere({ transform, material });
}

export function pointLight(position: Position, intensity: Color): PointLight {
  return new PointLight(point(...position), intensity);
}

/** @deprecated Use `pointLight`. A picture that you edited before an update may still import this. */
export const lamp = pointLight;

/** From chapter 10 on: a dome that ambient light alone colours. It fades from `low` at its very bottom to `high`. */
export function sky(low: Color, high: Color, radius: number, height: number): Sphere {
  const upwards = scaling(2.02, 1, 1).rotateZ(Math.PI / 2);
  const pattern = new GradientPattern(low, high, { transform: upwards.translate(0, -1.01, 0) });
  return new Sphere({
    transform: scaling(radius, height, radius),
    material: { pattern, ambient: 0.85, diffuse: 0, specular: 0 },
  });
}
