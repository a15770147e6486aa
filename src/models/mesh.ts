import { FormatError, spelled } from "../formats/format-error";
import type { Color } from "../image/color";
import { givesLight, type Material } from "../materials/material";
import { point, type Point } from "../math/tuple";
import type { Corner } from "./obj";

export const MAX_TRIANGLES = 2_000_000;

/** A model as its file has it. It is not yet shapes, so a scene can use it many times. */
export interface Mesh {
  readonly faces: readonly Face[];
  readonly triangles: number;
  /** Whether any face gives off light. */
  readonly glows: boolean;
}

/** A convex polygon that has some area. */
export interface Face {
  readonly corners: readonly MeshCorner[];
  readonly material?: Material;
}

export interface MeshCorner extends Corner {
  readonly color?: Color;
}

export function meshOf(faces: readonly Face[]): Mesh {
  if (faces.length === 0) {
    throw new FormatError(
      "the model has no faces",
      "Export it again as a polygon mesh: points, lines and curves cannot be drawn.",
    );
  }
  const triangles = faces.reduce((sum, { corners }) => sum + corners.length - 2, 0);
  return { faces, triangles, glows: faces.some(({ material }) => givesLight(material)) };
}

export function checkTriangleCount(count: number): void {
  if (count <= MAX_TRIANGLES) return;
  const reason = `the model has more than the limit of ${spelled(MAX_TRIANGLES)} triangles`;
  throw new FormatError(reason, "Simplify it in a modelling program.");
}

/**
 * The mesh centred on the origin, with its longest side running from -1 to 1. The vertices
 * themselves move: a transform would lose digits on a model that is small and far away.
 */
export function fitted({ faces }: Mesh): Mesh {
  const vertices = new Set<Point>();
  for (const { corners } of faces) for (const { vertex } of corners) vertices.add(vertex);

  const [x, y, z] = (["x", "y", "z"] as const).map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const vertex of vertices) {
      low = Math.min(low, vertex[axis]);
      high = Math.max(high, vertex[axis]);
    }
    return { middle: low / 2 + high / 2, reach: high / 2 - low / 2 };
  });
  const reach = Math.max(x.reach, y.reach, z.reach);

  const moved = new Map<Point, Point>();
  for (const p of vertices) {
    moved.set(
      p,
      point((p.x - x.middle) / reach, (p.y - y.middle) / reach, (p.z - z.middle) / reach),
    );
  }
  const move = ({ vertex, normal, color }: MeshCorner): MeshCorner => {
    return { vertex: moved.get(vertex) ?? vertex, normal, color };
  };
  return meshOf(faces.map(({ corners, material }) => ({ corners: corners.map(move), material })));
}
