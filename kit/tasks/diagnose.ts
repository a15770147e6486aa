import { withDenoisedWindows } from "../diagnosis/denoised-windows";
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
    const picture = coursePicture(source, context.load);
    mixture.use([]);
    const trials = withDenoisedWindows({ picture, samples, tolerated }, context.load);
    const investigation = new Investigation(trials.picture, mixture, context);
    return investigation.diagnose(trials.samples, trials.tolerated);
  },
};
