import { Accelerator } from "../../src/bvh/accelerator";
import type { World } from "../../src/scene/world";
import type { Shape } from "../../src/shapes/shape";
import { shapeClock } from "./extensions";

declare module "../../src/scene/world" {
  interface World {
    cache: AcceleratorCache | undefined;
  }
}

/** The accelerator of the world's objects. It is built anew after any change to them. */
export function worldAccelerator(world: World): Accelerator {
  // Every ray comes through here, so the check for a fresh cache must be cheap.
  const { cache } = world;
  return (cache?.isFreshFor(world) ? cache : refreshed(world)).accelerator;
}

function refreshed(world: World): AcceleratorCache {
  const cache = world.cache?.holds(world.objects)
    ? world.cache
    : new AcceleratorCache(world.objects);
  cache.markFreshFor(world);
  return (world.cache = cache);
}

export class AcceleratorCache {
  readonly accelerator: Accelerator;
  private readonly shapes: readonly Shape[];
  private readonly changedAt: readonly number[];
  /** The world's own array, which a caller may have kept and added to. */
  private objects: readonly Shape[];
  private revision = -1;
  private checkedAt = -1;

  constructor(objects: readonly Shape[]) {
    this.accelerator = new Accelerator(objects);
    this.objects = objects;
    this.shapes = [...objects];
    this.changedAt = objects.map(({ changedAt }) => changedAt);
  }

  isFreshFor({ revision }: World): boolean {
    const isUntouched = this.revision === revision && this.checkedAt === shapeClock.time;
    return isUntouched && this.objects.length === this.shapes.length;
  }

  markFreshFor(world: World): void {
    this.objects = world.objects;
    this.revision = world.revision;
    this.checkedAt = shapeClock.time;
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
