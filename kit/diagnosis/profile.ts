// Measures what a picture costs on one variant of the tracer, from a few of its pixels.
import type { Picture } from "../../chapters/common/picture";
import type { Load } from "../properties/enable";
import type { AnyFunction } from "./slots";
import type { Watched, Watcher } from "./variants";

type Pixels = typeof import("../../runtime/rendering/pixel");

/** How often one function calls another, and how much work is done within those calls. */
export interface Edge {
  count: number;
  work: number;
}

/** Stands for the function that is called, where a loop goes round. */
export const LOOP = "";

// In calls. A turn of a loop is cheaper, and the engine makes a getter or `at` cost nothing.
const WORK_OF_A_TURN = 0.2;
const FREE = "Matrix.at";

/** Counts calls. Unlike time, they are the same in every run and on every machine. */
export class CallCounts implements Watcher {
  /** By caller, and then by the function that is called. */
  readonly edges = new Map<string, Map<string, Edge>>();
  work = 0;
  /** How many calls of the whole picture each call stands for. */
  weight = 1;
  private running = new Map<string, Edge>();

  wrapperOf({ name, kind }: Watched): ReturnType<Watcher["wrapperOf"]> {
    if (kind !== "function" || name === FREE) return undefined;
    const callees = this.edges.get(name) ?? new Map<string, Edge>();
    this.edges.set(name, callees);
    const count = (inner: AnyFunction, receiver: unknown, args: unknown[]): unknown => {
      const [caller, before] = [this.running, this.work];
      const edge = this.note(name, 1);
      this.running = callees;
      const result = inner.apply(receiver, args);
      this.running = caller;
      edge.work += this.work - before;
      return result;
    };
    return (inner): AnyFunction =>
      function (...args) {
        return count(inner, this, args);
      };
  }

  onLoopTurn(): void {
    this.note(LOOP, WORK_OF_A_TURN).work += WORK_OF_A_TURN * this.weight;
  }

  private note(callee: string, work: number): Edge {
    let edge = this.running.get(callee);
    if (!edge) this.running.set(callee, (edge = { count: 0, work: 0 }));
    edge.count += this.weight;
    this.work += work * this.weight;
    return edge;
  }
}

/** Draws the nth of a sequence of pixels from all over the picture. */
type Painter = (index: number) => void;

/** There is none for text or a drawing, whose pixels cannot be had one by one. */
export function painterOf(picture: Picture, load: Load): Painter | undefined {
  if (picture.kind === "text" || picture.kind === "drawing") return undefined;
  const { width, height } = picture;
  let paint: (x: number, y: number) => unknown;
  if (picture.kind === "painting") paint = picture.painter(width, height);
  else {
    const { camera, world } = picture.build(width, height);
    const { pixelColor } = load<Pixels>("runtime/rendering/pixel");
    paint = (x, y) => pixelColor(camera, world, x, y, {});
  }
  // Roberts's R2 sequence, of which any first part is evenly spread.
  const along = (size: number, step: number): number => Math.floor(((0.5 + step) % 1) * size);
  return (index) => void paint(along(width, index * 0.7548777), along(height, index * 0.5698403));
}
