// Given in chapter 23.
import type { Point } from "../../math/tuple";
import { isShadowed, type World } from "../../scene/world";
import type { PointLight } from "../../shading/point-light";
import { AreaLight } from "../../soft-lights/area-light";
import { SpotLight } from "../../soft-lights/spot-light";
import type { Uv } from "../../textures/uv";
import { LightSample, type Emitter, type IncidentLight } from "./emitter";

/**
 * One of the world's `lights`. It lights a matte surface just as it does by the book's method: it
 * does not fade with distance, and cannot be seen.
 */
export class DeltaEmitter implements Emitter {
  constructor(private readonly light: PointLight) {}

  sample(from: Point, square: Uv): LightSample | undefined {
    const { light } = this;
    const way = this.pointAt(square).minus(from);
    const share = light instanceof SpotLight ? light.falloffAt(from) : 1;

    // Phong's diffuse term leaves out the 1 / π of a matte surface.
    return new LightSample(way.normalize(), Infinity, way.magnitude(), Math.PI * share);
  }

  incidentLight(
    world: World,
    from: Point,
    { direction, distance }: LightSample,
  ): IncidentLight | undefined {
    const isHidden = isShadowed(world, from.plus(direction.times(distance)), from);
    return isHidden ? undefined : { radiance: this.light.intensity, distance };
  }

  private pointAt({ u, v }: Uv): Point {
    const { light } = this;
    if (!(light instanceof AreaLight)) return light.position;
    return light.corner
      .plus(light.uvec.times(u * light.usteps))
      .plus(light.vvec.times(v * light.vsteps));
  }
}
