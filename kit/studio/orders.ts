// Checks what comes from the page, before anything acts on it.
import * as v from "valibot";
import { INTEGRATOR_NAMES } from "../../runtime/rendering/integrator-names";
import { TONE_MAPS } from "../../runtime/support/tone-maps";
import { SAVE_FORMATS } from "../flight/messages";
import { MOST_STROKES } from "../rays/report";

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const finite = v.pipe(v.number(), v.finite());
const triple = v.tuple([finite, finite, finite]);
const pose = v.object({ from: triple, ahead: triple, up: triple, fieldOfView: finite });
const pixel = v.object({ x: whole, y: whole });
const segments = v.pipe(v.array(v.object({ from: triple, to: triple })), v.maxLength(MOST_STROKES));
const target = v.union([whole, v.string()]);
const step = v.optional(whole);
const integrator = v.optional(v.picklist(INTEGRATOR_NAMES));
const toneMap = v.optional(v.picklist(TONE_MAPS));

const request = v.variant("kind", [
  v.object({ kind: v.picklist(["overview", "glossary", "figures", "projects"]) }),
  v.object({ kind: v.picklist(["chapter", "picture", "diagnose"]), chapter: whole, step }),
  v.object({ kind: v.literal("places"), chapter: v.optional(whole) }),
  v.object({ kind: v.literal("failurePicture"), chapter: whole }),
  v.object({ kind: v.literal("hints"), chapter: whole, count: whole }),
  v.object({
    kind: v.literal("pixel"),
    target,
    step,
    pixel,
    sample: v.optional(whole),
    view: v.optional(v.object({ pose, width: whole, height: whole, integrator, toneMap })),
  }),
  v.object({
    kind: v.literal("flight"),
    target,
    step,
    backdropFor: v.optional(pixel),
    integrator,
    toneMap,
    denoise: v.optional(v.boolean()),
  }),
]);

const order = v.union([
  v.object({ id: whole, start: request }),
  v.object({ id: whole, stop: v.literal(true) }),
  v.object({
    id: whole,
    steer: v.union([
      v.object({ pose }),
      v.object({ overlay: v.object({ id: whole, segments }) }),
      v.object({ save: v.picklist(SAVE_FORMATS) }),
      v.object({ figure: v.string(), values: v.record(v.string(), finite) }),
    ]),
  }),
]);

type Order = v.InferOutput<typeof order>;

export function parseOrder(text: string): Order | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), order), text);
  return result.success ? result.output : undefined;
}
