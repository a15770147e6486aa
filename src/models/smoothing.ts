import type { Point, Vector } from "../math/tuple";
import type { Face } from "./mesh";
import { areaNormal } from "./polygons";

// Exporters put whole boxes in one smoothing group, and a box should keep its edges.
const COSINE_OF_SHARP = Math.cos((40 * Math.PI) / 180);

/** The faces with a normal at each corner: the average of those of the faces that meet there. */
export function smoothed(faces: readonly Face[]): Face[] {
  const normals = faces.map(({ corners }) => areaNormal(corners).normalize());

  // Each face counts by its angle, so that it makes no difference how a side is cut up.
  const sums = new Map<Point, Vector>();
  faces.forEach(({ corners }, index) => {
    corners.forEach(({ vertex }, i) => {
      const [back, on] = [corners.length - 1, 1].map((step) =>
        corners[(i + step) % corners.length].vertex.minus(vertex).normalize(),
      );
      const share = normals[index].times(Math.atan2(back.cross(on).magnitude(), back.dot(on)));
      sums.set(vertex, sums.get(vertex)?.plus(share) ?? share);
    });
  });

  return faces.map(({ corners, material }, index) => ({
    corners: corners.map(({ vertex, color }) => {
      const [flat, average] = [normals[index], sums.get(vertex)?.normalize()];
      const normal = average && average.dot(flat) > COSINE_OF_SHARP ? average : flat;
      return { vertex, normal, color };
    }),
    material,
  }));
}
