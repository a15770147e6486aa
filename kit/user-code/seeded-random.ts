import { Random } from "../../src/soft-lights/random";

const random = new Random(0);

/**
 * Replaces `Math.random` on this thread, or restarts it. A scene that is scattered at random is
 * then the same on every thread, in every part and after every save. For a task's process only.
 */
export function seedMathRandom(seed: number): void {
  random.restart(seed);
  Math.random = next;
}

function next(): number {
  return random.next();
}
