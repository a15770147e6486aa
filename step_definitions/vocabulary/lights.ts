import { AreaLight } from "../../src/soft-lights/area-light";
import { PointLight } from "../../src/shading/point-light";
import { Random } from "../../src/soft-lights/random";
import { SpotLight } from "../../src/soft-lights/spot-light";
import { smoothstep } from "../../src/soft-lights/smoothstep";
import { intensityAt, softLighting } from "../../src/soft-lights/soft-lighting";
import * as a from "../notation/kinds";
import { instanceOf, takes, type Functions } from "../notation/signatures";

const { NUMBER: N, POINT: P, VECTOR: V, COLOR } = a;

export const LIGHT_FUNCTIONS: Functions = {
  point_light: takes([P, COLOR], (point, intensity) => new PointLight(point, intensity)),
  area_light: [
    takes([P, V, V, COLOR], (...args) => new AreaLight(...args)),
    takes(
      [P, V, N, V, N, COLOR],
      (corner, uEdge, usteps, vEdge, vsteps, intensity) =>
        new AreaLight(corner, uEdge, vEdge, intensity, { usteps, vsteps }),
    ),
  ],
  spot_light: [
    takes([P, P, COLOR], (...args) => new SpotLight(...args)),
    takes(
      [P, P, N, N, COLOR],
      (position, target, innerAngle, angle, intensity) =>
        new SpotLight(position, target, intensity, { innerAngle, angle }),
    ),
  ],
  random_sequence: takes([N], (seed) => new Random(seed)),

  point_on_light: takes([instanceOf("area light", AreaLight), N, N], (light, u, v) =>
    light.pointOnLight(u, v),
  ),
  smoothstep: takes([N, N, N], smoothstep),
  falloff_at: takes([instanceOf("spotlight", SpotLight), P], (light, point) =>
    light.falloffAt(point),
  ),
  intensity_at: takes([a.LIGHT, P, a.WORLD], intensityAt),
  soft_lighting: takes([a.WORLD, a.COMPUTATIONS, a.LIGHT], softLighting),
};
