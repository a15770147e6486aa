// Finds the few transparent shapes that a point may be in, without casting a ray.
import { BLACK } from "../../src/image/color";
import { Moving } from "../../src/lens/moving";
import { point, type Point } from "../../src/math/tuple";
import { transmittance } from "../../src/reflectance/absorption";
import type { World } from "../../src/scene/world";
import type { Material } from "../../src/shading/material";
import { BoundingBox } from "../../src/shapes/bounding-box";
import { Composite } from "../../src/shapes/composite";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { Model } from "../meshes/model";
import { isHalfSpace, isOpen } from "./boundaries";
import { intersectsAs } from "./intersector";
import { revisionOf } from "./watched-lists";

type Test = (material: Material) => boolean;

interface Leaf {
  readonly box: BoundingBox;
  readonly shape: Shape;
}

type Node = Leaf | { readonly box: BoundingBox; readonly halves: readonly Node[] };

const NONE: readonly Shape[] = [];
const AXES = ["x", "y", "z"] as const;

/** A tree of the boxes of a world's solids that have a material which passes a test. */
export class MediaIndex {
  readonly revision: number;
  /** Whether any of the solids moves while the shutter is open. */
  hasMotion = false;
  private readonly root: Node | undefined;

  constructor(
    world: World,
    private readonly test: Test,
  ) {
    this.revision = revisionOf(world);
    const leaves = world.objects.flatMap((shape) => this.leavesOf(shape));
    this.root = leaves.length > 0 ? treeOf(leaves, 0) : undefined;
  }

  get isEmpty(): boolean {
    return !this.root;
  }

  /** The solids that may hold the point. */
  around(p: Point): readonly Shape[] {
    return this.root ? shapesAround(p, this.root) : NONE;
  }

  private leavesOf(shape: Shape): Leaf[] {
    if (!this.passes(shape)) return [];
    if (shape instanceof Composite && !isOneSolid(shape)) {
      return shape.children.flatMap((child) => this.leavesOf(child));
    }
    if (shape instanceof Model && shape.instances && shape.mesh.triangleCount === 0) {
      return this.leavesOf(shape.instances);
    }
    if (isOpen(shape) && !isHalfSpace(shape)) return [];

    this.hasMotion ||= moves(shape);
    const box = shape instanceof Model ? this.boundsInModel(shape) : shape.bounds;
    return [{ shape, box: isOpen(shape) ? everywhere() : inWorldSpace(box, shape) }];
  }

  private passes(shape: Shape): boolean {
    if (shape instanceof Composite) return shape.children.some((child) => this.passes(child));
    if (shape instanceof Model && shape.instances && this.passes(shape.instances)) return true;
    const isInMesh = shape instanceof Model && shape.mesh.data.materials.some(this.test);
    return isInMesh || this.test(shape.material);
  }

  /** A model may be a whole room with one glass in it. */
  private boundsInModel(model: Model): BoundingBox {
    const { mesh } = model;
    if (mesh.data.materials.length === 0 || model.instances) return model.bounds;

    const { positions, vertexNumbers } = mesh.data;
    const min = [Infinity, Infinity, Infinity];
    const max = [-Infinity, -Infinity, -Infinity];
    for (let corner = 0; corner < vertexNumbers.length; corner++) {
      if (!this.test(model.materialOf(Math.floor(corner / 3)))) continue;
      for (let axis = 0; axis < 3; axis++) {
        const value = positions[3 * vertexNumbers[corner] + axis];
        min[axis] = Math.min(min[axis], value);
        max[axis] = Math.max(max[axis], value);
      }
    }
    return new BoundingBox(point(min[0], min[1], min[2]), point(max[0], max[1], max[2]));
  }
}

// Fields with symbols for keys are not copied to other threads, so each makes its own.
const TRANSPARENT = Symbol("transparent");
const ABSORBING = Symbol("absorbing");
type Indexed = World & { [TRANSPARENT]?: MediaIndex; [ABSORBING]?: MediaIndex };

export function transparentSolidsOf(world: Indexed): MediaIndex {
  const known = world[TRANSPARENT];
  if (known?.revision === revisionOf(world)) return known;
  return (world[TRANSPARENT] = new MediaIndex(world, ({ transparency }) => transparency > 0));
}

export function absorbingSolidsOf(world: Indexed): MediaIndex {
  const known = world[ABSORBING];
  if (known?.revision === revisionOf(world)) return known;
  const absorbs: Test = ({ transparency, absorption }) =>
    transparency > 0 && !!absorption && knowsAbsorption();
  return (world[ABSORBING] = new MediaIndex(world, absorbs));
}

/** A learner's tracer from before chapter 22 draws tinted glass as clear, and must not fail on it. */
function knowsAbsorption(): boolean {
  try {
    transmittance(BLACK, 0);
    return true;
  } catch (error) {
    if (error instanceof Error && error.name === "NotWrittenError") return false;
    throw error;
  }
}

function shapesAround(p: Point, node: Node): readonly Shape[] {
  if (!node.box.containsPoint(p)) return NONE;
  if ("shape" in node) return isBesideSphere(p, node.shape) ? NONE : [node.shape];
  const first = shapesAround(p, node.halves[0]);
  const second = shapesAround(p, node.halves[1]);
  return first === NONE ? second : second === NONE ? first : [...first, ...second];
}

/** Every hit on the outside of a glass ball is in its box, and need cast no ray for that. */
function isBesideSphere(p: Point, shape: Shape): boolean {
  if (!intersectsAs(shape, Sphere)) return false;
  const { x, y, z } = shape.worldToObject(p);
  return x * x + y * y + z * z > 1;
}

function isOneSolid(shape: Composite): boolean {
  return shape["solidOfChildren"](shape) === shape;
}

function moves(shape: Shape): boolean {
  const holdsMotion = (each: Shape): boolean =>
    each instanceof Moving || (each instanceof Composite && each.children.some(holdsMotion));
  const isCarried = ({ parent }: Shape): boolean =>
    parent !== undefined && (parent instanceof Moving || isCarried(parent));
  return holdsMotion(shape) || isCarried(shape);
}

function inWorldSpace(box: BoundingBox, { transform, parent }: Shape): BoundingBox {
  const moved = box.transform(transform);
  if (!parent) return moved;
  return inWorldSpace(parent instanceof Moving ? parent.motion.sweep(moved) : moved, parent);
}

function everywhere(): BoundingBox {
  const { min, max } = BoundingBox.empty();
  return new BoundingBox(max, min);
}

function treeOf(leaves: Leaf[], depth: number): Node {
  if (leaves.length === 1) return leaves[0];
  const axis = AXES[depth % 3];
  leaves.sort((a, b) => a.box.min[axis] - b.box.min[axis] || 0);
  const middle = leaves.length >> 1;
  const halves = [leaves.slice(0, middle), leaves.slice(middle)].map((half) =>
    treeOf(half, depth + 1),
  );
  return { box: halves[0].box.plusBox(halves[1].box), halves };
}
