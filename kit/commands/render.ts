import type { Pixel } from "../../runtime/parallel/render-error";
import { describeRays, NO_RAYS } from "../diagnosis/ray-node";
import { Failed, UsageError } from "../errors";
import { savePicture } from "../pictures/draw";
import type { CheckpointFlags } from "../pictures/checkpoint-file";
import { noteDrawn } from "../pictures/earned";
import { checkLayersOutput, checkOutput } from "../pictures/output";
import { sizeRefusal } from "../pictures/size";
import { withNoteIfSlow } from "../pictures/slow-note";
import { describeStats, type Stats } from "../pictures/stats";
import {
  courseSubject,
  fileSubject,
  formatsOf,
  namesAFile,
  type Subject,
} from "../pictures/subject";
import { isKit } from "../project/project";
import { buildOf, type Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { findPictureOwner, nameOf, type ChapterOrStep } from "../project/course-steps";
import type { DrawOptions } from "../tasks/draw";
import { isModel } from "../tasks/load-picture";
import { print } from "../terminal";
import { projectFor } from "../user-code/projects-folder";

interface RenderFlags extends DrawOptions, CheckpointFlags {
  readonly output?: string;
  readonly force?: boolean;
  readonly stats?: boolean;
  readonly pixel?: Pixel;
  readonly up?: "y" | "z";
}

export async function render(
  target: string,
  { force, pixel, up, ...flags }: RenderFlags,
): Promise<void> {
  if ((flags.resume || flags.checkpoint !== undefined) && flags.time === undefined) {
    if (flags.samples === undefined) {
      throw new UsageError("Say how long to go on: add --time, such as 10m, or --samples.");
    }
    flags.time = Infinity;
  }
  const project = projectFor(target);
  const isAll = target.toLowerCase() === "all";
  const owners = namesAFile(target)
    ? []
    : isAll
      ? chaptersOf(project)
      : [findPictureOwner(project, target)];
  const subject =
    owners.length > 0 ? courseSubject(owners[0]) : fileSubject(target, project, { up });
  checkFlags(target, subject, { ...flags, pixel, up });

  const build = buildOf(project);
  if (pixel) {
    const { explainPixel } = await import("../diagnosis/explain-pixel.js");
    const tree = await explainPixel(build, subject, pixel, flags);
    print(tree ? describeRays(tree) : NO_RAYS);
  } else if (owners.length > 0) {
    // A view is for finding out why scenarios fail, so it does not wait for them to pass.
    await saveIfEarned(build, owners, flags, force || flags.view !== undefined);
  } else {
    await save(build, subject, { ...flags, isCredited: !isKit(project) }, 0);
  }
}

function checkFlags(target: string, subject: Subject, flags: RenderFlags): void {
  const { width = 1, height = 1, output, view, pixel, up, time } = flags;
  const refusal = sizeRefusal({ width, height });
  if (refusal) throw new UsageError(refusal);
  if (target.toLowerCase() === "all" && (output !== undefined || view || pixel || time)) {
    throw new UsageError(
      "-o, --view, --pixel and --time are for one chapter, and cannot be used with all.",
    );
  }
  if (up && !isModel(target))
    throw new UsageError("--up is for a model: an .obj, .ply, .stl, .gltf or .glb file.");
  if (flags.layers && !flags.part) checkLayersOutput(output);
  if (output !== undefined) checkOutput(output, formatsOf(subject, flags));
}

/** `since` is when the work on this picture began, in milliseconds from the command's start. */
async function save(
  build: Build,
  subject: Subject,
  flags: RenderFlags,
  since: number,
): Promise<void> {
  let stats: Stats | undefined;
  await savePicture(build, subject, { ...flags, onStats: (measured) => (stats = measured) });
  if (flags.stats && stats) print(describeStats(stats, (performance.now() - since) / 1000));
}

async function saveIfEarned(
  build: Build,
  owners: readonly ChapterOrStep[],
  flags: RenderFlags,
  isForced: boolean,
): Promise<void> {
  // Loaded only when it is asked, because it brings in the Gherkin parser.
  const gate = isForced
    ? undefined
    : await (await import("../progress/gate.js")).closedGate(build, owners);
  for (const owner of owners) {
    if (owner === gate?.item) {
      const advice = "Pass its scenarios and all earlier ones, or add --force.";
      throw new Failed(`${nameOf(owner)} is not earned yet. ${advice}\n\n${gate.why}`);
    }
    await withNoteIfSlow(build, owner, save(build, courseSubject(owner), flags, performance.now()));
    // So that `status` does not replace it with one of the usual size.
    if (!isForced && !flags.output && !flags.part) noteDrawn(build.project, owner);
  }
}
