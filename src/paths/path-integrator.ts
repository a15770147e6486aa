import type { Color } from "../image/color";
import { Lamps } from "./emitters/emitters";
import type { Ray } from "../shapes/ray";
import { Integrator } from "./integrator";
import type { World } from "../scene/world";
import type { Sampler } from "./sampling/sampler";
import { Path, type Setting } from "./path";
import { follow } from "./path-tracer";

// Kept apart from the integrator, so that each thread makes its own and none is sent to another.
const settings = new WeakMap<Integrator, Setting>();

/** Follows light through any number of bounces. */
export class PathIntegrator extends Integrator {
  readonly name: string = "path";
  protected readonly isDirect: boolean = false;

  colorAlong(world: World, ray: Ray, sampler: Sampler, depth?: number): Color {
    const path = this.begin(this.settingIn(world), ray, sampler, depth);
    follow(path);
    return path.light;
  }

  override forget(): void {
    settings.delete(this);
  }

  protected begin(setting: Setting, ray: Ray, sampler: Sampler, depth?: number): Path {
    return new Path(setting, ray, sampler, depth);
  }

  private settingIn(world: World): Setting {
    const known = settings.get(this);
    if (known?.world === world) return known;
    const setting = {
      world,
      lamps: new Lamps(world),
      options: this.options,
      isDirect: this.isDirect,
    };
    settings.set(this, setting);
    return setting;
  }
}

/** Only the light that comes straight from a lamp or the sky. Mirrors and glass still show things. */
export class DirectIntegrator extends PathIntegrator {
  override readonly name = "direct";
  protected override readonly isDirect = true;
}
