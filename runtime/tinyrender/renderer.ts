// The [renderer] table of a TinyRender scene, as an integrator and a count of samples.
import { MAX_SAMPLES } from "../../src/lens/samples";
import { isEmissive } from "../../src/paths/emitters/emitters";
import type { Integrator } from "../../src/paths/integrator";
import type { Model } from "../meshes/model";
import type { CameraOptions } from "../rendering/camera";
import { followsPaths, type IntegratorName } from "../rendering/integrator-names";
import { integratorNamed } from "../rendering/integrators";
import { MAX_DEPTH } from "../scenes/limits";
import { FROM_ZERO, wholeFrom } from "../scenes/ranges";
import { booleanOf, choiceOf } from "../scenes/scalars";
import type { Settings } from "../scenes/settings";
import { whichOf, type Value } from "../scenes/value";
import { FormatError, quoted } from "../support/format-error";
import {
  AbsoluteNormalsIntegrator,
  PolygonalIntegrator,
  ReflectionOcclusionIntegrator,
  SimpleIntegrator,
} from "./integrators";
import { pointSourceOf, triangleLightsOf } from "./lights";

// prettier-ignore
export const RENDERER_KEYS = [
  "realtime", "type", "spp", "maxDepth", "exponent", "method", "traceShadows",
  "emitterSamples", "bsdfSamples", "visSamples",
  // These choose among ways to sample, which all give the same mean. The kit keeps to its own.
  "sampling_type", "samplingStrategy", "alpha", "isExplicit", "rrDepth", "rrProb",
  "samplesByVertex",
  // These are for the course's marking.
  "bonus", "test",
] as const;
type Renderer = Settings<(typeof RENDERER_KEYS)[number]>;

const TYPES = [
  "normal",
  "simple",
  "ao",
  "ro",
  "direct",
  "polygonal",
  "path",
  "ssao",
  "gi",
] as const;
type Type = (typeof TYPES)[number];
const UNLIT: readonly Type[] = ["normal", "ao", "ssao", "ro"];

const METHODS = ["area", "analytic", "controlVariates"] as const;
const USUAL_EXPONENT = 30;

/** `wanted` takes the place of the file's type. */
export function rendererOf(
  renderer: Renderer,
  model: Model,
  wanted?: IntegratorName,
): CameraOptions {
  const spp = renderer.number("spp", wholeFrom(1, MAX_SAMPLES));
  if (wanted) {
    if (followsPaths(wanted)) checkLit(model);
    return { integrator: integratorNamed(wanted, { depth: depthOf(renderer) }), samples: spp };
  }

  const named = renderer.optional("type", typeOf) ?? "normal";
  const type = named === "direct" && renderer.optional("realtime", booleanOf) ? "simple" : named;
  if (!UNLIT.includes(type)) checkLit(model);
  const samples = (spp ?? 1) * Math.max(samplesPerRay(type, renderer), 1);
  return {
    integrator: integratorOf(type, renderer, model),
    samples: Math.min(samples, MAX_SAMPLES),
  };
}

function integratorOf(type: Type, renderer: Renderer, model: Model): Integrator {
  switch (type) {
    case "normal":
      return new AbsoluteNormalsIntegrator();
    case "simple":
      return new SimpleIntegrator(pointSourceOf(model));
    case "ao":
    case "ssao":
      // Its usual reach, a quarter of the bounds' diagonal, is half the bounding sphere's radius.
      return integratorNamed("ao");
    case "ro":
      return new ReflectionOcclusionIntegrator(
        renderer.number("exponent", FROM_ZERO) ?? USUAL_EXPONENT,
      );
    case "polygonal":
      return new PolygonalIntegrator(triangleLightsOf(model), hasShadows(renderer));
    case "direct":
      return integratorNamed("direct");
    case "path":
    case "gi":
      return integratorNamed("path", { depth: depthOf(renderer) });
  }
}

/** TinyRender may sample the light several times for each camera ray, where the kit does so once. */
function samplesPerRay(type: Type, renderer: Renderer): number {
  const count = (key: "emitterSamples" | "bsdfSamples" | "visSamples"): number =>
    renderer.number(key, wholeFrom(0, MAX_SAMPLES)) ?? 0;
  if (type === "direct") return count("emitterSamples") + count("bsdfSamples");
  return type === "polygonal" && methodOf(renderer) === "controlVariates" ? count("visSamples") : 1;
}

function hasShadows(renderer: Renderer): boolean {
  const method = methodOf(renderer);
  if (method !== "area") return method === "controlVariates";
  return renderer.optional("traceShadows", booleanOf) ?? false;
}

function methodOf(renderer: Renderer): (typeof METHODS)[number] {
  return renderer.optional("method", (value) => choiceOf(value, "a method", METHODS)) ?? "area";
}

/** TinyRender writes -1 for a path with no limit. */
function depthOf(renderer: Renderer): number | undefined {
  const depth = renderer.number("maxDepth", wholeFrom(-1, MAX_DEPTH));
  return depth === -1 ? undefined : depth;
}

function typeOf(value: Value): Type {
  const type = whichOf(value, TYPES);
  if (type) return type;
  const reason = `the renderer ${value.kind === "text" ? quoted(value.text) : "here"} is not one that the kit has`;
  throw new FormatError(reason, `Its types are ${TYPES.join(", ")}.`, value);
}

function checkLit(model: Model): void {
  if (isEmissive(model)) return;
  throw new FormatError("the scene has no light", 'Give one of its materials a "Ke" line.');
}
