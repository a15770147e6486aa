import type { Color } from "../../src/image/color";
import type { World } from "../../src/scene/world";
import type { Ray } from "../../src/shapes/ray";
import { toTriple } from "../flight/pose";
import type { Amount, RayKind, RayNode } from "./ray-node";
import type { Slot } from "./slots";

// Past this many rays of one sample, those after the usual bounces are traced but not kept.
const MOST_RAYS = 2000;
const USUAL_DEPTH = 6;

export const channelsOf = (color?: Color): number[] =>
  [color?.red, color?.green, color?.blue].map(Number);

/** Stands between a tracer's functions and their callers, and keeps the rays that they cast. */
export class RayRecorder {
  /** The first ray of each sample. */
  readonly roots: RayNode[] = [];
  /** The ray that is being traced or shaded. */
  node: RayNode | undefined;
  /** The one that was begun last, as the tracer has it. */
  ray: Ray | undefined;
  world: World | undefined;
  /** How many watched calls are under way. */
  depth = 0;
  private count = 0;
  private readonly watched: Slot[] = [];

  constructor(
    private readonly slotNamed: (name: string) => Slot | undefined,
    readonly show: (value: unknown) => string,
  ) {}

  /** `spy` takes the function's place. Its `run` calls the function, with other arguments if it is given any. */
  watch<Args extends unknown[], Result>(
    name: string,
    spy: (run: (...others: unknown[]) => Result, ...args: Args) => Result,
  ): void {
    const slot = this.slotNamed(name);
    if (!slot) return;
    const call = (receiver: unknown, args: unknown[]): Result => {
      this.depth++;
      try {
        return slot.original.apply(receiver, args) as Result;
      } finally {
        this.depth--;
      }
    };
    this.watched.push(slot);
    slot.set(function (...args) {
      return spy((...others) => call(this, others.length > 0 ? others : args), ...(args as Args));
    });
  }

  stop(): void {
    for (const slot of this.watched.splice(0)) slot.set(slot.original);
  }

  /** Without a `parent` it begins a sample. */
  begin(kind: RayKind, ray: Ray | undefined, parent?: RayNode): RayNode {
    const node: RayNode = {
      kind,
      ray: ray && { origin: toTriple(ray.origin), direction: toTriple(ray.direction) },
      shadows: [],
      amounts: {},
      weight: 1,
      facts: ray ? [["ray", this.show(ray)]] : [],
      branches: [],
    };
    this.count = parent ? this.count + 1 : 0;
    // Each bounce is three watched calls deep.
    if (this.count < MOST_RAYS || this.depth < 3 * USUAL_DEPTH)
      (parent?.branches ?? this.roots).push(node);
    this.ray = ray;
    return (this.node = node);
  }

  note(label: string, value: string): void {
    this.node?.facts.push([label, value]);
  }

  add(amount: Amount, numbers: readonly number[]): void {
    if (!this.node) return;
    const before = this.node.amounts[amount];
    this.node.amounts[amount] = numbers.map((each, index) => each + (before?.[index] ?? 0));
  }

  /** Keeps the shadow rays that `run` casts, but none of its facts or light: the caller sums those up. */
  inBrief<Result>(run: () => Result): Result {
    const { node } = this;
    if (!node) return run();
    const [{ length }, { light }] = [node.facts, node.amounts];
    const result = run();
    node.facts.length = length;
    node.amounts.light = light;
    return result;
  }
}
