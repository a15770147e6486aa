import { watchedFilesIn } from "../../diagnosis/explain-pixel";
import { UsageError } from "../../errors";
import { referenceTracer, runningSources } from "../../exercises/catalog";
import { explained, patienceFor } from "../../pictures/draw";
import { noteOfEdits } from "../../pictures/edited-program";
import { Printout } from "../../pictures/printout";
import { buildFolderOf } from "../../project/build";
import { isKit, KIT } from "../../project/project";
import { task as flyTask } from "../../tasks/fly";
import { runTask } from "../../tasks/task";
import type { Job } from "./job";

export const flight: Job<"flight"> = async (request, { studio, signal, emit, onSteer }) => {
  const { target, step, backdropFor: pixel, integrator, toneMap, denoise } = request;
  const subject = studio.subject(target, step);
  const printout = new Printout();

  const { refusal } = await studio.inForeground((build) => {
    const { project } = build;
    const isCredited = "file" in subject.source && !isKit(project);
    // The learner's camera may be wrong or unwritten, and then the rays would not lie on their scene.
    const isByReference =
      pixel &&
      typeof target === "number" &&
      !isKit(project) &&
      !noteOfEdits(project, studio.pictureOwner(target, step));
    if (isByReference) emit({ credit: "The scene as the reference draws it" });
    const backdrop = pixel && {
      pixel,
      files: watchedFilesIn(isByReference ? referenceTracer().sources : runningSources(project)),
    };
    const bruteForce = isByReference ? false : undefined;
    const patienceSeconds = patienceFor(build, subject, {});
    return runTask(
      flyTask,
      isByReference ? { project: KIT, code: buildFolderOf(KIT) } : build,
      { source: subject.source, integrator, toneMap, denoise, isCredited, backdrop, bruteForce },
      {
        signal,
        onStart: onSteer,
        onEvent: (event) => "patience" in event || emit(event),
        onOutput: (text) => printout.add(text) && emit({ printed: printout.text }),
        patienceSeconds,
        patienceAfter: (event) =>
          patienceSeconds && "patience" in event ? event.patience : undefined,
      },
    ).catch((error: unknown) => {
      throw explained(error, build, subject, `${subject.label} could not be drawn.`);
    });
  });
  if (refusal) throw new UsageError(refusal);
};
