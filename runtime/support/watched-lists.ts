// Notices in-place edits of a world's objects and a group's children, so that no cache outlives them.
// An array cannot report a write, so a caller gets a Proxy of it, which can.
import type { World } from "../../src/scene/world";
import type { Group } from "../../src/shapes/group";
import type { Shape } from "../../src/shapes/shape";
import { shapeClock } from "./extensions";

type OnEdit = (removed: readonly (Shape | undefined)[]) => void;

// Fields with symbols for keys are not copied to other threads.
const COPY = Symbol("copy");
const CHECKED_AT = Symbol("checked at");
type Watched = World & { [COPY]?: readonly Shape[]; [CHECKED_AT]?: number };

const proxies = new WeakMap<Shape[], Shape[]>();
const originals = new WeakMap<Shape[], Shape[]>();
/** The world that is being drawn, if any. */
let drawn: World | undefined;

/** What `world.objects` gives for the world's own array. */
export function watchedObjects(world: Watched, list: Shape[]): Shape[] {
  if (world === drawn || world[COPY]) return list;
  return proxies.get(list) ?? watch(list, () => shapeClock.time++);
}

/**
 * The array for a world to keep, when it is assigned `list`. The caller still has the bare array, so
 * it can only be compared with a copy.
 */
export function adoptObjects(world: Watched, list: Shape[]): Shape[] {
  const original = originals.get(list);
  world[COPY] = original ? undefined : [...list];
  world.revision++;
  return original ?? list;
}

/** What `group.children` gives. An edit sets the parents, as `addChild` and `removeChildren` do. */
export function watchedChildren(group: Group, list: Shape[]): Shape[] {
  if (drawn) return list;
  return proxies.get(list) ?? watchChildren(group, list);
}

/** A number that rises with any change to which shapes the world has, or to where they are. */
export function revisionOf(world: Watched): number {
  // Every ray comes through here, so the usual case must be cheap.
  return world === drawn ? world.revision : checkedRevisionOf(world);
}

function checkedRevisionOf(world: Watched): number {
  if (world[COPY]) compareWithCopy(world, world[COPY]);
  if (world[CHECKED_AT] !== shapeClock.time) {
    world[CHECKED_AT] = shapeClock.time;
    world.revision++;
  }
  return world.revision;
}

/** Runs `draw`, which must not edit the world, with bare arrays and no comparing. */
export function whileDrawing<T>(world: World, draw: () => T): T {
  revisionOf(world);
  const before = drawn;
  drawn = world;
  try {
    return draw();
  } finally {
    drawn = before;
  }
}

function compareWithCopy(world: World, copy: readonly Shape[]): void {
  const list = world.objects;
  let same = 0;
  while (same < copy.length && copy[same] === list[same]) same++;
  if (same < copy.length || same < list.length) adoptObjects(world, list);
}

function watchChildren(group: Group, list: Shape[]): Shape[] {
  const isCurrent = (): boolean => group["members"] === list;
  const onEdit: OnEdit = (removed) => {
    if (!isCurrent()) return;
    for (const child of removed) if (child && !list.includes(child)) child.parent = undefined;
    group["changed"]();
  };
  const beforeAdding = (child: Shape): void => {
    if (isCurrent() && child.parent !== group) group["adopt"](child);
  };
  return watch(list, onEdit, beforeAdding);
}

function watch(list: Shape[], onEdit: OnEdit, beforeAdding?: (shape: Shape) => void): Shape[] {
  const values = (): Iterator<Shape> => list.values();
  const proxy = new Proxy(list, {
    // A loop over the bare array is several times as fast.
    get: (_, key): unknown => (key === Symbol.iterator ? values : Reflect.get(list, key)),
    set(_, key, value: Shape | number) {
      const removed = key === "length" ? list.slice(Number(value)) : [Reflect.get(list, key)];
      if (typeof value === "object") beforeAdding?.(value);
      const isDone = Reflect.set(list, key, value);
      onEdit(removed);
      return isDone;
    },
    deleteProperty(_, key) {
      const removed = [Reflect.get(list, key)];
      const isDone = Reflect.deleteProperty(list, key);
      onEdit(removed);
      return isDone;
    },
  });
  proxies.set(list, proxy);
  originals.set(proxy, list);
  return proxy;
}
