import type { Vector } from "../../src/math/tuple";
import type * as obj from "../../src/obj/obj";
import type * as shadingNormal from "../../src/shading/shading-normal";
import { figure, panel, polar, radians, seenFrom, spaced, type Tracer } from "../common/figures";

export const barycentric = figure({
  alt: "A triangle with corners p1, p2 and p3, and edges e1 and e2 that start at p1. The point p is reached by going u times e1 and then v times e2. Beyond the three sides, u is negative, v is negative, or their sum is above 1.",
  parameters: {
    u: { label: "u", value: 0.25, min: -0.2, max: 1 },
    v: { label: "v", value: 0.5, min: -0.2, max: 1 },
  },
  draw({ u, v }, { point, Ray, Triangle, vector }) {
    const view = panel({ x: [-2.6, 8.6], y: [-1.3, 4.3] });
    const triangle = new Triangle(point(0, 0, 0), point(5.5, 0, 0), point(1.5, 3.5, 0));
    const { p1, p2, p3, e1, e2 } = triangle;
    const [turn, far] = [p1.plus(e1.times(u)), p2.plus(e2)];
    const p = turn.plus(e2.times(v));
    const isInside = triangle.localIntersect(new Ray(p, vector(0, 0, 1))).length > 0;

    view.polygon([p1, p2, p3], { fill: "surface" });
    view.guide(p2, far);
    view.guide(p3, far);
    view.arrow(p1, p2, { color: "surface", label: "$*e*_1$", along: 0.7, side: "below" });
    view.arrow(p1, p3, { color: "surface", label: "$*e*_2$", along: 0.7, side: "above left" });
    view.arrow(p1, turn, {
      color: "green",
      width: 3,
      label: "$u *e*_1$",
      along: 0.6,
      side: "below",
    });
    view.arrow(turn, p, {
      color: "blue",
      width: 3,
      label: "$v *e*_2$",
      along: 0.5,
      side: "below right",
    });
    view.point(p, { color: isInside ? "ink" : "wrong", label: "$*p*$" });
    view.point(p1, { label: "$*p*_1$", side: "below left" });
    view.point(p2, { label: "$*p*_2$", side: "below right" });
    view.point(p3, { label: "$*p*_3$" });
    view.label([-0.7, 1.7], "$u < 0$", { color: "wrong" });
    view.label([2.7, -0.8], "$v < 0$", { color: "wrong" });
    view.label([4.8, 2.3], "$u + v > 1$", { color: "wrong" });
    return view;
  },
});

export const twoRoutes = figure({
  alt: "A ray meets a triangle. There are two routes from the corner p1 to the hit. One goes along s to the ray's origin, and then t times d. The other stays in the triangle, and goes u times e1 and then v times e2.",
  parameters: {
    aim: { label: "Aim of the ray", value: 0, min: -0.15, max: 0.15 },
  },
  draw({ aim }, { point, Ray, Triangle, vector }) {
    const view = panel({ x: [-2.2, 7.8], y: [-1.2, 3.9], projection: seenFrom(0, 35) });
    const triangle = new Triangle(point(0, 0, 0), point(6.5, 0, -0.8), point(3, 0, 4.6));
    const { p1, p2, p3, e1 } = triangle;
    const ray = new Ray(point(-0.6, 4, 0), vector(1.1 + aim, -1, 0.42));
    const [{ t, u }] = triangle.localIntersect(ray);
    const turn = p1.plus(e1.times(u));

    view.polygon([p1, p2, p3], { fill: "surface" });
    view.arrow(p1, ray.origin, { label: "$*s*$", along: 0.5, side: "left" });
    view.ray(ray, t, { label: "$t *d*$", along: 0.3, side: "above right" });
    view.arrow(p1, turn, {
      color: "green",
      width: 3,
      label: "$u *e*_1$",
      along: 0.5,
      side: "below",
    });
    view.arrow(turn, ray.position(t), {
      color: "blue",
      width: 3,
      label: "$v *e*_2$",
      along: 0.5,
      side: "below right",
    });
    view.label(ray.origin, "$*o*$", { color: "ray", side: "above left" });
    view.point(ray.position(t), { label: "$*p*$", side: "right" });
    view.point(p1, { label: "$*p*_1$", side: "below left" });
    view.point(p2, { label: "$*p*_2$", side: "right" });
    view.point(p3, { label: "$*p*_3$" });
    return view;
  },
});

export const flatAndSmooth = figure({
  alt: "An arch of flat faces, twice. On the left each face has one normal, and the normals jump at the corners. On the right the faces are the same, but the normals turn gradually, like those of the dashed circle. A strip under each shows the shading: bands on the left, and a smooth fade on the right.",
  parameters: {
    faces: { label: "Faces", value: 3, min: 2, max: 8, step: 1 },
  },
  draw({ faces }, { color, Intersection, point, SmoothTriangle, vector }) {
    const normals = spaced(radians(165), radians(15), faces + 1).map((angle) =>
      vector(...polar(1, angle)),
    );
    const corners = normals.map((normal) => point(0, 0, 0).plus(normal.times(2)));
    const toLight = vector(-0.8, 1, 0).normalize();

    return [false, true].map((isSmooth) => {
      const title = isSmooth ? "A normal for each corner" : "A normal for each face";
      const view = panel({ x: [-3, 3], y: [-0.5, 2.9], width: 1 / 2, title });
      view.polygon(corners, { fill: "surface", width: 0 });
      view.curve((angle) => polar(2, radians(angle)), [15, 165], {
        color: "guide",
        width: 1,
        dashed: true,
        samples: 31,
      });
      view.path(corners, { color: "surface" });
      for (const [index, p1] of corners.slice(0, -1).entries()) {
        const [p2, n1, n2] = [corners[index + 1], normals[index], normals[index + 1]];
        const face = new SmoothTriangle(p1, p2, p1.plus(vector(0, 0, 1)), n1, n2, n1);
        const pointAt = (u: number): typeof p1 => p1.plus(face.e1.times(u));
        const normalAt = (u: number): Vector =>
          face.normalAt(pointAt(u), isSmooth ? new Intersection(0, face, u, 0) : undefined);
        for (const u of spaced(0.125, 0.875, 4)) {
          view.vector(pointAt(u), normalAt(u).times(0.7), { color: "normal", width: 1.4 });
        }
        const strips = isSmooth ? 16 : 1;
        for (const u of spaced(0, 1 - 1 / strips, strips)) {
          const light = 0.15 + 0.85 * Math.max(0, normalAt(u + 0.5 / strips).dot(toLight));
          view.swatch(
            [pointAt(u).x, -0.25],
            [pointAt(u + 1 / strips).x, 0.25],
            color(0.45, 0.7, 1).times(light),
          );
        }
      }
      for (const corner of corners) view.point(corner, { color: "surface", radius: 3.5 });
      return view;
    });
  },
});

export const twoNormals = figure({
  alt: "A ray meets a flat face at a low angle. The geometric normal stands straight up, and the shading normal leans away from the eye. The ray's reflection about the shading normal goes down into the surface. keptAbove mirrors it back out.",
  parameters: {
    lean: { label: "Lean of the shading normal, in degrees", value: 25, min: -20, max: 35 },
    height: { label: "Height of the eye, in degrees", value: 30, min: 10, max: 50 },
  },
  draw({ lean, height }, { reflect, vector, keptAbove }: Tracer & typeof shadingNormal) {
    const view = panel({ x: [-4.6, 5.4], y: [-1.5, 2.9] });
    const geometric = vector(0, 1, 0);
    const shading = vector(...polar(1, radians(90 - lean)));
    const eyev = vector(...polar(1, radians(180 - height)));
    const reflected = reflect(eyev.negate(), shading);

    view.rectangle([-5, -2], [6, 0], { fill: "surface", width: 0 });
    view.line([-5, 0], [6, 0], { color: "surface" });
    view.label([-3.2, -0.3], "the flat face", { color: "surface" });
    view.arrow(eyev.times(3.2), [0, 0], { color: "ray" });
    view.eye(eyev.times(3.4), [0, 0]);
    view.vector([0, 0], geometric.times(2.2), {
      color: "surface",
      label: "geometric normal",
      side: "above left",
    });
    view.vector([0, 0], shading.times(2.2), {
      color: "normal",
      label: "shading normal",
      side: "above right",
    });
    view.rightAngle([0, 0], geometric, [1, 0]);
    if (reflected.y < 0) {
      view.vector([0, 0], reflected.times(2.8), {
        color: "wrong",
        dashed: true,
        label: "reflected into the model",
        side: "right",
      });
    }
    const label = reflected.y < 0 ? "kept above" : "reflected";
    view.vector([0, 0], keptAbove(geometric, reflected).times(2.8), {
      color: "bounce",
      label,
      side: "right",
    });
    view.point([0, 0]);
    return view;
  },
});

export const fan = figure({
  alt: "On the left, a convex face with five corners is cut into three triangles that share corner 1. On the right, corner 2 is pushed in to make a dent, and the fan spills outside the face.",
  parameters: {
    dent: { label: "Depth of the dent", value: 2.3, min: 0, max: 2.6 },
  },
  draw({ dent }, { point, fanTriangulation }: Tracer & typeof obj) {
    return [0, dent].map((depth, side) => {
      const title = side === 0 ? "Convex" : "With a dent";
      const view = panel({ x: [-2.2, 6.2], y: [-0.9, 5.9], width: 1 / 2, title });
      const outline = [
        [0, 0],
        [4 - 0.9 * depth, 1.1 * depth],
        [5, 3],
        [2, 5],
        [-1, 3],
      ];
      const vertices = outline.map(([x, y]) => point(x, y, 0));
      const triangles = fanTriangulation(vertices.map((vertex) => ({ vertex })));
      for (const [index, { p1, p2, p3 }] of triangles.entries()) {
        const fill = (["light", "normal", "bounce"] as const)[index];
        view.polygon([p1, p2, p3], { color: "guide", width: 1, fill, opacity: 0.22 });
      }
      view.polygon(vertices, { width: 2.5 });
      if (side === 1 && triangles[0].normal.z > 0) {
        const style = {
          color: "wrong",
          width: 1.2,
          label: "outside the face",
          along: 0,
          side: "below",
        } as const;
        view.arrow([3.8, 0.6], [2.2, 1.7], style);
      }
      const sides = [
        "below left",
        side ? "above" : "below right",
        "right",
        "above",
        "left",
      ] as const;
      for (const [index, vertex] of vertices.entries()) {
        view.point(vertex, { label: `${index + 1}`, side: sides[index] });
      }
      return view;
    });
  },
});
