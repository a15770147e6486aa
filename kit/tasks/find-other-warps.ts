// Finds the learner's sampling functions that are right, and yet draw other noise than the reference's.
import type { Data } from "../../step_definitions/notation/data";
import type { Change, ChangedFile } from "../diagnosis/changes";
import { ScenarioTrials, type TrialEvent } from "../diagnosis/scenario-trials";
import { Variants } from "../diagnosis/variants";
import { mismatchOf } from "../properties/mismatch";
import { Random } from "../../src/soft-lights/random";
import type { Task } from "./task";

type Datas = typeof import("../../step_definitions/notation/data");
type Scopes = typeof import("../../step_definitions/notation/scope");

const ORIGIN = "point(0, 0, 0)";
const METAL = "material(metal=true, roughness=0.3)";
const ON_A_BALL = `prepare_computations(intersection(1, sphere()), ray(${ORIGIN} + n * 2, -n))`;

/** The exercises that are judged by their distribution, each with a call for a `square` and a unit vector `n`. */
export const WARPS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    sampleUniformDisc: "sample_uniform_disc(square)",
    sampleUniformCone: "sample_uniform_cone(square, n.z)",
    sampleCosineHemisphere: "sample_cosine_hemisphere(square)",
    samplePhongLobe: "sample_phong_lobe(square, 5)",
    sampleGgxNormal: "sample_ggx_normal(square, 0.3)",
    sampleUniformTriangle: "sample_uniform_triangle(square)",
    isUnoccluded: `is_unoccluded(world(objects=[plane()]), ${ON_A_BALL}, square, 100)`,
    "Matte.sample": "sample_of(matte(WHITE, n), square)",
    "Mixture.sample":
      "sample_of(mixture([matte(WHITE, n), specular_bsdf(n, WHITE * 0.3)]), square)",
    "RoughMetal.sample": `sample_of(rough_metal(patch(${METAL}, n, n, 1, 1)), square)`,
    "SphereEmitter.sample": `sample_light(sphere_emitter(${ORIGIN} + n * 2, 1), ${ORIGIN}, square)`,
    "SkyEmitter.sample": `sample_light(sky_emitter(WHITE, [1, 3, 5, 2]), ${ORIGIN}, square)`,
    "Fog.sampleScattering": `sample_scattering(fog(1, WHITE), ray(${ORIGIN}, n), 9, square.u)`,
    // Not a warp, but other steps miss other parts of a volume that are thinner than a step.
    march: "march([1, -0.3], square.u, 9, 0.1 + square.v)",
  }),
);

// A function that is only slightly or seldom off the reference is no other warp, but a mistake that
// the scenarios may be too coarse for. It is left for the picture to judge.
const CALLS = 200;
const FAR = { relative: 0.02, absolute: 0.02 };
const LEAST_FRACTION_FAR = 0.03;

export const task: Task<
  { files: readonly ChangedFile[]; names: readonly string[] },
  string[],
  TrialEvent
> = {
  file: __filename,
  run({ files, names }, { code, emit }) {
    const variants = new Variants(code, files);
    const trials = new ScenarioTrials(variants, emit);

    /** With all but `own` the reference's. There are none if it throws. */
    const samplesOf = (name: string, own?: Change): Data[] => {
      const load = variants.load(variants.suspects.filter((each) => each !== own));
      if (trials.errorIn({ file: "", steps: callsOf(name) }, load)) return [];
      const { current } = load<Scopes>("step_definitions/notation/scope").Scope;
      const { dataOf } = load<Datas>("step_definitions/notation/data");
      return Array.from({ length: CALLS }, (_, at) =>
        dataOf(current?.variables.get(`sample${at}`)),
      );
    };

    const isOtherWarp = (change: Change): boolean => {
      const right = samplesOf(change.name);
      const far = samplesOf(change.name, change).filter((own, at) =>
        mismatchOf(own, right[at], FAR),
      );
      return far.length > LEAST_FRACTION_FAR * CALLS && !trials.failsItsOwn(change);
    };
    return variants.suspects
      .filter((change) => names.includes(change.name) && isOtherWarp(change))
      .map(({ name }) => name);
  },
};

function callsOf(name: string): { keyword: string; text: string }[] {
  const random = new Random(1);
  const numbers = (count: number, shift = 0): string =>
    Array.from({ length: count }, () => (random.next() + shift).toFixed(9)).join(", ");
  return Array.from({ length: CALLS }, (_, at) => [
    `square ← uv(${numbers(2)})`,
    `n ← normalize(vector(${numbers(3, -0.5)}))`,
    `sample${at} ← ${WARPS.get(name)}`,
  ])
    .flat()
    .map((text) => ({ keyword: "When", text }));
}
