// The lights that TinyRender's "simple" and "polygonal" make of a model's emissive triangles.
import type { Color } from "../../src/image/color";
import { point, vector, type Point, type Vector } from "../../src/math/tuple";
import { emitsLight } from "../../src/paths/emitters/emitter";
import type { Model } from "../meshes/model";
import { frontOf } from "./model";

/** An emissive triangle, in world space. */
export interface TriangleLight {
  /** The triangle's number in its mesh. */
  readonly number: number;
  readonly corners: readonly Point[];
  readonly normal: Vector;
  /** Whether it emits only on the side of `normal`. */
  readonly isOneSided: boolean;
  readonly emission: Color;
}

/** A point that stands in for an emitter. */
export interface PointSource {
  readonly position: Point;
  readonly intensity: Color;
  /** For each triangle of the mesh, 1 if it is part of that emitter. */
  readonly isOwn: Uint8Array;
}

export function triangleLightsOf(model: Model): TriangleLight[] {
  const lights: TriangleLight[] = [];
  for (let number = 0; number < model.mesh.triangleCount; number++) {
    if (!emitsLight(model.materialOf(number))) continue;
    const triangle = model.triangle(number);
    const { p1, p2, p3, normal, material } = triangle;
    const front = frontOf(triangle);
    lights.push({
      number,
      corners: [p1, p2, p3].map((corner) => model.transform.timesTuple(corner)),
      normal: model.normalToWorld(front ?? normal),
      isOneSided: front !== undefined,
      emission: material.emission,
    });
  }
  return lights;
}

/** At the mean vertex of the model's first emitter. The model has one. */
export function pointSourceOf(model: Model): PointSource {
  const emitter = firstEmitterOf(triangleLightsOf(model));
  const isOwn = new Uint8Array(model.mesh.triangleCount);
  const origin = point(0, 0, 0);
  let sum = vector(0, 0, 0);
  for (const { number, corners } of emitter) {
    isOwn[number] = 1;
    for (const corner of corners) sum = sum.plus(corner.minus(origin));
  }
  const position = origin.plus(sum.times(1 / (3 * emitter.length)));
  return { position, intensity: emitter[0].emission, isOwn };
}

/** A mesh does not keep its file's objects, so this is all that is joined to the first triangle. */
function firstEmitterOf(lights: readonly TriangleLight[]): TriangleLight[] {
  const keyOf = ({ x, y, z }: Point): string => `${x} ${y} ${z}`;
  const byCorner = new Map<string, TriangleLight[]>();
  for (const light of lights.filter(({ emission }) => emission === lights[0].emission)) {
    for (const key of light.corners.map(keyOf)) {
      if (!byCorner.has(key)) byCorner.set(key, []);
      byCorner.get(key)?.push(light);
    }
  }

  // The loop also visits the triangles that it adds.
  const joined = new Set([lights[0]]);
  for (const { corners } of joined) {
    for (const key of corners.map(keyOf)) {
      for (const light of byCorner.get(key) ?? []) joined.add(light);
      byCorner.delete(key);
    }
  }
  return [...joined];
}
