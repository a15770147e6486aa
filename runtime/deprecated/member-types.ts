// The types of the old members that members.ts keeps alive.
import type { Accelerator } from "../../src/bvh/accelerator";
import type { BVH } from "../../src/bvh/bvh";
import type { MutableRay } from "../../src/bvh/mutable-ray";
import type { Query } from "../../src/bvh/query";
import type { Point } from "../../src/math/tuple";
import type { Ray } from "../../src/shapes/ray";
import type { SpectralColor } from "../../src/spectra/daylight";
import type { Spectrum } from "../../src/spectra/spectrum";
import type { Uv } from "../../src/textures/uv";
import type { UvPattern } from "../../src/textures/uv-patterns";

declare module "../../src/shapes/shape" {
  interface Shape {
    /** @deprecated Override `localIntersect`. */
    search?(ray: MutableRay, query: Query): void;
    /** @deprecated It serves only `search`. */
    prepareSearch?(): void;
    /** @deprecated It serves only `search`. */
    localProbe(ray: MutableRay): MutableRay;
  }
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace Shape {
    /** @deprecated BVHs keep themselves up to date. */
    let changes: number;
  }
}

declare module "../../src/shapes/sphere" {
  interface Sphere {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
  }
}

declare module "../../src/shapes/plane" {
  interface Plane {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
  }
}

declare module "../../src/shapes/cube" {
  interface Cube {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
  }
}

declare module "../../src/shapes/group" {
  interface Group {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
  }
}

declare module "../../src/shapes/csg" {
  interface Csg {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
  }
}

declare module "../../src/lens/moving" {
  interface Moving {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
  }
}

declare module "../../src/implicit/field-shape" {
  interface FieldShape {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
  }
}

declare module "../../src/shapes/triangle" {
  interface Triangle {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
    /** @deprecated Use `triangleUvAt`. */
    uvAt(localPoint: Point): Uv | undefined;
  }
}

declare module "../../src/shapes/composite" {
  interface Composite {
    /** @deprecated Use `nearestHit`. */
    readonly index: Accelerator;
    /** @deprecated It serves only `search`. */
    prepareSearch(): void;
  }
}

declare module "../../runtime/meshes/model" {
  interface Model {
    /** @deprecated Override `localIntersect`. */
    search(ray: MutableRay, query: Query): void;
    /** @deprecated It serves only `search`. */
    prepareSearch(): void;
    /** @deprecated Use `intersectItem`. */
    tryItem: Model["intersectItem"];
  }
}

declare module "../../runtime/meshes/mesh" {
  interface Mesh {
    /** @deprecated Use `bvh`. */
    readonly hierarchy: BVH;
    /** @deprecated Use `anyBvh`. */
    readonly anyHierarchy: BVH;
  }
}

declare module "../../src/scene/world" {
  interface World {
    /** @deprecated Use `nearestHit`. */
    readonly index: Accelerator;
    /** @deprecated Reading `objects` does the same. */
    expectChanges(): void;
  }
}

declare module "../../src/bvh/accelerator" {
  interface Accelerator {
    /** @deprecated Use `traverse`. */
    search: Accelerator["traverse"];
  }
}

declare module "../../src/bvh/bvh" {
  interface BVH {
    /** @deprecated Use `traverse`. */
    search: BVH["traverse"];
  }
}

declare module "../../src/bvh/mutable-ray" {
  interface MutableRay {
    /** @deprecated Use `set`. */
    aim(ray: Ray): this;
  }
}

declare module "../../src/bvh/query" {
  interface Query {
    /** @deprecated Use `tMin`. */
    readonly from: number;
    /** @deprecated Use `tMax`. */
    to: number;
    /** @deprecated Use `report`. */
    offer: Query["report"];
  }
}

declare module "../../src/shading/point-light" {
  interface PointLight {
    /** @deprecated Ask whether it is an `AreaLight` or a `SpotLight`. */
    get isSoft(): boolean;
  }
}

declare module "../../src/soft-lights/spot-light" {
  interface SpotLight {
    /** @deprecated Use `falloffAt`. */
    shareAt(point: Point): number;
  }
}

declare module "../../src/textures/texture-map" {
  interface TextureMap {
    /** @deprecated Use `texture`. */
    readonly picture: UvPattern;
  }
}

declare module "../../src/textures/model-map" {
  interface ModelMap {
    /** @deprecated Use `texture`. */
    readonly picture: UvPattern;
  }
}

declare module "../../src/textures/cube-map" {
  interface CubeMap {
    /** @deprecated Use `textures`. */
    readonly pictures: CubeMap["textures"];
  }
}

declare module "../../src/reflectance/patch" {
  interface Patch {
    /** @deprecated Use `microfacets`. */
    facets: Patch["microfacets"];
    /** @deprecated Use `maskingShadowing`. */
    unhidden: Patch["maskingShadowing"];
  }
}

declare module "../../src/paths/fog" {
  interface Fog {
    /** @deprecated Use `transmittance`. */
    clearness(ray: Ray, distance: number): number;
    /** @deprecated Use `sampleScattering`. */
    dropletAt(ray: Ray, distance: number, chance: number): number | undefined;
  }
}

declare module "../../src/spectra/daylight" {
  interface Daylight {
    /** @deprecated Use `emission`. */
    lamp(spectrum: Spectrum, brightness?: number): SpectralColor;
  }
}
