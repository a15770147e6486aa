// Given in chapter 23.
import { Model } from "../../../runtime/meshes/model";
import { emissiveTrianglesOf } from "../../../runtime/support/emissive-triangles";
import type { Matrix } from "../../math/matrix";
import { identity } from "../../math/transformations";
import { point, vector } from "../../math/tuple";
import type { World } from "../../scene/world";
import { Composite } from "../../shapes/composite";
import { Group } from "../../shapes/group";
import type { Shape } from "../../shapes/shape";
import { Sphere } from "../../shapes/sphere";
import { DeltaEmitter } from "./delta-emitter";
import { emitsLight, type Emitter, type ShapeEmitter } from "./emitter";
import { MeshEmitter } from "./mesh-emitter";
import { SphereEmitter } from "./sphere-emitter";

/** All that can be aimed at in a world. The sky and endless shapes are left for bounces to find. */
export class Emitters {
  readonly all: Emitter[];
  private readonly byShape = new Map<Shape, ShapeEmitter>();

  constructor(world: World) {
    this.all = world.lights.map((light) => new DeltaEmitter(light));
    for (const shape of world.objects) this.add(shape);
  }

  /** The lamp that this surface belongs to, if any. */
  of(shape: Shape): ShapeEmitter | undefined {
    return this.byShape.get(shape) ?? (shape.parent && this.of(shape.parent));
  }

  private add(shape: Shape): void {
    if (shape instanceof Group) return shape.children.forEach((child) => this.add(child));

    const lamp = isEmissive(shape) ? emitterOf(shape) : undefined;
    if (!lamp) return;
    this.all.push(lamp);
    this.byShape.set(shape, lamp);
  }
}

export function isEmissive(shape: Shape): boolean {
  if (shape instanceof Composite) return shape.children.some(isEmissive);
  const materials = shape instanceof Model ? shape.mesh.data.materials : [];
  return emitsLight(shape.material) || materials.some(emitsLight);
}

function emitterOf(shape: Shape): ShapeEmitter | undefined {
  const toWorld = toWorldOf(shape);
  const facets = emissiveTrianglesOf(shape);
  if (facets) {
    const lamp = new MeshEmitter(shape, facets, toWorld);
    return lamp.power > 0 ? lamp : undefined;
  }

  const { min, max } = shape.bounds.transform(toWorld);
  const half = max.minus(min).times(0.5);
  if (!Number.isFinite(half.magnitude())) return undefined;
  if (shape.constructor !== Sphere)
    return new SphereEmitter(shape, min.plus(half), half.magnitude());
  return new SphereEmitter(shape, toWorld.timesTuple(point(0, 0, 0)), greatestStretch(toWorld));
}

function toWorldOf(shape: Shape | undefined): Matrix {
  return shape ? toWorldOf(shape.parent).times(shape.transform) : identity();
}

/** No unit vector comes out longer, by Gershgorin's bound. It is exact unless the axes are skewed. */
function greatestStretch(matrix: Matrix): number {
  const axes = [vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)].map((axis) =>
    matrix.timesTuple(axis),
  );
  const sums = axes.map((one) => axes.reduce((sum, other) => sum + Math.abs(one.dot(other)), 0));
  return Math.sqrt(Math.max(...sums));
}
