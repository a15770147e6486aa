import type { ChangedFile } from "../diagnosis/changes";
import type { Finding } from "../diagnosis/finding";
import { Investigation, type Diagnosis } from "../diagnosis/investigation";
import type { Sample } from "../diagnosis/sampler";
import type { TrialEvent } from "../diagnosis/scenario-trials";
import { Variants } from "../diagnosis/variants";
import type { CourseSource } from "./load-picture";
import type { Task } from "./task";

interface DiagnoseInput {
  readonly source: CourseSource;
  readonly files: readonly ChangedFile[];
  readonly samples: readonly Sample[];
  readonly tolerated: number;
  readonly slowdown: number;
  readonly known: readonly Finding[];
}

export const task: Task<DiagnoseInput, Diagnosis, TrialEvent> = {
  file: __filename,
  run: ({ source, files, samples, tolerated, slowdown, known }, context) =>
    new Investigation(source, new Variants(context.code, files), context, slowdown).diagnose(
      samples,
      tolerated,
      known,
    ),
};
