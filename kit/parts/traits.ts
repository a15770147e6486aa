// What two runs must have in common to be drawing the same picture.
import type { Job } from "../../runtime/parallel/plan";
import { quoted } from "../../runtime/support/format-error";
import type { Integrator } from "../../src/paths/integrator";
import { fingerprintOf } from "./fingerprint";

/** Their names and values are in words for a message. */
export type Traits = Readonly<Record<string, string>>;

/** What a part or a checkpoint says of its picture and its tracer. */
export interface Origin {
  readonly name: string;
  readonly tracer: string;
}

/** These follow from an integrator's class. */
const NOT_SETTINGS = ["name", "isLinear", "usualSamples", "isDirect", "centersOneSample"];

/** Call this before any ray is cast, while the world is still as it was read. */
export function traitsOf({ camera, world, options }: Job, { tracer }: Origin): Traits {
  const integrator = options.integrator ?? camera.integrator;
  const { transform, fieldOfView, aperture, focalDistance } = camera;
  return {
    size: `${camera.hsize} × ${camera.vsize}`,
    integrator: integrator.name,
    seed: String(options.seed ?? camera.seed),
    depth: String(options.depth ?? integrator.options.depth ?? "the usual"),
    "set of integrator settings": settingsOf(integrator),
    // TinyRender's integrators hold lights.
    scene: fingerprintOf([
      world,
      transform,
      fieldOfView,
      aperture,
      focalDistance,
      { ...integrator, options: 0 },
    ]),
    tracer,
  };
}

/** Its options, and any plain fields of its own class, such as TinyRender's `exponent`. */
function settingsOf(integrator: Integrator): string {
  const settings = Object.entries({ ...integrator, ...integrator.options })
    .filter(([name]) => !NOT_SETTINGS.includes(name))
    .filter(([, value]) => ["number", "boolean", "string"].includes(typeof value))
    .map(([name, value]) => `${name}: ${String(value)}`);
  return settings.sort().join(", ") || "the usual";
}

/** The first way in which `found` is not as `wanted`, if there is one. */
export function differenceOf(found: Traits, wanted: Traits): string | undefined {
  const trait = Object.keys({ ...wanted, ...found }).find((name) => found[name] !== wanted[name]);
  if (trait === undefined) return undefined;
  if (trait === "scene" || trait === "tracer") return `it was drawn with another ${trait}`;
  const [is, should] = [found, wanted].map((traits) => quoted(String(traits[trait] ?? "none")));
  return `its ${trait} is ${is}, not ${should}`;
}
