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

/** The emitters of a world. The sky and infinite shapes are found by BSDF sampling alone. */
export class Emitters {
  readonly all: Emitter[];
  private readonly byShape = new Map<Shape, ShapeEmitter>();

  constructor(world: World) {
    this.all = world.lights.map((light) => new DeltaEmitter(light));
    for (const shape of world.objects) this.add(shape);
  }

  /** The emitter that this surface belongs to, if any. */
  of(shape: Shape): ShapeEmitter | undefined {
    return this.byShape.get(shape) ?? (shape.parent && this.of(shape.parent));
  }

  private add(shape: Shape): void {
    if (shape instanceof Group) return shape.children.forEach((child) => this.add(child));
    if (shape instanceof Model && shape.instances) this.add(shape.instances);

    const emitter = isEmissive(shape) ? emitterOf(shape) : undefined;
    if (!emitter) return;
    this.all.push(emitter);
    this.byShape.set(shape, emitter);
  }
}

export function isEmissive(shape: Shape): boolean {
  if (shape instanceof Composite) return shape.children.some(isEmissive);
  if (shape instanceof Model && shape.instances && isEmissive(shape.instances)) return true;
  const materials = shape instanceof Model ? shape.mesh.data.materials : [];
  return emitsLight(shape.material) || materials.some(emitsLight);
}

function emitterOf(shape: Shape): ShapeEmitter | undefined {
  const toWorld = toWorldOf(shape);
  const triangles = emissiveTrianglesOf(shape);
  if (triangles) {
    const emitter = new MeshEmitter(shape, triangles, toWorld);
    return emitter.power > 0 ? emitter : undefined;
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

/** The most that the matrix lengthens a vector, by Gershgorin's bound: exact if it has no shear. */
function greatestStretch(matrix: Matrix): number {
  const axes = [vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)].map((axis) =>
    matrix.timesTuple(axis),
  );
  const sums = axes.map((one) => axes.reduce((sum, other) => sum + Math.abs(one.dot(other)), 0));
  return Math.sqrt(Math.max(...sums));
}
