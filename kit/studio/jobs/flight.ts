import { UsageError } from "../../errors";
import { explained, patienceFor } from "../../pictures/draw";
import { Printout } from "../../pictures/printout";
import { isKit } from "../../project/project";
import { task as flyTask } from "../../tasks/fly";
import { runTask } from "../../tasks/task";
import type { Job } from "./job";

export const flight: Job<"flight"> = async (request, { studio, signal, emit, onSteer }) => {
  const { target, integrator, toneMap, denoise } = request;
  const subject = studio.subject(target);
  const printout = new Printout();

  const { refusal } = await studio.inForeground((build) => {
    const isCredited = "file" in subject.source && !isKit(build.project);
    const patienceSeconds = patienceFor(build, subject, {});
    return runTask(
      flyTask,
      build,
      { source: subject.source, integrator, toneMap, denoise, isCredited },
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
