// Given in chapter 23.
import type { Point } from "../../math/tuple";
import { isShadowed, type World } from "../../scene/world";
import type { PointLight } from "../../shading/point-light";
import { AreaLight } from "../../soft-lights/area-light";
import { SpotLight } from "../../soft-lights/spot-light";
import type { Uv } from "../../textures/uv";
import { LightSample, type Emitter, type IncidentLight } from "./emitter";

/**
 * One of the world's `lights`. No ray can hit it, so its pdf is Infinity, as for a point light. It
 * lights a matte surface just as in Whitted ray tracing, with no falloff by distance.
 */
export class DeltaEmitter implements Emitter {
  constructor(private readonly light: PointLight) {}

  sample(from: Point, square: Uv): LightSample | undefined {
    const { light } = this;
    const toLight = this.pointAt(square).minus(from);
    const falloff = light instanceof SpotLight ? light.falloffAt(from) : 1;

    // The π cancels the Lambertian BRDF's 1 / π, which chapter 6's diffuse term leaves out.
    return new LightSample(toLight.normalize(), Infinity, toLight.magnitude(), Math.PI * falloff);
  }

  incidentLight(
    world: World,
    from: Point,
    { direction, distance }: LightSample,
  ): IncidentLight | undefined {
    const isOccluded = isShadowed(world, from.plus(direction.times(distance)), from);
    return isOccluded ? undefined : { radiance: this.light.intensity, distance };
  }

  private pointAt({ u, v }: Uv): Point {
    const { light } = this;
    if (!(light instanceof AreaLight)) return light.position;
    return light.corner
      .plus(light.uvec.times(u * light.usteps))
      .plus(light.vvec.times(v * light.vsteps));
  }
}
