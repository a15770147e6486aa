// The path tracer, from top to bottom. A path goes from vertex to vertex, and finds light in two
// ways: by sampling a light at each vertex (next-event estimation), and by sampling the BSDF and
// then hitting an emitter. Multiple importance sampling (MIS, Veach and Guibas, 1995) weights the
// two so that each piece of light counts once.
import { WHITE } from "../image/color";
import { firstHit } from "../reflectance/first-hit";
import { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";
import { grey, maxComponent } from "../textures/color-math";
import { skyColor } from "../textures/sky";
import { Mixture } from "./bsdfs/mixture";
import { emitsLight, type Emitter } from "./emitters/emitter";
import type { SkyEmitter } from "./emitters/sky-emitter";
import { PathVertex, type Path } from "./path";
import { FOR } from "./sampling/sampler";

/**
 * Takes the path to its `nextVertex` and lets it `scatter` there, again and again, until either
 * says that it has ended. The result is in `path.radiance`.
 * @chapter 23
 */
export function tracePath(path: Path): void {
  for (let vertex = nextVertex(path); vertex; vertex = nextVertex(path)) {
    // #region chapter 24: if this vertex isWorthSplitting, let split do the rest
    if (isWorthSplitting(path, vertex)) return split(path, vertex, vertex.bsdf.parts);
    // #endregion
    if (!scatter(path, vertex)) return;
  }
}

// 1. Find the next vertex, and add any light that it emits.

/**
 * Follows the path's ray to its `firstHit`, attenuates the path by the `transmittance` of any
 * `medium`, and then does `addEmission`. There is no vertex if nothing is met, or if the path
 * `isAtMaxDepth`. From step 23.13 on, a scattering event in the path's `fog`, by
 * `path.number(FOR.fog)`, may come before all that and be the vertex.
 * @chapter 23
 */
export function nextVertex(path: Path): PathVertex | undefined {
  const { ray } = path;
  const hit = firstHit(path.context.world, ray);
  const distance = hit?.t ?? Infinity;

  // #region chapter 23, step 13: in step 23.13, stop short of the hit if the ray scatters in the fog
  const { fog } = path;
  const tInFog = fog?.sampleScattering(ray, distance, path.number(FOR.fog));
  if (fog && tInFog !== undefined) {
    return path.isAtMaxDepth ? undefined : path.vertexInFog(tInFog, fog);
  }
  // #endregion

  if (path.medium) path.attenuate(path.transmittance(ray, distance));
  addEmission(path, hit);
  return hit && !path.isAtMaxDepth ? path.vertexAt(hit) : undefined;
}

/**
 * Adds the radiance that the path's ray has run into: the `emission` of a hit, or else all of the
 * `skyColor`, if the world has a sky. From step 23.10 on, the emission has the MIS weight of
 * `path.pdf` against the `lightPdf`.
 * @chapter 23
 */
export function addEmission(path: Path, hit: Intersection | undefined): void {
  // #region chapter 24: if there is no hit and the context's emitters have a sky, leave it to addSampledSky
  if (!hit && path.context.emitters.sky) return addSampledSky(path, path.context.emitters.sky);
  // #endregion
  const { sky } = path.context.world;
  if (!hit) {
    if (sky) path.addRadiance(skyColor(sky, path.ray.direction), WHITE);
  } else if (emitsLight(hit.object.material)) {
    // #region chapter 23, step 10: in step 23.10, give the emission its MIS weight
    // chapter 23 had: const misWeight = 1;
    const misWeight = powerHeuristic(path.pdf, lightPdf(path, hit));
    // #endregion
    path.addRadiance(hit.object.material.emission, grey(misWeight));
  }
}

/** The pdf with which light sampling would have chosen the path's ray, which has come to `hit`. */
export function lightPdf({ context: { emitters, options }, ray }: Path, hit: Intersection): number {
  const emitter = emitters.of(hit.object);
  if (!emitter) return 0;
  const pdf = emitter.pdf(ray, hit);
  if (options.allLights) return pdf;
  return (
    pdf * (options.byPower === false ? 1 / emitters.all.length : emitters.probabilityOf(emitter))
  );
}

/**
 * The MIS weight of a sample with the pdf `own`, against the other strategy's pdf. It is 1 if `own`
 * is Infinity.
 * @chapter 23
 */
export function powerHeuristic(own: number, other: number): number {
  return own === Infinity ? 1 : (own * own) / (own * own + other * other);
}

// 2. At the vertex, sample the lights, and then sample the BSDF for a way to go on.

/**
 * Lets the path `advance` by the BSDF's sample for `path.square(FOR.direction)`, and says whether it
 * goes on. It does not if there is no sample or, from step 23.6 on, if it then loses at
 * `russianRoulette`. From step 23.7 on, `sampleLights` comes before all that.
 * @chapter 23
 */
export function scatter(path: Path, vertex: PathVertex): boolean {
  // #region chapter 24: if the context's emitters have a sky, do sampleSky too
  if (path.context.emitters.sky) sampleSky(path, vertex, path.context.emitters.sky);
  // #endregion
  // #region chapter 23, step 7: in step 23.7, do sampleLights first
  sampleLights(path, vertex);
  // #endregion
  const sample = vertex.bsdf.sample(path.square(FOR.direction));
  if (!sample) return false;
  path.advance(vertex, sample);
  // #region chapter 23, step 6: in step 23.6, end the path if it loses at russianRoulette
  if (!russianRoulette(path)) return false;
  // #endregion
  return true;
}

/** Next-event estimation. It is of no use at a delta BSDF, which is 0 for any sampled light. */
export function sampleLights(path: Path, vertex: PathVertex): void {
  if (vertex.bsdf.isDelta) return;
  const { emitters, options } = path.context;
  if (options.allLights) sampleAllLights(path, vertex);
  else if (emitters.all.length === 1) estimateDirect(path, vertex, emitters.all[0], 1);
  else if (options.byPower === false) sampleOneLight(path, vertex);
  else if (emitters.all.length > 1) sampleLightByPower(path, vertex);
}

/**
 * Does `estimateDirect` for one of the context's emitters, if it has any: they divide the range of
 * `path.number(FOR.whichLight)` equally, in order.
 * @chapter 23
 */
export function sampleOneLight(path: Path, vertex: PathVertex): void {
  const { all } = path.context.emitters;
  const emitter = all.at(Math.floor(path.number(FOR.whichLight) * all.length));
  if (emitter) estimateDirect(path, vertex, emitter, 1 / all.length);
}

/**
 * Samples an emitter that was picked with this `probability`, by `path.square(FOR.onLight)`, and
 * adds its `incidentLight`. That counts by the BSDF's `eval`, times the path's `transmittance`,
 * times the sample's weight over the probability and, from step 23.10 on, times its MIS weight
 * against the BSDF's pdf. Cast no ray if `eval` is black.
 * @chapter 23
 */
export function estimateDirect(
  path: Path,
  { point, bsdf }: PathVertex,
  emitter: Emitter,
  probability: number,
): void {
  const sample = emitter.sample(point, path.square(FOR.onLight));
  if (!sample) return;
  const f = bsdf.eval(sample.direction);
  if (!(maxComponent(f) > 0)) return;
  const incident = emitter.incidentLight(path.context.world, point, sample);
  if (!incident) return;

  const transmittance = path.transmittance(new Ray(point, sample.direction), incident.distance);
  let weight = sample.weight / probability;
  // #region chapter 23, step 10: in step 23.10, give the sample its MIS weight
  weight *= powerHeuristic(probability * sample.pdf, bsdf.pdf(sample.direction));
  // #endregion
  path.addRadiance(incident.radiance, f.hadamard(transmittance).times(weight));
}

// 3. End weak paths at random.

/**
 * Russian roulette. The path goes on if `path.number(FOR.survival)` is below its
 * `survivalProbability`, and its throughput is then scaled so as to make up for those that ended.
 * @chapter 23
 */
export function russianRoulette(path: Path): boolean {
  const probability = survivalProbability(path);
  if (probability === 1) return true;
  if (!(path.number(FOR.survival) < probability)) return false;
  path.attenuate(grey(1 / probability));
  return true;
}

/** The first bounces bring most of the light, so roulette spares them. */
const SAFE_BOUNCES = 2;

/** Roulette spares a path of this strength too. To end it would add more variance than it saves time. */
const SAFE_STRENGTH = 0.25;

// Between perfect mirrors a path never weakens, and yet it must end.
const MANY_BOUNCES = 500;
const LATE_PROBABILITY = 0.95;

/** From 0 to 1. It is 1 for the first two bounces, unless the path can bring no more light. */
export function survivalProbability(path: Path): number {
  if (path.bounces <= SAFE_BOUNCES) return maxComponent(path.throughput) > 0 ? 1 : 0;
  return Math.min(
    path.strength / SAFE_STRENGTH,
    path.bounces < MANY_BOUNCES ? 1 : LATE_PROBABILITY,
  );
}

// 4. Chapter 24 spends each path's work better, or does more of it, for less variance.

/**
 * Does `estimateDirect` for the sky, which is sampled at every vertex whose BSDF is not a delta.
 * @chapter 24
 */
export function sampleSky(path: Path, vertex: PathVertex, sky: SkyEmitter): void {
  if (!vertex.bsdf.isDelta) estimateDirect(path, vertex, sky, 1);
}

/**
 * Adds the `skyColor` of the table's `sky`, for a path whose ray has hit nothing. `sampleSky` might
 * have found it too, so it has the MIS weight of `path.pdf` against the sky's `pdf`.
 * @chapter 24
 */
export function addSampledSky(path: Path, sky: SkyEmitter): void {
  const { direction } = path.ray;
  const misWeight = powerHeuristic(path.pdf, sky.pdf(direction));
  path.addRadiance(skyColor(sky.table.sky, direction), grey(misWeight));
}

/** `sampleOneLight`, but a powerful emitter is picked more often than a weak one. */
export function sampleLightByPower(path: Path, vertex: PathVertex): void {
  const { all, byPower } = path.context.emitters;
  const index = byPower.pick(path.number(FOR.whichLight));
  estimateDirect(path, vertex, all[index], byPower.probability(index));
}

/**
 * Does `estimateDirect` for every one of the context's emitters.
 * @chapter 24
 */
export function sampleAllLights(path: Path, vertex: PathVertex): void {
  for (const emitter of path.context.emitters.all) estimateDirect(path, vertex, emitter, 1);
}

export function isWorthSplitting(
  path: Path,
  vertex: PathVertex,
): vertex is PathVertex & { bsdf: Mixture } {
  return path.bounces === 0 && !!path.context.options.split && vertex.bsdf instanceof Mixture;
}

/**
 * Lets the path `scatter` at the vertex once for each part, as if that were the whole BSDF, and
 * does `tracePath` from there. Each starts from where the path is now: see `Path.bookmark`.
 * @chapter 24
 */
export function split(
  path: Path,
  { point, hit, comps }: PathVertex,
  parts: Mixture["parts"],
): void {
  const goBack = path.bookmark();
  for (const part of parts) {
    goBack();
    if (scatter(path, new PathVertex(point, part, hit, comps))) tracePath(path);
  }
}
