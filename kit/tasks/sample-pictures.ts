import { wrongSamples, type Sample } from "../diagnosis/sampler";
import { coursePicture, type CourseSource } from "./load-picture";
import type { Task } from "./task";

interface Sampling {
  readonly source: CourseSource;
  /** Missing for a text picture. */
  readonly size?: { readonly width: number; readonly height: number };
  readonly samples: readonly Sample[];
}

/** Whether every sample of each picture comes out right: a quick check, for the kit's tests. */
export const task: Task<readonly Sampling[], boolean[]> = {
  file: __filename,
  run: (samplings, context) =>
    samplings.map(({ source, size, samples }) => {
      const picture = { ...coursePicture(source, context.load), ...size };
      return wrongSamples(picture, samples, context).length === 0;
    }),
};
