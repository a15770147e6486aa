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
  // Every ray comes through here, so the usual answer must take no time.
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

  /** Whether it was built of just these shapes, as they are now. */
  holds(shapes: readonly Shape[]): boolean {
    const isSame = (shape: Shape, place: number): boolean =>
      shape === this.shapes[place] &&
      shape.place === place &&
      shape.changedAt === this.changedAt[place];
    return shapes.length === this.shapes.length && shapes.every(isSame);
  }
}
