import { MAX_SAMPLES, SAMPLES_FOR_BLUR } from "../../src/lens/samples";
import { point, vector, type Vector } from "../../src/math/tuple";
import { MAX_EXPOSURE } from "../../src/paths/film";
import { viewTransform } from "../../src/scene/view-transform";
import { MAX_SEED } from "../../src/soft-lights/random";
import { GAMUT_METHODS } from "../../src/spectra/gamut";
import { checkClaimedSize } from "../formats/claimed-size";
import { Camera } from "../rendering/camera";
import type { IntegratorName } from "../rendering/integrator-names";
import { integratorNamed } from "../rendering/integrators";
import type { Size } from "../support/size";
import { TONE_MAPS } from "../support/tone-maps";
import { integratorOf } from "./integrators";
import { ABOVE_ZERO, between, FROM_ZERO, wholeFrom } from "./ranges";
import type { Reading } from "./reading";
import { booleanOf, choiceOf, numberOf } from "./scalars";
import { Settings } from "./settings";
import type { Mapping } from "./value";

export const CAMERA_SETTINGS = [
  "add",
  "type",
  "width",
  "height",
  "field-of-view",
  "from",
  "to",
  "up",
  "aperture",
  "focal-distance",
  "samples",
  "seed",
  "integrator",
  "exposure",
  "tone-map",
  "gamut",
  "denoise",
] as const;

// The sine of the angle between "up" and the line of sight, below which it is a rounding error.
const PARALLEL = 1e-9;

/** `seesMotion` says that something in the scene moves. `wanted` overrides the file's integrator. */
export function cameraOf(
  item: Mapping,
  reading: Reading,
  seesMotion = false,
  wanted?: IntegratorName,
): Camera {
  const settings = new Settings(item, "a camera", CAMERA_SETTINGS, reading.warn);

  const { width, height } = sizeIn(settings);

  const fieldOfView = settings.required("field-of-view", "PI/3", numberOf);
  if (!(fieldOfView > 0 && fieldOfView < Math.PI)) {
    const advice = "It is in radians, between 0 and PI. For 60 degrees, write 60*PI/180.";
    throw settings.refusal("field-of-view", `cannot be ${fieldOfView}`, advice);
  }

  const from = point(...settings.triple("from", "[0, 2, -5]"));
  const to = point(...settings.triple("to", "[0, 1, 0]"));
  const up = vector(...(settings.optionalTriple("up") ?? [0, 1, 0]));
  const sight = to.minus(from);
  checkView(settings, sight, up, "from", "to");

  const integrator =
    settings.optional("integrator", (value) => integratorOf(value, reading, wanted)) ??
    integratorNamed(wanted ?? "whitted");
  return new Camera(width, height, fieldOfView, {
    integrator,
    exposure: settings.number("exposure", between(-MAX_EXPOSURE, MAX_EXPOSURE)),
    toneMap: settings.optional("tone-map", (value) => choiceOf(value, "a tone map", TONE_MAPS)),
    gamut: settings.optional("gamut", (value) =>
      choiceOf(value, "a way into the gamut", GAMUT_METHODS),
    ),
    denoise: settings.optional("denoise", booleanOf),
    transform: viewTransform(from, to, up),
    aperture: settings.number("aperture", FROM_ZERO),
    focalDistance: settings.number("focal-distance", ABOVE_ZERO) ?? sight.magnitude(),
    samples:
      settings.number("samples", wholeFrom(1, MAX_SAMPLES)) ??
      (seesMotion ? Math.max(SAMPLES_FOR_BLUR, integrator.usualSamples) : undefined),
    seed: settings.number("seed", wholeFrom(0, MAX_SEED)),
  });
}

function sizeIn(settings: Pick<Settings<"width" | "height">, "required" | "placeOf">): Size {
  const width = settings.required("width", "800", numberOf);
  const height = settings.required("height", "450", numberOf);
  checkClaimedSize(width, height, settings.placeOf("width"));
  return { width, height };
}

/** `from` and `to` are what the file calls the two ends of the line of `sight`. */
export function checkView<Key extends string>(
  settings: Pick<Settings<NoInfer<Key> | "up">, "refusal">,
  sight: Vector,
  up: Vector,
  from: string,
  to: Key,
): void {
  if (!(sight.magnitude() > 0 && Number.isFinite(sight.magnitude()))) {
    throw settings.refusal(to, `gives no direction from "${from}"`, "Put them a few units apart.");
  }
  if (!(sight.normalize().cross(up.normalize()).magnitude() > PARALLEL)) {
    const advice = "It must point across the line of sight. To look straight down, try [0, 0, 1].";
    throw settings.refusal("up", "does not say which way is up", advice);
  }
}
