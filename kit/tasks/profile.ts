import type { ChangedFile } from "../diagnosis/changes";
import type { TrialEvent } from "../diagnosis/scenario-trials";
import { Profiler, type Cost } from "../diagnosis/slowness";
import { Variants } from "../diagnosis/variants";
import type { CourseSource } from "./load-picture";
import type { Task } from "./task";

interface ProfileInput {
  readonly source: CourseSource;
  readonly files: readonly ChangedFile[];
}

export const task: Task<ProfileInput, Cost, TrialEvent> = {
  file: __filename,
  run: ({ source, files }, { code, emit }) =>
    new Profiler(source, new Variants(code, files), emit).cost(),
};
