import type { Point } from "../../src/math/tuple";
import type { Shape } from "../../src/shapes/shape";
import { figure, panel, polar, radians, spaced } from "../common/figures";

export const growingBox = figure({
  alt: "Three stages of a box. Around one point it is just that point. Around two, they are opposite corners. Around six, each side touches a point, and the corners min and max are none of the points.",
  parameters: {
    count: { label: "Points in the last box", value: 6, min: 3, max: 7, step: 1 },
  },
  draw({ count }, { BoundingBox, point }) {
    const places = [
      [0, 0.4],
      [1, -0.5],
      [-1.3, -0.1],
      [0.3, -1.1],
      [-0.5, 1],
      [1.4, 0.5],
      [0.7, 1.3],
    ];
    return [1, 2, count].map((used) => {
      const title = used === 1 ? "1 point" : `${used} points`;
      const view = panel({ x: [-2.3, 2.3], y: [-1.8, 1.9], width: 1 / 3, title });
      const points = places.slice(0, used).map(([x, y]) => point(x, y, 0));
      const { min, max } = points.reduce((box, p) => box.plusPoint(p), BoundingBox.empty());
      view.rectangle(min, max, { color: "normal", fill: "normal" });
      const corner = { color: "normal", fill: "paper" } as const;
      view.point(min, { ...corner, label: "min", side: "below left" });
      view.point(max, { ...corner, label: "max", side: "above right" });
      for (const p of points) view.point(p);
      return view;
    });
  },
});

export const turnedBox = figure({
  alt: "A brick is turned. On the left, a box made from only its moved min and max misses much of it. On the right, the box around all of its corners holds it, with room to spare.",
  parameters: {
    turn: { label: "Turn, in degrees", value: 45, min: 0, max: 90 },
  },
  draw({ turn }, { BoundingBox, point, rotationZ }) {
    const matrix = rotationZ(radians(turn));
    const brick = new BoundingBox(point(0, 0, 0), point(2, 1, 3));
    const corners = [
      [0, 0],
      [2, 0],
      [2, 1],
      [0, 1],
    ].map(([x, y]) => matrix.timesTuple(point(x, y, 0)));
    const ofTwo = BoundingBox.empty().plusPoint(corners[0]).plusPoint(corners[2]);
    const cases = [
      { title: "Two corners are not enough", box: ofTwo, color: "wrong" },
      { title: "All the corners", box: brick.transform(matrix), color: "normal" },
    ] as const;
    return cases.map(({ title, box, color }) => {
      const view = panel({ x: [-1.8, 2.8], y: [-0.55, 2.75], width: 1 / 2, title });
      view.axes();
      view.polygon(corners, { fill: "surface" });
      view.rectangle(box.min, box.max, { color, fill: color, opacity: 0.08 });
      for (const [index, corner] of corners.entries()) {
        if (color === "normal" || index % 2 === 0) view.point(corner, { color });
      }
      if (color === "wrong") {
        view.label(corners[0], "the old min", { side: "below right", offset: 9 });
        view.label(corners[2], "the old max", { side: "above right", offset: 9 });
      }
      return view;
    });
  },
});

export const boxTest = figure({
  alt: "A ball in its box, and three rays. One misses the box, so the ball is never tested. One clips the box and misses the ball, which wastes a test. One hits both.",
  parameters: {
    shift: { label: "Move the rays up", value: 0, min: -0.3, max: 0.15 },
  },
  draw({ shift }, { point, Ray, Sphere, vector }) {
    const view = panel({ x: [-3.4, 6.6], y: [-1.7, 3.2] });
    const ball = new Sphere();
    view.rectangle(ball.bounds.min, ball.bounds.max, {
      color: "normal",
      fill: "normal",
      opacity: 0.06,
    });
    view.circle([0, 0], 1, { fill: "surface" });
    for (const y of [0.35, -0.3, -1.3]) {
      const ray = new Ray(point(-2.8, y + shift, 0), vector(1, 0.6, 0));
      const isHit = ball.intersect(ray).length > 0;
      const inBox = isHit ? "meets the box, and the ball" : "meets the box only: a test is wasted";
      const label = ball.bounds.intersects(ray) ? inBox : "misses the box: nothing more to do";
      view.ray(ray, 4.2, { label, side: "right" });
    }
    return view;
  },
});

export const coneInABox = figure({
  alt: "A double cone from the side, cut off at y = -4 and y = 2. Its box runs between those heights, and is as wide as the cone's wider end, whose radius is r.",
  parameters: {
    minimum: { label: "minimum", value: -4, min: -4, max: -1 },
    maximum: { label: "maximum", value: 2, min: 0.5, max: 3 },
  },
  draw({ minimum, maximum }, { Cone }) {
    const view = panel({ x: [-11, 11], y: [-5.6, 3.6] });
    const cone = new Cone({ minimum, maximum });
    const { min, max } = cone.localBounds();
    view.rectangle(min, max, { color: "normal", fill: "normal", opacity: 0.06 });
    for (const y of [minimum, maximum]) {
      view.polygon(
        [
          [0, 0],
          [-cone.radiusAt(y), y],
          [cone.radiusAt(y), y],
        ],
        { fill: "surface" },
      );
    }
    view.guide([0, -5.4], [0, 3.4]);
    view.dimension([0, minimum], [max.x, minimum], "$r$", { shift: -14 });
    const corner = { color: "normal", fill: "paper", offset: 10 } as const;
    view.point(min, { ...corner, label: "$(-r, minimum, -r)$", side: "left" });
    view.point(max, { ...corner, label: "$(r, maximum, r)$", side: "right" });
    return view;
  },
});

export const treeOfBoxes = figure({
  alt: "Six balls in two groups, A and B, inside a third group. A ray passes through the outer box and through A's, but misses B's. In the tree beside it, A's balls are tested, and B's are skipped.",
  parameters: {
    slope: { label: "Slope of the ray", value: 0.42, min: -0.3, max: 1.6 },
  },
  draw({ slope }, { Group, point, Ray, scaling, Sphere, vector }) {
    const view = panel({ x: [-4.6, 4], y: [-2.6, 2.9], width: 0.55, title: "The scene" });
    const tree = panel({ x: [-3.5, 3.5], y: [-2.6, 2.9], width: 0.45, title: "Its scene graph" });
    const clusters = [
      [
        [-2.3, 0.2],
        [-1.6, 1.4],
        [-0.7, 0.5],
      ],
      [
        [1.2, -1.4],
        [2, -0.3],
        [2.9, -1.2],
      ],
    ];
    const ball = ([x, y]: number[]): Shape =>
      new Sphere({ transform: scaling(0.5, 0.5, 0.5).translate(x, y, 0) });
    const groups = clusters.map((centres) => new Group({ children: centres.map(ball) }));
    const all = new Group({ children: groups });
    const ray = new Ray(point(-4.2, -0.4, 0), vector(1, slope, 0).normalize());
    const [opened, skipped] = [{ color: "normal" }, { color: "guide", dashed: true }] as const;
    const node = (
      x: number,
      y: number,
      label: string,
      style: typeof opened | typeof skipped,
    ): void => tree.rectangle([x - 0.6, y - 0.35], [x + 0.6, y + 0.35], { ...style, label });

    // The outer box is drawn a little large, so that it does not hide the others.
    const [margin, outer] = [vector(0.1, 0.1, 0), all.bounds.intersects(ray) ? opened : skipped];
    view.rectangle(all.bounds.min.minus(margin), all.bounds.max.plus(margin), outer);
    node(0, 2, "all", outer);
    for (const [index, { bounds }] of groups.entries()) {
      const [isOpened, name, x] = [bounds.intersects(ray), "AB"[index], 3.4 * index - 1.7];
      const style = isOpened ? opened : skipped;
      const leaf = isOpened
        ? ({ fill: "surface" } as const)
        : ({ color: "guide", width: 1 } as const);
      view.rectangle(bounds.min, bounds.max, style);
      view.label([bounds.min.x, bounds.max.y], name, { ...style, side: "below right" });
      tree.line([0, 1.65], [x, 0.75], outer);
      node(x, 0.4, name, style);
      for (const [place, centre] of clusters[index].entries()) {
        view.circle(centre, 0.5, leaf);
        tree.line([x, 0.05], [x + place - 1, -0.85], style);
        tree.circle([x + place - 1, -1.2], 0.35, leaf);
      }
      tree.label([x, -2], isOpened ? "tested" : "skipped", style);
    }
    view.ray(ray, Math.min(7.5, 3.1 / Math.abs(ray.direction.y)));
    return [view, tree];
  },
});

export const nestedSpaces = figure({
  alt: "One ball in three spaces. In its object space it is the unit sphere. In its group's space it has been stretched by S. In world space it has also been turned by the group's G. A point p and its normal n are shown in each.",
  parameters: {
    stretch: { label: "The ball's stretch", value: 1.7, min: 0.7, max: 1.9 },
    turn: { label: "The group's turn, in degrees", value: 50, min: -60, max: 70 },
  },
  draw({ stretch, turn }, { Group, identity, point, rotationZ, scaling, Sphere }) {
    const [own, ofGroup] = [scaling(stretch, 0.8, 1), rotationZ(radians(turn))];
    const spaces = [
      { title: "World space", inner: own, outer: ofGroup },
      { title: "The group's space", inner: own, outer: identity() },
      { title: "Object space", inner: identity(), outer: identity() },
    ];
    const views = spaces.map(({ title, inner, outer }) => {
      const view = panel({ x: [-2.6, 2.6], y: [-1.9, 2.9], width: 1 / 3, title });
      const ball = new Sphere({ transform: inner });
      new Group({ transform: outer }).addChild(ball);
      const placed = (angle: number): Point =>
        outer.timesTuple(inner.timesTuple(point(...polar(1, angle))));
      view.polygon(spaced(0, 2 * Math.PI, 49).map(placed), { fill: "surface" });
      for (const angle of [0, Math.PI / 2]) view.guide(placed(angle), placed(angle + Math.PI));
      const p = placed(0.9);
      view.vector(p, ball.normalAt(p), { color: "normal", label: "$*n*$" });
      view.point(p);
      view.label(point(0.68 * p.x, 0.68 * p.y, 0), "$*p*$");
      return view;
    });

    const ways = panel({ x: [0, 18], y: [0, 2.7] });
    for (const [x, name] of [
      [6, "G"],
      [12, "S"],
    ] as const) {
      ways.arrow([x - 2, 1.7], [x + 2, 1.7], {
        label: `a point, by $${name}^{-1}$`,
        along: 0.5,
        side: "above",
      });
      ways.arrow([x + 2, 1.15], [x - 2, 1.15], {
        color: "normal",
        label: `a normal, by $(${name}^{-1})^T$`,
        along: 0.5,
        side: "below",
      });
    }
    return [...views, ways];
  },
});
