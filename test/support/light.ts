import { expect } from "chai";
import * as rt from "../../src";
import { RunningStatistics } from "../../src/paths/statistics";
import { Sampler } from "../../src/paths/sampling/sampler";

export const grey = (level) => rt.color(level, level, level);
export const matte = (albedo, emission?) => ({ color: albedo, diffuse: 1, specular: 0, emission });
export const glowing = (emission) => matte(rt.BLACK, emission);
export const ball = (radius, [x, y, z], material, options = {}) =>
  new rt.Sphere({
    transform: rt.scaling(radius, radius, radius).translate(x, y, z),
    material,
    ...options,
  });

/** It comes down to the origin. */
export const DOWN = new rt.Ray(rt.point(0.03, 0.04, 0), rt.vector(-0.6, -0.8, 0));

/** Many estimates along one ray. Their `standardError` is honest only if they are not stratified. */
export function summaryOf(
  world,
  ray,
  count,
  integrator: rt.Integrator = new rt.PathIntegrator(),
  depth?,
) {
  const [statistics, sampler] = [new RunningStatistics(), new Sampler(12_345)];
  if (integrator.options.stratified) sampler.stratify();
  for (sampler.index = 0; sampler.index < count; sampler.index++) {
    statistics.add(integrator.colorAlong(world, ray, sampler, depth));
  }
  return statistics;
}

/** The mean's brightness is within four standard errors, and those are small enough to mean something. */
export function expectMean(statistics, wanted, precision = 0.02) {
  const { red, green, blue } = statistics.mean;
  const error = statistics.standardError();
  expect(4 * error, "four standard errors").to.be.at.most(precision * wanted);
  expect((red + green + blue) / 3).to.be.closeTo(wanted, 4 * error + 1e-4 * wanted);
}
