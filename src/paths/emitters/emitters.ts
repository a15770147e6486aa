// Given in chapter 23.
import { Model } from "../../../runtime/meshes/model";
import { emissiveTrianglesOf } from "../../../runtime/support/emissive-triangles";
import type { SkyTable } from "../../../runtime/support/sky-table";
import { BLACK } from "../../image/color";
import type { Matrix } from "../../math/matrix";
import { identity } from "../../math/transformations";
import { point, vector } from "../../math/tuple";
import type { World } from "../../scene/world";
import type { MaterialOptions } from "../../shading/material";
import { Composite } from "../../shapes/composite";
import { Group } from "../../shapes/group";
import type { Shape } from "../../shapes/shape";
import { Sphere } from "../../shapes/sphere";
import { brightnessOf } from "../../textures/color-math";
import { DiscreteDistribution } from "../sampling/discrete-distribution";
import { DeltaEmitter } from "./delta-emitter";
import { emitsLight, type Emitter, type ShapeEmitter } from "./emitter";
import { MeshEmitter } from "./mesh-emitter";
import { SkyEmitter } from "./sky-emitter";
import { SphereEmitter } from "./sphere-emitter";

/** This fraction of the picks ignores power, for a weak light may be the nearest. */
const EVEN_PICKS = 0.2;

/** The emitters of a world. Infinite shapes and an even sky are found by BSDF sampling alone. */
export class Emitters {
  /** The world's lights, and then its emissive shapes. */
  readonly all: Emitter[];
  /** Picks one of `all`, mostly in proportion to its power. */
  readonly byPower: DiscreteDistribution;
  readonly sky: SkyEmitter | undefined;
  private readonly byShape = new Map<Shape, ShapeEmitter>();
  private readonly indices: ReadonlyMap<Emitter, number>;

  constructor(world: World, skyTable?: SkyTable) {
    this.all = world.lights.map((light) => new DeltaEmitter(light));
    for (const shape of world.objects) this.add(shape);
    this.indices = new Map(this.all.map((emitter, index) => [emitter, index]));
    this.sky = skyTable && new SkyEmitter(skyTable);

    // The world's lights do not fade with distance, so their power is not comparable with a shape's.
    this.byPower = new DiscreteDistribution([
      ...weightsOf(world.lights.map(({ intensity }) => Math.abs(brightnessOf(intensity)))),
      ...weightsOf([...this.byShape.values()].map(powerOf)),
    ]);
  }

  /** The probability with which `byPower` picks this one of `all`. */
  probabilityOf(emitter: Emitter): number {
    return this.byPower.probability(this.indices.get(emitter) ?? 0);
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

/** Weights whose mean is 1. */
function weightsOf(powers: readonly number[]): number[] {
  const mean = powers.reduce((sum, power) => sum + power, 0) / powers.length;
  if (!(mean > 0 && mean < Infinity)) return powers.map(() => 1);
  return powers.map((power) => EVEN_PICKS + ((1 - EVEN_PICKS) * power) / mean);
}

/** Area times brightness. A curved shape counts as its bounding sphere. */
function powerOf(emitter: ShapeEmitter): number {
  if (emitter instanceof MeshEmitter) return emitter.power;
  const { radius, shape } = emitter as SphereEmitter;
  const brightest = emissiveMaterialsOf(shape).reduce(
    (most, { emission = BLACK }) => Math.max(most, brightnessOf(emission)),
    0,
  );
  return 4 * Math.PI * radius * radius * brightest;
}

export function isEmissive(shape: Shape): boolean {
  return emissiveMaterialsOf(shape).length > 0;
}

function emissiveMaterialsOf(shape: Shape): MaterialOptions[] {
  if (shape instanceof Composite) return shape.children.flatMap(emissiveMaterialsOf);
  if (!(shape instanceof Model)) return emitsLight(shape.material) ? [shape.material] : [];
  const own = [shape.material, ...shape.mesh.data.materials].filter(emitsLight);
  return shape.instances ? [...own, ...emissiveMaterialsOf(shape.instances)] : own;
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
