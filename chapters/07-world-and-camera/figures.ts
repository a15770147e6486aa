import type { Point } from "../../src/math/tuple";
import {
  decimal,
  figure,
  FROM_ABOVE,
  panel,
  polar,
  radians,
  seenFrom,
  spaced,
} from "../common/figures";

export const facingTheEye = figure({
  alt: "Two rays hit a sphere. From outside, the outward normal n and the eye vector e are less than a right angle apart. From inside they are more, so the normal is turned round to face the eye.",
  parameters: { height: { label: "Height of the ray", value: 0.6, min: -0.8, max: 0.8 } },
  draw({ height }, { hit, point, prepareComputations, Ray, Sphere, vector }) {
    const ball = new Sphere();
    return [-2.3, -0.4].map((start) => {
      const ray = new Ray(point(start, height, 0), vector(1, 0, 0));
      const xs = ball.intersect(ray);
      const { point: p, eyev, normalv, inside } = prepareComputations(hit(xs) ?? xs[0], ray);
      const title = inside ? "From inside" : "From outside";
      const x = inside ? ([-1.8, 2.4] as const) : ([-2.8, 1.4] as const);
      const view = panel({ x, y: [-1.3, 1.5], width: 1 / 2, title });
      view.circle([0, 0], 1, { fill: "surface" });
      view.guide(ray.origin, p, { color: "ray" });
      view.eye(ray.origin, p);
      view.vector(p, eyev.times(0.7), {
        color: "ray",
        label: "$*e*$",
        side: inside ? "above" : "below",
      });
      view.vector(p, normalv.times(0.7), { color: "normal", label: "$*n*$" });
      if (inside)
        view.vector(p, normalv.times(-0.7), {
          color: "guide",
          dashed: true,
          label: "outward",
          side: "above",
        });
      view.point(p, { label: "$*p*$", side: inside ? "right" : "below right", offset: 12 });
      view.handle("height", (height) => [start, height]);
      return view;
    });
  },
});

export const lightsAddUp = figure({
  alt: "The rim of a ball three times: under a warm light on the left, under a cool light on the right, and under both, where each colour is the sum of the other two.",
  parameters: {
    angle: { label: "Angle of the cool light, in degrees", value: 35, min: 0, max: 110 },
  },
  draw({ angle }, { color, colorAt, point, PointLight, Ray, Sphere, vector, World }) {
    const warm = new PointLight(point(...polar(2.1, radians(140))), color(1, 0.6, 0.15));
    const cool = new PointLight(point(...polar(2.1, radians(angle))), color(0.15, 0.5, 1));
    const ball = new Sphere({ material: { ambient: 0.2, specular: 0 } });
    const cases = [
      { title: "One light", lights: [warm] },
      { title: "The other", lights: [cool] },
      { title: "Their sum", lights: [warm, cool] },
    ];
    return cases.map(({ title, lights }) => {
      const view = panel({ x: [-2.5, 2.5], y: [-1.3, 2.5], width: 1 / 3, title });
      const world = new World({ objects: [ball], lights });
      const half = Math.PI / 48;
      for (const at of spaced(half, 2 * Math.PI - half, 48)) {
        const seen = colorAt(world, new Ray(point(...polar(2, at)), vector(...polar(-1, at))));
        const corners = [
          polar(1, at - half),
          polar(1, at + half),
          polar(0.55, at + half),
          polar(0.55, at - half),
        ];
        view.polygon(corners, { color: seen, fill: seen, width: 0.8 });
      }
      for (const { position } of lights) view.light(position);
      if (lights.includes(cool)) view.handle("angle", (angle) => polar(2.1, radians(angle)));
      return view;
    });
  },
});

export const movingTheWorld = figure({
  alt: "A scene from above, three times. First the eye is at from, and looks at to. Then everything is moved, so that the eye is at the origin. Then everything is turned, so that the eye looks along minus z.",
  parameters: { angle: { label: "Where the eye looks, in degrees", value: 25, min: 0, max: 70 } },
  draw({ angle }, { identity, point, translation, vector, viewTransform }) {
    const from = point(-2, 0, 0.8);
    const toAt = (degrees: number): Point => {
      const [across, along] = polar(2.6, radians(degrees));
      return from.plus(vector(across, 0, along));
    };
    const to = toAt(angle);
    const stages = [
      { title: "World space", matrix: identity() },
      { title: "Moved", matrix: translation(-from.x, -from.y, -from.z) },
      { title: "Turned: camera space", matrix: viewTransform(from, to, vector(0, 1, 0)) },
    ];
    return stages.map(({ title, matrix }, stage) => {
      const view = panel({
        x: [-3.7, 3.9],
        y: [-3.7, 4.2],
        width: 1 / 3,
        title,
        projection: FROM_ABOVE,
      });
      const axis = { color: "guide", width: 1 } as const;
      view.arrow([-3.3, 0, 0], [3.3, 0, 0], { ...axis, label: "$x$", side: "below" });
      view.arrow([0, 0, -3.5], [0, 0, 3.7], { ...axis, label: "$z$", side: "left" });
      const [eye, ball, moon] = [from, to, to.plus(vector(0.5, 0, -0.9))].map((each) =>
        matrix.timesTuple(each),
      );
      view.circle(ball, 0.6, { fill: "surface", label: stage === 0 ? "to" : "", side: "right" });
      view.circle(moon, 0.25, { color: "bounce", fill: "bounce" });
      view.arrow(eye, ball, { color: "ray" });
      view.eye(eye, ball, { label: stage === 0 ? "from" : "" });
      if (stage === 0) view.handle("angle", toAt);
      return view;
    });
  },
});

export const axesOfTheEye = figure({
  alt: "An eye looks downwards along forward. The vector up is vertical. Left is at right angles to both. True up is at right angles to left and forward, and so leans away from up.",
  parameters: { tilt: { label: "Looking down, in degrees", value: 25, min: -35, max: 35 } },
  draw({ tilt }, { point, vector, viewTransform }) {
    const view = panel({ x: [-1.7, 2.3], y: [-0.75, 1.25], projection: seenFrom(55, 18) });
    const [from, up] = [point(0, 0, 0), vector(0, 1, 0)];
    const toAt = (degrees: number): Point => {
      const [ahead, down] = polar(1.7, radians(degrees));
      return point(0, -down, ahead);
    };
    const to = toAt(tilt);
    const matrix = viewTransform(from, to, up);
    const [left, trueUp, back] = [0, 1, 2].map((row) =>
      vector(matrix.at(row, 0), matrix.at(row, 1), matrix.at(row, 2)),
    );
    view.polygon(
      [
        [0, -0.6, 0],
        [0, 1.1, 0],
        [0, 1.1 - 0.3, 1.8],
        [0, -0.9, 1.8],
      ],
      { width: 0, fill: "surface", opacity: 0.07 },
    );
    view.guide(from, to);
    view.rightAngle(from, trueUp, back.negate(), { radius: 18 });
    view.vector(from, up, { color: "guide", dashed: true, label: "up" });
    view.vector(from, back.negate(), { color: "blue", label: "forward", side: "above right" });
    view.vector(from, left, { color: "red", label: "left" });
    view.vector(from, trueUp, { color: "green", label: "true up", side: "right" });
    view.point(from, { label: "from", side: "below left" });
    view.point(to, { label: "to", side: "right" });
    view.handle("tilt", toAt);
    return view;
  },
});

export const fieldOfView = figure({
  alt: "The eye and the image plane, 1 unit apart. Half of the field of view phi is an angle of a right triangle, whose opposite side is half of the picture, and has the length tan of phi over 2.",
  parameters: { angle: { label: "Field of view, in degrees", value: 65, min: 25, max: 80 } },
  draw({ angle }, { Camera }) {
    const view = panel({ x: [-0.9, 2.7], y: [-0.9, 0.9] });
    const camera = new Camera(8, 1, radians(angle));
    const { halfWidth: half, pixelSize } = camera;
    view.polygon(
      [
        [0, 0],
        [1, 0],
        [1, half],
      ],
      { width: 0, fill: "ray" },
    );
    for (const side of [-1, 1]) view.line([0, 0], [1.35, 1.35 * side * half], { color: "ray" });
    view.guide([0, 0], [1, 0], { label: "$1$", side: "below" });
    view.line([1, -half], [1, half], { color: "surface", width: 2.5 });
    for (const y of spaced(-half, half, 9)) view.line([0.98, y], [1.02, y], { color: "surface" });
    view.angle([0, 0], [1, 0], [1, half], { radius: 70, label: "$φ/2$", offset: 22 });
    view.dimension([1, 0], [1, half], "$tan (φ/2)$", { shift: -18 });
    view.dimension([1, -2 * pixelSize], [1, -pixelSize], "$s$, one pixel", { shift: -18 });
    view.label([1, -half], "image plane", { color: "surface", side: "below left", offset: 14 });
    view.eye([0, 0], [1, 0], { label: "the eye" });
    view.handle("angle", (angle) => [1, Math.tan(radians(angle) / 2)]);
    return view;
  },
});

export const pixelCentres = figure({
  alt: "The image plane as the eye sees it, with 8 by 4 pixels. The camera's x axis points left and its y axis up, from the middle. Pixel (0, 0) is at the top left. The centre of pixel (x, y) is x and a half pixels from the left edge, and y and a half from the top.",
  parameters: {
    x: { label: "x", value: 6, min: 0, max: 7, step: 1 },
    y: { label: "y", value: 2, min: 0, max: 3, step: 1 },
  },
  draw({ x, y }, { Camera, rotationY }) {
    const view = panel({
      x: [-1.55, 1.55],
      y: [-0.72, 0.72],
      projection: ([across, up]) => [-across, up],
    });
    // The camera is turned and moved, so that a ray which is left in its space shows.
    const transform = rotationY(0.2).translate(0.1, 0.1, 0);
    const camera = new Camera(8, 4, Math.PI / 2, { transform });
    const { halfWidth, halfHeight, pixelSize } = camera;
    const rule = { color: "grid", width: 1.5 } as const;
    for (const at of spaced(-halfWidth, halfWidth, 9))
      view.line([at, -halfHeight], [at, halfHeight], rule);
    for (const at of spaced(-halfHeight, halfHeight, 5))
      view.line([-halfWidth, at], [halfWidth, at], rule);
    view.rectangle([-halfWidth, -halfHeight], [halfWidth, halfHeight]);
    view.arrow([0, 0], [0.5, 0], { color: "red", label: "camera's $x$" });
    view.arrow([0, 0], [0, 0.3], { color: "green", label: "camera's $y$" });
    view.dimension([halfWidth, halfHeight], [0, halfHeight], "halfWidth", { shift: 12 });
    view.dimension([halfWidth, 0], [halfWidth, halfHeight], "halfHeight", { shift: 12 });
    view.label([halfWidth - pixelSize / 2, halfHeight - pixelSize / 2], "(0, 0)", {
      color: "guide",
    });

    const ray = camera.rayForPixel(x, y).transform(transform);
    const centre = ray.position((-1 - ray.origin.z) / ray.direction.z);
    const half = pixelSize / 2;
    view.rectangle([centre.x - half, centre.y - half], [centre.x + half, centre.y + half], {
      color: "ray",
      fill: "ray",
    });
    view.guide([halfWidth, centre.y], centre, {
      color: "ray",
      label: "$(x + ½) s$",
      side: "below",
    });
    view.guide([centre.x, halfHeight], centre, {
      color: "ray",
      label: "$(y + ½) s$",
      side: "left",
    });
    view.point(centre, { color: "ray" });
    const place = [centre.x, centre.y, centre.z].map((each) => decimal(each, 3).replace("-", "−"));
    view.label([0, -halfHeight], `The centre of pixel (${x}, ${y}) is at (${place.join(", ")}).`, {
      side: "below",
      offset: 14,
    });
    view.handle(["x", "y"], (x, y) => [
      halfWidth - (x + 0.5) * pixelSize,
      halfHeight - (y + 0.5) * pixelSize,
    ]);
    return view;
  },
});
