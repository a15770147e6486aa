import { Failed, UsageError } from "../errors";
import { partSetOf } from "../parts/part-set";
import { checkLayersOutput, checkOutput, inOutFolder, writeWhole } from "../pictures/output";
import { IMAGE_EXTENSIONS, OUTPUT_EXTENSIONS } from "../pictures/subject";
import { explainError } from "../progress/errors";
import { buildOf } from "../project/build";
import { projectAt } from "../project/project";
import { task as mergeTask } from "../tasks/merge";
import { runTask, TaskError } from "../tasks/task";
import { print, shortPath } from "../terminal";
import { expandWildcards } from "../wildcards";

interface MergeFlags {
  readonly output?: string;
  readonly p6?: boolean;
  readonly denoise?: boolean;
  readonly layers?: boolean;
}

export async function merge(
  paths: readonly string[],
  { output, p6, denoise, layers }: MergeFlags,
): Promise<void> {
  const project = projectAt();
  if (output !== undefined) checkOutput(output, p6 ? [".ppm"] : OUTPUT_EXTENSIONS);
  if (layers) checkLayersOutput(output);
  const parts = partSetOf(await expandWildcards(paths));
  if ((denoise || layers) && !parts[0].header.panels) {
    const what = denoise ? "be denoised" : "give layers";
    throw new UsageError(
      `${parts[0].file} has format 1, with colours but no albedo or normals, so these parts cannot ${what}. ` +
        "Merge them as they are, or draw them again with --denoise or --layers.",
    );
  }

  // The name comes out of a file, so it must not lead out of out/.
  const name = parts[0].header.name.replace(/[\\/:\p{Cc}]/gu, "_");
  const files = output ? [output] : IMAGE_EXTENSIONS.map((e) => inOutFolder(project, name + e));
  const extensions = files.map((file) => checkOutput(file, OUTPUT_EXTENSIONS));

  const input = { files: parts.map(({ file }) => file), extensions, p6, denoise, layers };
  const contents = await runTask(mergeTask, buildOf(project), input).catch((error: unknown) => {
    if (!(error instanceof TaskError)) throw error;
    if (error.report.name === "FormatError") throw new UsageError(error.message);
    throw new Failed(`The parts could not be merged. ${explainError(error.report, project)}`);
  });
  for (const [index, file] of files.entries()) {
    writeWhole(file, contents[index]);
    print(output ?? shortPath(file));
  }
}
