// TinyRender's types that are not among the kit's own integrators. Each shades just the first hit.
import { BLACK, color, WHITE, type Color } from "../../src/image/color";
import { EPSILON } from "../../src/math/epsilon";
import type { Point } from "../../src/math/tuple";
import type { BSDF } from "../../src/paths/bsdfs/bsdf";
import { bsdfOf } from "../../src/paths/bsdfs/from-material";
import { Glossy } from "../../src/paths/bsdfs/glossy";
import { Matte } from "../../src/paths/bsdfs/matte";
import { Mixture } from "../../src/paths/bsdfs/mixture";
import { emitsLight } from "../../src/paths/emitters/emitter";
import { solidAnglePdf } from "../../src/paths/emitters/mesh-emitter";
import { Integrator } from "../../src/paths/integrator";
import { FOR, type Sampler } from "../../src/paths/sampling/sampler";
import { sampleUniformTriangle } from "../../src/paths/sampling/warps";
import { Sum } from "../../src/paths/statistics";
import { firstHit } from "../../src/reflectance/first-hit";
import { Patch } from "../../src/reflectance/patch";
import { isShadowed, type World } from "../../src/scene/world";
import { prepareComputations, type Computations } from "../../src/shading/computations";
import { Ray } from "../../src/shapes/ray";
import type { Uv } from "../../src/textures/uv";
import { formFactor } from "./form-factor";
import type { PointSource, TriangleLight } from "./lights";

abstract class FirstHitIntegrator extends Integrator {
  override readonly centersOneSample = true;

  colorAlong(world: World, ray: Ray, sampler: Sampler): Color {
    const hit = firstHit(world, ray);
    return hit ? this.shade(prepareComputations(hit, ray), world, sampler) : BLACK;
  }

  protected abstract shade(comps: Computations, world: World, sampler: Sampler): Color;
}

/** The absolute value of each component of the shading normal. */
export class AbsoluteNormalsIntegrator extends FirstHitIntegrator {
  readonly name = "normals";
  override readonly usualSamples = 4;

  protected shade({ object, point, hit }: Computations): Color {
    const { x, y, z } = object.normalAt(point, hit);
    return color(Math.abs(x), Math.abs(y), Math.abs(z));
  }
}

/** One point light, with inverse-square falloff and hard shadows. */
export class SimpleIntegrator extends FirstHitIntegrator {
  readonly name = "simple";
  override readonly usualSamples = 4;

  constructor(private readonly light: PointSource) {
    super();
  }

  protected shade(comps: Computations, world: World): Color {
    if (this.isBlocked(world, comps.overPoint)) return BLACK;
    const { position, intensity } = this.light;
    const toLight = position.minus(comps.point);
    const f = bsdfAt(comps).eval(toLight.normalize());
    return intensity.hadamard(f).times(1 / toLight.dot(toLight));
  }

  /** The shadow ray passes through the emitter that the light stands in for. */
  private isBlocked(world: World, from: Point): boolean {
    const { position, isOwn } = this.light;
    const direction = position.minus(from).normalize();
    for (let ray = new Ray(from, direction); ;) {
      const hit = firstHit(world, ray);
      if (!hit || hit.t + EPSILON >= position.minus(ray.origin).dot(direction)) return false;
      if (!isOwn[hit.object.place]) return true;
      ray = new Ray(ray.position(hit.t + EPSILON), direction);
    }
  }
}

/** Reflection occlusion: what a white Phong lobe reflects of a white sky, at any distance. */
export class ReflectionOcclusionIntegrator extends FirstHitIntegrator {
  readonly name = "ro";

  constructor(private readonly exponent: number) {
    super();
  }

  protected shade(comps: Computations, world: World, sampler: Sampler): Color {
    const lobe = new Glossy(WHITE, this.exponent, comps.normalv, comps.eyev);
    const sample = lobe.sample(sampler.square(FOR.direction));
    if (!sample || firstHit(world, new Ray(comps.overPoint, sample.direction))) return BLACK;
    return sample.weight;
  }
}

/**
 * Direct light from every emissive triangle in turn. Without shadows, the Lambertian part has a
 * closed form, and so no noise.
 */
export class PolygonalIntegrator extends FirstHitIntegrator {
  readonly name = "polygonal";

  constructor(
    private readonly lights: readonly TriangleLight[],
    private readonly hasShadows: boolean,
  ) {
    super();
  }

  protected shade(comps: Computations, world: World, sampler: Sampler): Color {
    const { material, point, overPoint, normalv } = comps;
    if (emitsLight(material)) return material.emission;
    const bsdf = bsdfAt(comps);
    const parts = bsdf instanceof Mixture ? bsdf.parts : [bsdf];
    const exact = this.hasShadows ? undefined : parts.find((part) => part instanceof Matte);
    const sampled = parts.filter((part) => part !== exact);
    const places = sampled.length > 0 ? stratifiedPlaces(sampler.square(FOR.onLight)) : [];

    const sum = new Sum();
    for (const { corners, normal, isOneSided, emission } of this.lights) {
      const side = Math.sign(point.minus(corners[0]).dot(normal));
      if (side === 0 || (side < 0 && isOneSided)) continue;
      if (exact)
        sum.add(exact.albedo.hadamard(emission).times(formFactor(point, normalv, corners)));

      const [e1, e2] = [corners[1].minus(corners[0]), corners[2].minus(corners[0])];
      const areaPdf = 2 / e1.cross(e2).magnitude();
      for (const { u, v } of places) {
        const target = corners[0].plus(e1.times(u)).plus(e2.times(v));
        const nearTarget = target.plus(normal.times(side * EPSILON));
        if (this.hasShadows && isShadowed(world, nearTarget, overPoint)) continue;
        const toLight = target.minus(point);
        const incident = emission.times(
          1 / solidAnglePdf(areaPdf, toLight, normal) / places.length,
        );
        for (const part of sampled) sum.add(part.eval(toLight.normalize()).hadamard(incident));
      }
    }
    return sum.total;
  }
}

/** Barycentric coordinates, one pair in each quarter of a triangle's area. */
function stratifiedPlaces({ u, v }: Uv): Uv[] {
  return [0, 1].flatMap((i) =>
    [0, 1].map((j) => sampleUniformTriangle({ u: (i + u) / 2, v: (j + v) / 2 })),
  );
}

function bsdfAt({ material, object, overPoint, normalv, eyev }: Computations): BSDF {
  return bsdfOf(new Patch(material, material.colorAt(object, overPoint), normalv, eyev, 1, 1));
}
