import { Accelerator } from "../../src/bvh/accelerator";
import type { World } from "../../src/scene/world";
import type { Shape } from "../../src/shapes/shape";
import { revisionOf } from "./watched-lists";

declare module "../../src/scene/world" {
  interface World {
    cache: AcceleratorCache | undefined;
  }
}

/** The accelerator of the world's objects. It is built anew after any change to them. */
export function worldAccelerator(world: World): Accelerator {
  // Every ray comes through here, so the check for a fresh cache must be cheap.
  const { cache } = world;
  return (cache?.revision === revisionOf(world) ? cache : refreshed(world)).accelerator;
}

function refreshed(world: World): AcceleratorCache {
  const objects = [...world.objects];
  const cache = world.cache?.holds(objects) ? world.cache : new AcceleratorCache(objects);
  cache.revision = revisionOf(world);
  return (world.cache = cache);
}

export class AcceleratorCache {
  readonly accelerator: Accelerator;
  /** The `revisionOf` the world when this was last found to hold. */
  revision = -1;
  private readonly changedAt: readonly number[];

  constructor(private readonly shapes: readonly Shape[]) {
    this.accelerator = new Accelerator(shapes);
    this.changedAt = shapes.map(({ changedAt }) => changedAt);
  }

  /** Whether it was built from exactly these shapes, and none has changed since. */
  holds(shapes: readonly Shape[]): boolean {
    const isSame = (shape: Shape, index: number): boolean =>
      shape === this.shapes[index] &&
      shape.place === index &&
      shape.changedAt === this.changedAt[index];
    return shapes.length === this.shapes.length && shapes.every(isSame);
  }
}
