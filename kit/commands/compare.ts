import { existsSync } from "node:fs";
import { parse } from "node:path";
import { loadImage } from "../../src/formats/files";
import type { Canvas } from "../../src/image/canvas";
import { aboutFile, UsageError } from "../errors";
import { checkChapter, compareImages, type Comparison } from "../pictures/check-chapter";
import { checkOutput } from "../pictures/output";
import { saveDifference } from "../pictures/save-difference";
import { buildOf } from "../project/build";
import { findChapter } from "../project/chapters";
import { projectAt } from "../project/project";
import { print } from "../terminal";

export async function compare(
  first: string,
  second: string | undefined,
  { output }: { output?: string },
): Promise<void> {
  const project = projectAt();
  if (output !== undefined) checkOutput(output, [".png", ".ppm"]);

  let comparison: Comparison;
  let name: string;
  if (second !== undefined) {
    comparison = compareImages(read(first), read(second));
    name = parse(first).name;
  } else {
    if (/\.(png|ppm)$/i.test(first) && existsSync(first)) {
      throw new UsageError(`Name a second picture to compare ${first} with.`);
    }
    const chapter = findChapter(project, first);
    comparison = await checkChapter(buildOf(project), chapter);
    name = chapter.name;
  }

  print(`${comparison.isMatch ? "Match" : "No match"}: ${comparison.summary}.`);
  await saveDifference(comparison, project, name, output);
  if (!comparison.isMatch) process.exitCode = 1;
}

function read(file: string): Canvas {
  try {
    return loadImage(file);
  } catch (error) {
    throw aboutFile(error, "read", file);
  }
}
