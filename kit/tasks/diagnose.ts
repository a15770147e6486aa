import { Investigation, type Diagnosis, type Trial } from "../diagnosis/investigation";
import { Mixture } from "../diagnosis/mixture";
import type { Sample } from "../diagnosis/sampler";
import { allowSwapping } from "../diagnosis/slots";
import type { Lineup } from "../diagnosis/suspects";
import { coursePicture, type CourseSource } from "./load-picture";
import type { Task } from "./task";

interface DiagnoseInput {
  readonly source: CourseSource;
  readonly lineup: Lineup;
  readonly samples: readonly Sample[];
  readonly tolerated: number;
}

export const task: Task<DiagnoseInput, Diagnosis, Trial> = {
  file: __filename,
  run({ source, lineup, samples, tolerated }, context) {
    allowSwapping(context.code);
    const mixture = new Mixture(context.code, lineup);
    return new Investigation(coursePicture(source, context.load), mixture, context).diagnose(
      samples,
      tolerated,
    );
  },
};
