// Given in chapter 23.
import { skyTableOf, type SkyTable } from "../../runtime/support/sky-table";
import { revisionOf } from "../../runtime/support/watched-lists";
import type { Color } from "../image/color";
import type { Paint } from "../patterns/pattern";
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
  /** This is copied to other threads, so they need not measure the sky again. */
  private measured: { readonly sky?: Paint; readonly table?: SkyTable } = {};
  private [CONTEXT]: (PathContext & { readonly revision: number }) | undefined;

  colorAlong(world: World, ray: Ray, sampler: Sampler, depth?: number): Color {
    const path = this.begin(this.contextIn(world), ray, sampler, depth);
    tracePath(path);
    return path.radiance;
  }

  override forget(): void {
    this[CONTEXT] = undefined;
    this.measured = {};
  }

  protected begin(context: PathContext, ray: Ray, sampler: Sampler, depth?: number): Path {
    return new Path(context, ray, sampler, depth);
  }

  contextIn(world: World): PathContext {
    const known = this[CONTEXT];
    const revision = revisionOf(world);
    if (known?.world === world && known.revision === revision) return known;
    const { options, isDirect } = this;
    const emitters = new Emitters(world, this.tableOf(world.sky));
    const context = { world, emitters, options, isDirect, revision };
    return (this[CONTEXT] = context);
  }

  private tableOf(sky: Paint | undefined): SkyTable | undefined {
    if (this.options.skySampling === false) return undefined;
    if (this.measured.sky !== sky) this.measured = { sky, table: skyTableOf(sky) };
    return this.measured.table;
  }
}

/** Direct lighting only, from emitters and the sky. It still follows specular bounces. */
export class DirectIntegrator extends PathIntegrator {
  override readonly name = "direct";
  protected override readonly isDirect = true;
}
