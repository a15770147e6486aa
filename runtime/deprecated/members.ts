// Keeps alive the members that the library's classes were released with, and that have since moved
// or been renamed. Only src/index.ts loads this: nothing in the kit uses the old names.
import "./member-types";
import {
  Accelerator,
  acceleratorOf,
  intersectCsg,
  intersectGroup,
} from "../../src/bvh/accelerator";
import { BVH } from "../../src/bvh/bvh";
import {
  intersectCube,
  intersectPlane,
  intersectSphere,
  intersectTriangle,
  toObjectSpace,
} from "../../src/bvh/intersectors";
import { MutableRay } from "../../src/bvh/mutable-ray";
import { Query } from "../../src/bvh/query";
import { FieldShape } from "../../src/implicit/field-shape";
import { Moving } from "../../src/lens/moving";
import { Fog } from "../../src/paths/fog";
import { FOR as USES } from "../../src/paths/sampling/sampler";
import { Patch } from "../../src/reflectance/patch";
import { World } from "../../src/scene/world";
import { PointLight } from "../../src/shading/point-light";
import { Composite } from "../../src/shapes/composite";
import { Csg } from "../../src/shapes/csg";
import { Cube } from "../../src/shapes/cube";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { Triangle } from "../../src/shapes/triangle";
import { isSoft } from "../../src/soft-lights/soft-lighting";
import { SpotLight } from "../../src/soft-lights/spot-light";
import { Daylight } from "../../src/spectra/daylight";
import { CubeMap } from "../../src/textures/cube-map";
import { ModelMap } from "../../src/textures/model-map";
import { TextureMap } from "../../src/textures/texture-map";
import { triangleUvAt } from "../../src/textures/triangle-uv";
import { Mesh } from "../meshes/mesh";
import { Model } from "../meshes/model";
import { worldAccelerator } from "../support/accelerator-cache";
import { shapeClock } from "../support/extensions";
import { ALIASES } from "./overrides";

/** What a sampler's random numbers are for. */
export const FOR = {
  ...USES,
  /** @deprecated Use `whichLight`. */
  whichLamp: USES.whichLight,
  /** @deprecated Use `onLight`. */
  onLamp: USES.onLight,
} as const;

function define(holder: object, name: string, member: PropertyDescriptor): void {
  ALIASES.add((member.get ?? member.value) as object);
  Object.defineProperty(holder, name, { configurable: true, ...member });
}

/** A method that is now a function, with the object as its first argument. */
function method<T extends object, Args extends unknown[]>(
  { prototype }: { prototype: T },
  name: string,
  run: (self: T, ...args: Args) => unknown,
): void {
  define(prototype, name, {
    writable: true,
    value(this: T, ...args: Args) {
      return run(this, ...args);
    },
  });
}

function getter<T extends object>(
  { prototype }: { prototype: T },
  name: string,
  get: (self: T) => unknown,
): void {
  define(prototype, name, {
    get(this: T) {
      return get(this);
    },
  });
}

/** `names` has the new name for each old one. */
function renamed<T extends object>(Class: { prototype: T }, names: Record<string, keyof T>): void {
  const { prototype } = Class;
  for (const [old, name] of Object.entries(names)) {
    const code: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
    if (typeof code === "function") {
      // The class's own method, so that an override's call of `super` does not come back to it.
      method(Class, old, (self, ...args: unknown[]) => code.apply(self, args));
    } else {
      define(prototype, old, {
        get(this: T) {
          return this[name];
        },
        set(this: T, value: T[keyof T]) {
          this[name] = value;
        },
      });
    }
  }
}

method(Sphere, "search", intersectSphere);
method(Plane, "search", intersectPlane);
method(Cube, "search", intersectCube);
method(Triangle, "search", intersectTriangle);
method(Group, "search", intersectGroup);
method(Csg, "search", intersectCsg);
renamed(Moving, { search: "intersectQuery" });
renamed(FieldShape, { search: "intersectQuery" });
renamed(Model, {
  search: "intersectQuery",
  prepareSearch: "prepareQueries",
  tryItem: "intersectItem",
});
method(Shape, "localProbe", toObjectSpace);
method(Composite, "prepareSearch", (shape) => void acceleratorOf(shape));
getter(Composite, "index", acceleratorOf);
getter(World, "index", worldAccelerator);
method(World, "expectChanges", (world) => void world.revision++);
define(Shape, "changes", {
  get: () => shapeClock.time,
  set: (time: number) => (shapeClock.time = time),
});

renamed(Accelerator, { search: "traverse" });
renamed(BVH, { search: "traverse" });
renamed(Mesh, { hierarchy: "bvh", anyHierarchy: "anyBvh" });
renamed(MutableRay, { aim: "set" });
renamed(Query, { from: "tMin", to: "tMax", offer: "report" });

getter(PointLight, "isSoft", isSoft);
renamed(SpotLight, { shareAt: "falloffAt" });
method(Triangle, "uvAt", triangleUvAt);
renamed(TextureMap, { picture: "texture" });
renamed(ModelMap, { picture: "texture" });
renamed(CubeMap, { pictures: "textures" });
renamed(Patch, { facets: "microfacets", unhidden: "maskingShadowing" });
renamed(Fog, { clearness: "transmittance", dropletAt: "sampleScattering" });
renamed(Daylight, { lamp: "emission" });
