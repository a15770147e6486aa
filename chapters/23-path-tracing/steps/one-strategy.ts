// Two ways to find the light that comes straight from the lamps. Step 23.10 combines them.
import { BLACK, type Color } from "../../../src/image/color";
import { Path, type PathVertex } from "../../../src/paths/path";
import { PathIntegrator } from "../../../src/paths/path-integrator";
import { FOR, type Sampler } from "../../../src/paths/sampling/sampler";
import { firstHit } from "../../../src/reflectance/first-hit";
import type { World } from "../../../src/scene/world";
import { Ray } from "../../../src/shapes/ray";

abstract class OneStrategy extends PathIntegrator {
  override colorAlong(world: World, ray: Ray, sampler: Sampler): Color {
    const hit = firstHit(world, ray);
    if (!hit) return BLACK;
    const path = new Path(this.contextIn(world), ray, sampler);
    return hit.object.material.emission.plus(this.reflected(path, path.vertexAt(hit)));
  }

  protected abstract reflected(path: Path, vertex: PathVertex): Color;
}

export class LightSampling extends OneStrategy {
  protected reflected(path: Path, { point, bsdf }: PathVertex): Color {
    const { world, emitters } = path.context;
    return emitters.all.reduce((sum, emitter) => {
      const sample = emitter.sample(point, path.square(FOR.onLight));
      const incident = sample && emitter.incidentLight(world, point, sample);
      if (!sample || !incident) return sum;
      return sum.plus(incident.radiance.hadamard(bsdf.eval(sample.direction)).times(sample.weight));
    }, BLACK);
  }
}

export class BsdfSampling extends OneStrategy {
  protected reflected(path: Path, { point, bsdf }: PathVertex): Color {
    const sample = bsdf.sample(path.square(FOR.direction));
    const hit = sample && firstHit(path.context.world, new Ray(point, sample.direction));
    return sample && hit ? hit.object.material.emission.hadamard(sample.weight) : BLACK;
  }
}
