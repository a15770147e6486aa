// Writes a scene in POV-Ray's language, so that both programs can draw it.
import * as rt from "../../src";
import { DEFAULT_DEPTH } from "../../src/scene/color-at";
import { NONE, type Mesh } from "../../runtime/meshes/mesh";
import { RoundShape } from "../../src/shapes/round-shape";
import { interiorOf, surfaceOf } from "./surfaces";
import { matrix, rgb, xyz } from "./values";

// POV-Ray's cylinders and cones must end somewhere.
const FAR = 1e4;

export function povOf({ camera, world }: rt.Scene): string {
  const ambient = world.lights.reduce((sum, { intensity }) => sum.plus(intensity), rt.BLACK);
  const settings = `assumed_gamma 1 max_trace_level ${DEFAULT_DEPTH + 1} ambient_light ${rgb(ambient)}`;
  const view = `direction -z right ${-2 * camera.halfWidth}*x up ${2 * camera.halfHeight}*y`;
  return [
    `#version 3.7; global_settings{${settings}}`,
    `camera{location 0 ${view} ${matrix(camera.inverse)}}`,
    ...world.lights.map(
      (light) => `light_source{${xyz(light.position)} rgb ${rgb(light.intensity)}}`,
    ),
    ...world.objects.map(objectOf),
  ].join("\n");
}

function objectOf(shape: rt.Shape): string {
  const placing = matrix(shape.transform);
  if (shape instanceof rt.Group || shape instanceof rt.Csg) {
    const operation = shape instanceof rt.Csg ? shape.operation.replace("union", "merge") : "union";
    const inside = shape instanceof rt.Csg ? interiorOf(shape.material) : "";
    return `${operation}{${shape.children.map(objectOf).join("\n")} ${inside} ${placing}}`;
  }
  const shadow = shape.castsShadow ? "" : "no_shadow";
  return `object{${outlineOf(shape)} ${surfaceOf(shape.material)} ${shadow} ${placing}}`;
}

function outlineOf(shape: rt.Shape): string {
  if (shape instanceof rt.Sphere) return "sphere{0,1}";
  if (shape instanceof rt.Plane) return "plane{y,0}";
  if (shape instanceof rt.Cube) return "box{-1,1}";
  if (shape instanceof rt.Model) return meshOf(shape.mesh);
  if (shape instanceof RoundShape) return roundShapeOf(shape);
  if (shape instanceof rt.Triangle)
    return `triangle{${[shape.p1, shape.p2, shape.p3].map(xyz).join()}}`;
  throw new Error(`POV-Ray has no ${shape.constructor.name}`);
}

function roundShapeOf(shape: RoundShape): string {
  const [low, high] = [Math.max(shape.minimum, -FAR), Math.min(shape.maximum, FAR)];
  const open = shape.closed ? "" : "open";
  if (shape instanceof rt.Cylinder) return `cylinder{${low}*y,${high}*y,1 ${open}}`;

  const cone = (from: number, to: number): string =>
    `cone{${from}*y,${Math.abs(from)},${to}*y,${Math.abs(to)} ${open}}`;
  return low < 0 && high > 0 ? `union{${cone(low, 0)} ${cone(0, high)}}` : cone(low, high);
}

/** The whole mesh gets one material. */
function meshOf({ data }: Mesh): string {
  const list = (name: string, numbers: Float64Array | Int32Array): string => {
    const count = numbers.length / 3;
    const triples = Array.from(
      { length: count },
      (_, i) => `<${numbers.subarray(3 * i, 3 * i + 3).join()}>`,
    );
    return `${name}{${count},${triples.join(",\n")}}`;
  };
  const isSmooth = !data.normalNumbers.includes(NONE);
  return `mesh2{${[
    list("vertex_vectors", data.positions),
    isSmooth ? list("normal_vectors", data.normals) : "",
    list("face_indices", data.vertexNumbers),
    isSmooth ? list("normal_indices", data.normalNumbers) : "",
  ].join("\n")}}`;
}
