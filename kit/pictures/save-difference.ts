import { saveImage } from "../../runtime/formats/image-files";
import { aboutFile } from "../errors";
import type { Project } from "../project/project";
import { print, shortPath } from "../terminal";
import type { Comparison } from "./check-chapter";
import { differenceImage } from "./difference";
import { inOutFolder } from "./output";

/** Writes the difference image to `output`, or to out/ if there is anything to see in it. */
export async function saveDifference(
  { pixels }: Comparison,
  project: Project,
  name: string,
  output?: string,
): Promise<void> {
  if (!pixels || (!output && pixels.difference.pixels.length === 0)) return;

  const file = output ?? inOutFolder(project, `${name}-difference.png`);
  try {
    await saveImage(differenceImage(pixels.reference, pixels.difference), file);
  } catch (error) {
    throw aboutFile(error, "write", file);
  }
  print(`The differing pixels are red in ${output ?? shortPath(file)}`);
}
