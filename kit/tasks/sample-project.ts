// Runs a project file for the kit's own tests. Of a scene it draws only a few pixels.
import { wrongSamples, type Sample } from "../diagnosis/sampler";
import { encoderFor } from "./draw";
import { loadPicture, type Source } from "./load-picture";
import type { Task } from "./task";
import type { Files } from "./trace";

type Pixels = typeof import("../../runtime/rendering/pixel");

const GRID = 8;

export const task: Task<
  { source: Source; samples: readonly Sample[] },
  { text: string } | { files: Files } | { size: number[]; wrong: Sample[] }
> = {
  file: __filename,
  async run({ source, samples }, context) {
    const picture = await loadPicture(source, context, {});
    if (picture.kind === "text") return { text: picture.write() };
    if (picture.kind === "canvas")
      return { files: encoderFor({ extensions: [".png"] }, context)(picture.canvas) };

    const { width, height } = picture;
    if (picture.kind === "scene") {
      // `wrongSamples` takes a pixel that throws for a wrong one, which would hide the error.
      const { camera, world } = picture.build(width, height);
      const { pixelColor } = context.load<Pixels>("runtime/rendering/pixel");
      const along = (side: number, i: number): number => Math.floor((side * (i + 0.5)) / GRID);
      for (let i = 0; i < GRID * GRID; i++)
        pixelColor(camera, world, along(width, i % GRID), along(height, Math.floor(i / GRID)), {});
    }
    const wrong = samples.length > 0 ? wrongSamples(picture, samples, context) : [];
    return { size: [width, height], wrong };
  },
};
