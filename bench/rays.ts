// How many rays a second, on one thread and on all, and how does brute force compare?
import { availableParallelism } from "node:os";
import { mediansOf, renderIn, type Drawing, type Figures } from "./command";
import { benchScenes } from "./scenes";
import { inScratchFolder } from "./scratch";

const ROUNDS = 3;
const BOOKS_SECONDS = 4;

export async function benchRays(): Promise<void> {
  console.log(`Million rays a second, on one thread and on ${availableParallelism()}`);
  await inScratchFolder((folder) => {
    const byTheBook = (drawing: Drawing): Figures =>
      renderIn(folder, drawing, "--threads", "1", "--brute-force");

    for (const scene of benchScenes(folder)) {
      const small = shrunkToTake(BOOKS_SECONDS, scene, byTheBook);
      const [one, all, books] = mediansOf(ROUNDS, [
        () => renderIn(folder, scene, "--threads", "1"),
        () => renderIn(folder, scene),
        () => byTheBook(small),
      ]);
      const [a, b] = [one, all].map(({ raysASecond }) => (raysASecond / 1e6).toFixed(2));
      const gain = (one.tracing / all.tracing).toFixed(2);
      const slower = books.tracing / pixelsOf(small) / (one.tracing / pixelsOf(scene));
      console.log(
        `  ${scene.name}: ${a} and ${b}, or ${gain} times as many.`,
        `Brute force takes ${slower.toFixed(1)} times as long for a pixel`,
      );
    }
  });
}

function pixelsOf({ width, height }: Drawing): number {
  return width * height;
}

/** At full size, brute force would take an hour over chapter 17. */
function shrunkToTake(
  seconds: number,
  full: Drawing,
  draw: (drawing: Drawing) => Figures,
): Drawing {
  const scaled = (scale: number): Drawing => ({
    target: full.target,
    width: Math.round(scale * full.width),
    height: Math.round(scale * full.height),
  });
  let scale = 1 / 64;
  while (scale < 1 && 4 * draw(scaled(scale)).tracing < seconds * 2) scale *= 2;
  return scaled(scale);
}
