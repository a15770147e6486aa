// The job behind a picked pixel: its rays beside the reference's.
import { NOT_TRACED, watchedFilesIn } from "../../diagnosis/explain-pixel";
import type { WatchedFiles } from "../../diagnosis/record-rays";
import { lineupOf, type Lineup } from "../../diagnosis/suspects";
import { UsageError } from "../../errors";
import { runningSources } from "../../exercises/catalog";
import { placeOfExercise } from "../../exercises/place";
import { explained, patienceFor } from "../../pictures/draw";
import { userFilesOf } from "../../pictures/subject";
import { explainError } from "../../progress/errors";
import type { Build } from "../../project/build";
import { isKit } from "../../project/project";
import { unwrittenIn } from "../../project/unwritten";
import type { RayReport } from "../../rays/report";
import { task as compareTask } from "../../tasks/compare-rays";
import { runTask } from "../../tasks/task";
import type { Job } from "./job";

interface Functions {
  readonly chapter: number;
  readonly files: WatchedFiles;
  readonly lineup?: Lineup;
}

// To find them takes longer than to trace a pixel, and a build lasts until the next save.
const known = new WeakMap<Build, Functions>();

export const pixel: Job<"pixel"> = (request, { studio, signal, emit }) =>
  studio.inForeground(async (build) => {
    const { target, step, pixel, view, sample } = request;
    const { project, code } = build;
    const subject = studio.subject(target, step);
    // A scene file is compared with the reference as of the chapter that the learner is in.
    const chapter = typeof target === "number" ? target : (unwrittenIn(code).at(0)?.chapter ?? 0);
    const { files, lineup } = functionsOf(build, chapter);

    let report: RayReport | undefined;
    const input = { ...view, source: subject.source, pixel, sample, files, lineup };
    const { refusal, culprit: name } = await runTask(compareTask, build, input, {
      signal,
      patienceSeconds: patienceFor(build, subject, {}),
      onEvent(event) {
        if (!event.report) return;
        const error = event.error && explainError(event.error, project, userFilesOf(subject));
        emit({ report: (report = { ...event.report, error }) });
      },
    }).catch((error: unknown) => {
      // A mixture of two tracers may hang where neither does. The rays are still worth having.
      if (report && !signal.aborted) return { refusal: undefined, culprit: undefined };
      throw explained(error, build, subject, NOT_TRACED);
    });
    if (refusal) throw new UsageError(refusal);
    if (report && name)
      emit({ report: { ...report, culprit: { name, place: placeOfExercise(project, name) } } });
  });

function functionsOf(build: Build, chapter: number): Functions {
  const last = known.get(build);
  if (last?.chapter === chapter) return last;
  const { project } = build;
  const files = last?.files ?? watchedFilesIn(runningSources(project));
  const lineup = isKit(project) ? undefined : lineupOf(project, chapter);
  known.set(build, { chapter, files, lineup });
  return { chapter, files, lineup };
}
