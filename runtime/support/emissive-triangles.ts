// The emissive triangles of the shapes that are made of flat faces.
import type { Color } from "../../src/image/color";
import { point, type Point } from "../../src/math/tuple";
import { emitsLight } from "../../src/paths/emitters/emitter";
import { Cube } from "../../src/shapes/cube";
import type { Shape } from "../../src/shapes/shape";
import { Triangle } from "../../src/shapes/triangle";
import { brightnessOf } from "../../src/textures/color-math";
import { hasMaps } from "../meshes/mesh-material";
import { Model } from "../meshes/model";
import { intersectsAs } from "./intersector";

export interface EmissiveTriangles {
  readonly count: number;
  /** One of a triangle's three vertices, in the shape's object space. */
  corner(triangle: number, which: number): Point;
  brightness(triangle: number): number;
  /** Its emission, if that is the same at every point and on both sides. */
  evenRadiance(triangle: number): Color | undefined;
  /** The `brightness` of the triangle that a hit is on. An emission map makes no difference to it. */
  brightnessAt(object: Shape): number;
}

// Two triangles for each face. The three bits of a corner's number are its x, y and z.
const CUBE = [
  0, 2, 6, 0, 6, 4, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 3, 7, 2, 7, 6, 0, 1, 3, 0, 3, 2, 4, 5, 7,
  4, 7, 6,
];

/** Undefined for a curved shape. */
export function emissiveTrianglesOf(shape: Shape): EmissiveTriangles | undefined {
  if (shape instanceof Model) return trianglesOfModel(shape);

  const { emission, oneSided } = shape.material;
  const isChanged = shape instanceof Triangle && !intersectsAs(shape, Triangle);
  const level = brightnessOf(emission);
  const uniform = {
    brightness: () => level,
    brightnessAt: () => level,
    evenRadiance: () => (oneSided || isChanged ? undefined : emission),
  };
  if (shape instanceof Triangle) {
    const corners = [shape.p1, shape.p2, shape.p3];
    return { count: 1, corner: (_, which) => corners[which], ...uniform };
  }
  if (shape.constructor !== Cube) return undefined;
  const corners = CUBE.map((bits) =>
    point(bits & 1 ? 1 : -1, bits & 2 ? 1 : -1, bits & 4 ? 1 : -1),
  );
  return {
    count: corners.length / 3,
    corner: (triangle, which) => corners[3 * triangle + which],
    ...uniform,
  };
}

function trianglesOfModel(model: Model): EmissiveTriangles {
  const { mesh } = model;
  const { vertexNumbers } = mesh.data;
  const corner = (number: number, which: number): Point =>
    mesh.vertex(vertexNumbers[3 * number + which]);

  // Real files often have duplicate faces. A ray sees one of them, so only one may emit.
  const seen = new Set<string>();
  const numbers: number[] = [];
  for (let number = 0; number < mesh.triangleCount; number++) {
    if (!emitsLight(model.materialOf(number))) continue;
    const vertices = [0, 1, 2].map((which) => corner(number, which));
    const key = vertices
      .map(({ x, y, z }) => `${x} ${y} ${z}`)
      .sort()
      .join();
    if (!seen.has(key)) numbers.push(number);
    seen.add(key);
  }
  return {
    count: numbers.length,
    corner: (triangle, which) => corner(numbers[triangle], which),
    brightness: (triangle) => brightnessOf(model.materialOf(numbers[triangle]).emission),
    evenRadiance(triangle) {
      // A subclass, such as TinyRender's, may change what its hits show.
      if (model.constructor !== Model) return undefined;
      const material = model.materialOf(numbers[triangle]);
      const isOneSided = material.oneSided || model.material.oneSided;
      return hasMaps(material) || isOneSided ? undefined : material.emission;
    },
    brightnessAt: ({ place }) => brightnessOf(model.materialOf(place).emission),
  };
}
