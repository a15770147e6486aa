// Given in chapter 23.
import { revisionOf } from "../../runtime/support/watched-lists";
import type { Color } from "../image/color";
import type { World } from "../scene/world";
import type { Ray } from "../shapes/ray";
import { Emitters } from "./emitters/emitters";
import { Integrator } from "./integrator";
import { Path, type PathContext } from "./path";
import { tracePath } from "./path-tracer";
import type { Sampler } from "./sampling/sampler";

// A field with a symbol for its key is not copied to other threads, so each makes its own.
const CONTEXT = Symbol("context");

/** Monte Carlo path tracing (Kajiya, 1986), with any number of bounces. See path-tracer.ts. */
export class PathIntegrator extends Integrator {
  readonly name: string = "path";
  protected readonly isDirect: boolean = false;
  private [CONTEXT]: (PathContext & { readonly revision: number }) | undefined;

  colorAlong(world: World, ray: Ray, sampler: Sampler, depth?: number): Color {
    const path = this.begin(this.contextIn(world), ray, sampler, depth);
    tracePath(path);
    return path.radiance;
  }

  override forget(): void {
    this[CONTEXT] = undefined;
  }

  protected begin(context: PathContext, ray: Ray, sampler: Sampler, depth?: number): Path {
    return new Path(context, ray, sampler, depth);
  }

  contextIn(world: World): PathContext {
    const known = this[CONTEXT];
    const revision = revisionOf(world);
    if (known?.world === world && known.revision === revision) return known;
    const { options, isDirect } = this;
    const context = { world, emitters: new Emitters(world), options, isDirect, revision };
    return (this[CONTEXT] = context);
  }
}

/** Direct lighting only, from emitters and the sky. It still follows specular bounces. */
export class DirectIntegrator extends PathIntegrator {
  override readonly name = "direct";
  protected override readonly isDirect = true;
}
