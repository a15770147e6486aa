import { AreaLight } from "../../soft-lights/area-light";
import type { PointLight } from "../../shading/point-light";
import { SpotLight } from "../../soft-lights/spot-light";
import type { Point } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { isShadowed, type World } from "../../scene/world";
import { Aim, type Lamp, type Sighting } from "./emitter";

/**
 * One of the world's `lights`. It lights a matte surface just as it does by the book's method: it
 * does not fade with distance, and cannot be seen.
 */
export class BookLamp implements Lamp {
  constructor(private readonly light: PointLight) {}

  aim(from: Point, square: Uv): Aim | undefined {
    const { light } = this;
    const way = this.pointAt(square).minus(from);
    const share = light instanceof SpotLight ? light.shareAt(from) : 1;

    // Phong's diffuse term leaves out the 1 / π of a matte surface.
    return new Aim(way.normalize(), Infinity, way.magnitude(), Math.PI * share);
  }

  look(world: World, from: Point, { direction, distance }: Aim): Sighting | undefined {
    const isHidden = isShadowed(world, from.plus(direction.times(distance)), from);
    return isHidden ? undefined : { light: this.light.intensity, distance };
  }

  private pointAt({ u, v }: Uv): Point {
    const { light } = this;
    if (!(light instanceof AreaLight)) return light.position;
    return light.corner
      .plus(light.uvec.times(u * light.usteps))
      .plus(light.vvec.times(v * light.vsteps));
  }
}
