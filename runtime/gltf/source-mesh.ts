import { Primitive, type Mesh as GltfMesh } from "@gltf-transform/core";
import { identity } from "../../src/math/transformations";
import { vector } from "../../src/math/tuple";
import type { Warn } from "../formats/warnings";
import type { Mesh } from "../meshes/mesh";
import { MeshBuilder } from "../models/mesh-builder";
import { transmissionOf, type Materials } from "./materials";
import type { Placement } from "./nodes";
import { Triangles } from "./triangles";

// How much of a surface's area may be missing from one side, if it is to count as closed.
const GREATEST_GAP = 0.01;

/** One of the file's meshes, which any number of nodes may use. */
export class SourceMesh {
  readonly triangleCount: number;
  private readonly primitives: readonly Triangles[];
  private readonly glass: readonly Triangles[];
  private isClosed: boolean | undefined = undefined;
  private unmoved: { mesh?: Mesh } | undefined = undefined;

  constructor(
    private readonly mesh: GltfMesh,
    name: string,
    private readonly context: { materials: Materials; keepsUvs: boolean; warn: Warn },
  ) {
    const all = mesh
      .listPrimitives()
      .map((each, number) => new Triangles(each, `${name}.primitives[${number}]`));
    if (all.some(({ primitive }) => primitive.getMode() < Primitive.Mode.TRIANGLES)) {
      context.warn("points and lines are not drawn", "Make faces of them in a modelling program.");
    }
    this.primitives = all.filter(({ count }) => count > 0);
    this.glass = this.primitives.filter(
      ({ primitive }) => transmissionOf(primitive.getMaterial()) > 0,
    );
    this.triangleCount = all.reduce((sum, { count }) => sum + count, 0);
  }

  get hasGlass(): boolean {
    return this.glass.length > 0;
  }

  /** What its instances share. Undefined if no triangle has any area. */
  get shared(): Mesh | undefined {
    if (this.unmoved) return this.unmoved.mesh;
    const builder = new MeshBuilder();
    this.addTo(builder, { mesh: this.mesh, transform: identity() });
    this.unmoved = { mesh: builder.triangleCount > 0 ? builder.finish() : undefined };
    return this.unmoved.mesh;
  }

  addTo(builder: MeshBuilder, placement: Placement): void {
    const { materials, keepsUvs } = this.context;
    const isClosed = (this.isClosed ??= isClosedSurface(this.glass));
    for (const triangles of this.primitives) {
      const { primitive } = triangles;
      const hasColors = primitive.getAttribute("COLOR_0") !== null;
      triangles.addTo(
        builder,
        placement,
        materials.of(primitive.getMaterial(), { hasColors, isClosed }),
        keepsUvs,
      );
    }
  }
}

/**
 * By glTF's rules, glass is a thin wall unless it has KHR_materials_volume. But Blender writes solid
 * glass without that, so the shape decides: the vector areas of a closed surface add up to zero.
 */
function isClosedSurface(primitives: readonly Triangles[]): boolean {
  let sum = vector(0, 0, 0);
  let total = 0;
  for (const triangles of primitives) {
    for (const area of triangles.vectorAreas()) {
      sum = sum.plus(area);
      total += area.magnitude();
    }
  }
  return sum.magnitude() <= GREATEST_GAP * total;
}
