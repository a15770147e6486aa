import { UsageError } from "../../errors";
import { explained, patienceFor } from "../../pictures/draw";
import { Printout } from "../../pictures/printout";
import { noteOfUnwritten } from "../../pictures/unwritten";
import { task as flyTask } from "../../tasks/fly";
import { runTask } from "../../tasks/task";
import type { Job } from "./job";

export const flight: Job<"flight"> = async (request, { studio, signal, emit, onSteer }) => {
  const { target, integrator } = request;
  const subject = studio.subject(target);
  const printout = new Printout();

  const { refusal } = await studio.inForeground((build) => {
    const warning = "file" in subject.source && noteOfUnwritten(build);
    if (warning) emit({ warning });
    const patienceSeconds = patienceFor(build, subject, {});
    return runTask(
      flyTask,
      build,
      { source: subject.source, integrator },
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
