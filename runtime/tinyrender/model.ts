import type { MutableRay } from "../../src/bvh/mutable-ray";
import type { Query } from "../../src/bvh/query";
import { scaling } from "../../src/math/transformations";
import type { Vector } from "../../src/math/tuple";
import { emitsLight } from "../../src/paths/emitters/emitter";
import type { Ray } from "../../src/shapes/ray";
import { Intersection, type Shape } from "../../src/shapes/shape";
import { SmoothTriangle } from "../../src/shapes/smooth-triangle";
import { Triangle } from "../../src/shapes/triangle";
import type { Mesh } from "../meshes/mesh";
import { Model } from "../meshes/model";

const CLAY = { diffuse: 0.7, specular: 0 };
const SOOT = { ambient: 0, diffuse: 0, specular: 0 };

/** A model in TinyRender's right-handed world, where an emitter is black from behind. */
export class TinyRenderModel extends Model {
  constructor(mesh: Mesh) {
    super(mesh, { transform: scaling(1, 1, -1), material: CLAY, vertexColors: false });
  }

  override localIntersect(ray: Ray): Intersection[] {
    return super.localIntersect(ray).map((hit) => this.seenAlong(ray.direction, hit));
  }

  override get takesQueries(): boolean {
    return true;
  }

  override intersectQuery(ray: MutableRay, query: Query): void {
    super.intersectQuery(ray, query);
    const { hit } = query;
    if (hit?.object.parent !== this || !emitsLight(hit.object.material)) return;
    query.hit = this.seenAlong(this.inverse.timesTuple(ray.toRay().direction), hit);
  }

  /** The hit, or one on a black copy of its triangle. `direction` is in object space. */
  private seenAlong(direction: Vector, hit: Intersection): Intersection {
    const front = emitsLight(hit.object.material) && frontOf(hit.object);
    if (!front || front.dot(direction) <= 0) return hit;
    const { p1, p2, p3, place } = this.triangle(hit.object.place);
    const back = Object.assign(new Triangle(p1, p2, p3, { material: SOOT }), {
      parent: this,
      place,
    });
    return new Intersection(hit.t, back, hit.u, hit.v);
  }
}

/** A face's unit normal, on the side of its vertex normals. Without those it has no front or back. */
export function frontOf(face: Shape): Vector | undefined {
  if (!(face instanceof SmoothTriangle)) return undefined;
  return face.n1.dot(face.normal) > 0 ? face.normal : face.normal.negate();
}
