import { acceleratorOf, intersectGroup } from "../../src/bvh/accelerator";
import type { BVHItems } from "../../src/bvh/bvh";
import { toObjectSpace } from "../../src/bvh/intersectors";
import type { MutableRay } from "../../src/bvh/mutable-ray";
import type { Query } from "../../src/bvh/query";
import { WatertightRay, type TriangleHit } from "../../src/bvh/watertight";
import { work } from "../../src/bvh/work";
import { color, WHITE, type Color } from "../../src/image/color";
import { vector, type Point, type Vector } from "../../src/math/tuple";
import { Material } from "../../src/shading/material";
import type { BoundingBox } from "../../src/shapes/bounding-box";
import { Group } from "../../src/shapes/group";
import { intersections } from "../../src/shapes/intersections";
import type { Ray } from "../../src/shapes/ray";
import { Intersection, Shape, type ShapeOptions } from "../../src/shapes/shape";
import { SmoothTriangle } from "../../src/shapes/smooth-triangle";
import { Triangle } from "../../src/shapes/triangle";
import type { Uv } from "../../src/textures/uv";
import { intersectsAs, type QueryTarget } from "../support/intersector";
import { NONE, type Mesh } from "./mesh";
import { MeshMaterial } from "./mesh-material";
import { MeshSolids } from "./mesh-solids";
import { isOnSeam, Seams } from "./seams";
import { VertexColorPattern } from "./vertex-colors";

export interface MeshOptions extends ShapeOptions {
  /** Whether triangles keep the mesh's materials, in place of `material`. Default: true. */
  mtl?: boolean;
  /** Whether the colours of the vertices show, on triangles that have no material. Default: true. */
  vertexColors?: boolean;
}

const CACHE_SIZE = 256;
// A shadow is all or nothing.
const LEAST_SHADOWING_OPACITY = 0.5;
const sheared = new WatertightRay();
const seams = new Seams();

/** An instance of a mesh. A triangle becomes a shape of its own only when a ray needs it. */
export class Model extends Shape implements BVHItems<Query>, QueryTarget {
  /** A model for each of the mesh's instances, if it has any. */
  readonly instances: Group | undefined = undefined;
  private readonly mtl: boolean;
  private readonly vertexColors: boolean;
  private readonly solids = new MeshSolids();
  private readonly hasMaps: boolean;

  constructor(
    readonly mesh: Mesh,
    options: MeshOptions = {},
  ) {
    super(options);
    this.mtl = options.mtl ?? true;
    this.vertexColors = options.vertexColors ?? true;
    this.hasMaps = this.mtl && mesh.hasMaps;
    if (mesh.instances.length === 0) return;

    const { mtl, vertexColors } = this;
    const children = mesh.instances.map(
      (each) => new Model(each.mesh, { transform: each.transform, mtl, vertexColors }),
    );
    this.instances = new Group({ children });
    this.instances.parent = this;
    this.instances.place = mesh.triangleCount;
  }

  /** The mesh's triangle of this number, as a child of the model. Changes to it do not last. */
  triangle(number: number): Triangle {
    const { recent } = this.mesh;
    const known = recent[number % CACHE_SIZE];
    if (known?.place === number && known.parent === this) return known;
    return (recent[number % CACHE_SIZE] = this.makeTriangle(number));
  }

  /** The material that a triangle's `emission` comes from, without making the triangle. */
  materialOf(number: number): Material {
    const { materials, materialNumbers } = this.mesh.data;
    const isOwn = this.mtl && materialNumbers[number] !== NONE;
    return isOwn ? materials[materialNumbers[number]] : this.material;
  }

  localIntersect(ray: Ray): Intersection[] {
    const xs: Intersection[] = [];
    seams.forget();
    for (const number of this.mesh.anyBvh.itemsAlong(ray).sort((a, b) => a - b)) {
      const triangle = this.triangle(number);
      for (const x of triangle.localIntersect(ray)) {
        const surface = this.surfaceAt(number, x);
        if (!surface || (isOnSeam(x) && seams.isRepeat(x.t, triangle, ray.direction))) continue;
        xs.push(surface === triangle ? x : new Intersection(x.t, surface, x.u, x.v));
      }
    }
    return intersections(this.instances ? xs.concat(this.instances.intersect(ray)) : xs);
  }

  localNormalAt(): Vector {
    throw new Error("A model has no surface of its own: ask the triangle that was hit");
  }

  // Most models stand where their files put them, and every hit comes through these two.
  override worldToObject(worldPoint: Point): Point {
    return this.isMoved || this.parent ? super.worldToObject(worldPoint) : worldPoint;
  }

  override normalToWorld(localNormal: Vector): Vector {
    return this.isMoved || this.parent ? super.normalToWorld(localNormal) : localNormal.normalize();
  }

  localBounds(): BoundingBox {
    return this.mesh.bounds;
  }

  prepareQueries(): void {
    void this.mesh.bvh;
    if (this.instances) acceleratorOf(this.instances);
  }

  get takesQueries(): boolean {
    return intersectsAs(this, Model);
  }

  get testsOwnBox(): boolean {
    return this.takesQueries;
  }

  intersectQuery(ray: MutableRay, query: Query): void {
    const local = toObjectSpace(this, ray);
    sheared.set(local);
    seams.forget();
    this.mesh.bvh.traverse(this, local, query);
    if (this.instances) intersectGroup(this.instances, local, query);
  }

  intersectItem(number: number, ray: MutableRay, query: Query): void {
    work.shapeTests++;
    const { positions, vertexNumbers: corners } = this.mesh.data;
    const at = 3 * number;
    const found = sheared.intersectTriangle(
      positions,
      corners[at],
      corners[at + 1],
      corners[at + 2],
    );
    if (!found || found.t < query.tMin || found.t > query.tMax) return;

    const triangle = this.surfaceAt(number, found);
    if (!triangle) return;

    // A closest-hit or any-hit query gets duplicates too, and breaks the tie as it does any other.
    const isRepeat = isOnSeam(found) && seams.isRepeat(found.t, triangle, ray.toRay().direction);
    if (!isRepeat || !query.list) query.report(found.t, triangle, found.u, found.v);
  }

  protected override materialOfChildren(): Material {
    return this.material;
  }

  protected override solidOfChildren(child: Shape): Shape | undefined {
    const { material } = child;
    const outer = super.solidOfChildren(child);
    if (outer || child === this.instances) return outer;
    const isApart =
      material !== this.material && (material.transparency > 0 || this.material.transparency > 0);
    return isApart ? this.solids.of(material) : this;
  }

  /** The triangle with the material that it has at a hit, or nothing where it is cut out. */
  private surfaceAt(number: number, { u, v }: TriangleHit): Triangle | undefined {
    const material = this.hasMaps ? this.materialOf(number) : undefined;
    if (!(material instanceof MeshMaterial)) return this.triangle(number);

    const uv = this.mesh.uvAt(number, u, v);
    const opacity = material.opacityAt(uv);
    if (opacity === 0) return undefined;
    const shared = this.triangle(number);
    if (opacity === 1 && !material.varies) return shared;

    const triangle = this.makeTriangle(number);
    const colorAt = (): Color => this.colorAt(shared, uv, u, v);
    triangle.material = material.at(uv, opacity, shared.material, colorAt);
    if (opacity < LEAST_SHADOWING_OPACITY) triangle.castsShadow = false;
    return triangle;
  }

  private colorAt({ p1, e1, e2, material }: Triangle, uv: Uv, u: number, v: number): Color {
    const local = p1.plus(e1.times(u)).plus(e2.times(v));
    return material.colorAt({ worldToObject: () => local, uvAt: () => uv }, local);
  }

  private makeTriangle(number: number): Triangle {
    const { mesh } = this;
    const { vertexNumbers, normalNumbers, materialNumbers, materials, uvNumbers } = mesh.data;
    const at = 3 * number;
    const p1 = mesh.vertex(vertexNumbers[at]);
    const p2 = mesh.vertex(vertexNumbers[at + 1]);
    const p3 = mesh.vertex(vertexNumbers[at + 2]);
    const triangle =
      normalNumbers[at] === NONE
        ? new Triangle(p1, p2, p3)
        : new SmoothTriangle(p1, p2, p3, this.normal(at), this.normal(at + 1), this.normal(at + 2));
    triangle.parent = this;
    triangle.place = number;
    if (at < uvNumbers.length && uvNumbers[at] !== NONE) {
      triangle.uvs = [this.uv(at), this.uv(at + 1), this.uv(at + 2)];
    }

    const hasOwn = this.mtl && materialNumbers[number] !== NONE;
    const own = hasOwn ? materials[materialNumbers[number]] : undefined;
    const material = this.vertexPaint(triangle, own) ?? own;
    if (material) triangle.material = material;
    return triangle;
  }

  private normal(corner: number): Vector {
    const { normals, normalNumbers } = this.mesh.data;
    const at = 3 * normalNumbers[corner];
    return vector(normals[at], normals[at + 1], normals[at + 2]);
  }

  private uv(corner: number): Uv {
    const { uvs, uvNumbers } = this.mesh.data;
    return { u: uvs[2 * uvNumbers[corner]], v: uvs[2 * uvNumbers[corner] + 1] };
  }

  private vertexPaint({ p1, p2, p3, place }: Triangle, own?: Material): Material | undefined {
    const { colors, vertexNumbers } = this.mesh.data;
    if (colors.length === 0) return undefined;
    const isShown = own ? own instanceof MeshMaterial && own.maps.vertexColors : this.vertexColors;
    if (!isShown) return undefined;

    const found = [0, 1, 2].map((corner) => {
      const at = 3 * vertexNumbers[3 * place + corner];
      const isGiven = Number.isFinite(colors[at]);
      return isGiven ? color(colors[at], colors[at + 1], colors[at + 2]) : undefined;
    });
    if (!found.some(Boolean)) return undefined;
    const pattern = new VertexColorPattern(
      [p1, p2, p3],
      found.map((each) => each ?? WHITE),
      own,
    );
    const material = new Material(own ?? { specular: 0.1 });
    material.pattern = pattern;
    return material;
  }
}
