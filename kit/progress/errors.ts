import { join, sep } from "node:path";
import type { ErrorReport } from "../../runtime/parallel/render-error";
import { Failed } from "../errors";
import { ownStepFiles } from "../project/own-steps";
import type { Project } from "../project/project";
import { indented, shortPath } from "../terminal";

/** The project's own step definitions threw outside any scenario. */
export class BrokenSteps extends Failed {
  readonly explanation: string;

  constructor(error: ErrorReport, project: Project) {
    // Node lists the built files that led to a missing one.
    const message = error.message.replace(/\nRequire stack:[^]*/, "");
    const explanation = explainError({ ...error, message }, project);
    super(`Your step definitions failed outside any scenario.\n\n${indented(explanation, 2)}`);
    this.explanation = explanation;
  }
}

/** The exercise that the error says is not written yet, if it does. */
export function unwrittenExercise({ message }: ErrorReport): string | undefined {
  return /^(\S+) \(chapter \d+\) is not written yet/.exec(message)?.[1];
}

/** An error in a few plain lines: what went wrong, and where in the project's src/ and in `userFiles`. */
export function explainError(
  error: ErrorReport,
  project: Project,
  userFiles: readonly string[] = ownStepFiles(project),
): string {
  const places = placesIn(error, project, userFiles);
  // However deep in the tracer it went wrong, the user's own line is worth knowing.
  const own = places.find((place) =>
    userFiles.some((file) => place.startsWith(`${shortPath(file)}:`)),
  );
  if (["AssertionError", "NotationError"].includes(error.name)) {
    return own ? `${error.message.trimEnd()}\n  at ${own}` : error.message;
  }
  if (error.message.startsWith("Maximum call stack size exceeded")) {
    const where = places.slice(0, 4).map((place) => `\n  at ${place}`);
    return `The stack overflowed: a function calls itself without end.${where.join("")}`;
  }
  if (/^Cannot assign to read only property '\w+' of object '#<Color>'/.test(error.message)) {
    const where = places.slice(0, 2).map((place) => `\n  at ${place}`);
    return `This writes to BLACK or WHITE, which all the code shares. Make a new colour.${where.join("")}`;
  }
  const isPlain = ["Error", "RunawayError", "RenderError", "NotWrittenError"].includes(error.name);
  const what = isPlain ? error.message : `${error.name}: ${error.message}`;
  const shown = places.filter((place, index) => index < 2 || place === own);
  return [what, ...shown.map((place) => `  at ${place}`)].join("\n");
}

/** The stack's frames within src/ and `userFiles`, as "file:line", each one once. */
function placesIn(
  { stack = "" }: ErrorReport,
  { root }: Project,
  userFiles: readonly string[],
): string[] {
  const folder = join(root, "src") + sep;
  const places = stack.split("\n").flatMap((frame) => {
    const own = userFiles.find((file) => /^\s+at /.test(frame) && frame.includes(`${file}:`));
    if (own) return `${shortPath(own)}:${parseInt(frame.split(`${own}:`)[1], 10)}`;

    const start = frame.indexOf(folder);
    const [, file, line] = /^(.*?):(\d+)/.exec(frame.slice(start + folder.length)) ?? [];
    const isOurs = start >= 0 && file && file !== "not-written.ts";
    return isOurs ? `${shortPath(folder + file)}:${line}` : [];
  });
  return [...new Set(places)];
}
