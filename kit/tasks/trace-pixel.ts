// Gives the rays of one pixel: of its first sample that is not a number, or else of its first.
import type { RayNode } from "../diagnosis/ray-node";
import { isSpoilt, recordRays } from "../diagnosis/record-rays";
import { allowSwapping } from "../diagnosis/slots";
import { stageOf, type PixelInput } from "./pixel-stage";
import type { Task } from "./task";

export const task: Task<PixelInput, { tree?: RayNode } | { refusal: string }, string> = {
  file: __filename,
  async run(input, context) {
    allowSwapping(context.code);
    const stage = await stageOf(input, context, { onWarning: context.emit });
    if ("refusal" in stage) return stage;

    const { samples, failure } = recordRays(() => stage.colorOf(input.pixel), input.files, context);
    if (failure) throw failure.error;
    return { tree: samples.find(isSpoilt) ?? samples.at(0) };
  },
};
