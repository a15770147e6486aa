import type { Matrix } from "../../src/math/matrix";
import type { Point, Vector } from "../../src/math/tuple";
import {
  figure,
  panel,
  polar,
  radians,
  seenFrom,
  type Panel,
  type Tracer,
} from "../common/figures";
import { drawBoat } from "../common/figures/boat";

/** Axes, and the boat after each matrix. All but the last are ghosts. */
function drawStages(view: Panel, { point }: Tracer, matrices: Matrix[]): Panel {
  view.axes();
  for (const [index, matrix] of matrices.entries()) {
    const color = index === matrices.length - 1 ? "surface" : "guide";
    drawBoat(view, (x, y) => matrix.timesTuple(point(x, y, 0)), color);
  }
  return view;
}

export const movingAndStretching = figure({
  alt: "A grey boat at the origin, and a blue copy, three times. A translation moves the copy and keeps its shape. A scaling stretches it away from the origin. A scaling by -1 in x mirrors it.",
  parameters: {
    x: { label: "x", value: 1.5, min: 0.5, max: 1.8, step: 0.1 },
    y: { label: "y", value: 2, min: 0.5, max: 2, step: 0.1 },
  },
  draw({ x, y }, tracer) {
    const { identity, scaling, translation } = tracer;
    const cases = [
      { title: `translation(${x}, ${y}, 0)`, matrix: translation(x, y, 0), left: -0.6 },
      { title: `scaling(${x}, ${y}, 1)`, matrix: scaling(x, y, 1), left: -0.6 },
      { title: "scaling(−1, 1, 1)", matrix: scaling(-1, 1, 1), left: -1.8 },
    ];
    return cases.map(({ title, matrix, left }, index) => {
      const view = panel({ x: [left, left + 3.6], y: [-0.6, 3.2], width: 1 / 3, title });
      if (index < 2) view.handle(["x", "y"], (x, y) => [x, y]);
      return drawStages(view, tracer, [identity(), matrix]);
    });
  },
});

export const turningTheAxes = figure({
  alt: "A circle of radius 1. The x axis, turned by the angle θ, ends at (cos θ, sin θ). The y axis, turned by as much, ends at (-sin θ, cos θ). The two make the same right-angled triangle, a quarter turn apart.",
  parameters: { angle: { label: "θ, in degrees", value: 30, min: 0, max: 90 } },
  draw({ angle }, { rotationZ, vector }) {
    const view = panel({ x: [-2, 2], y: [-0.3, 1.3] });
    const [x, y] = [vector(1, 0, 0), vector(0, 1, 0)].map((axis) =>
      rotationZ(radians(angle)).timesTuple(axis),
    );
    view.circle([0, 0], 1, { color: "grid" });
    view.axes();
    view.polygon([[0, 0], [x.x, 0], x], { fill: "red", width: 0 });
    view.polygon([[0, 0], [0, y.y], y], { fill: "green", width: 0 });
    view.label([x.x / 2, 0], "$cos θ$", { color: "red", side: "below" });
    view.label([x.x, x.y / 2], "$sin θ$", { color: "red", side: "left" });
    view.label([0, y.y * 0.7], "$cos θ$", { color: "green", side: "right" });
    view.label([y.x / 2, y.y], "$sin θ$", { color: "green", side: "below" });
    view.angle([0, 0], [1, 0], x, { label: "$θ$", radius: 48 });
    view.angle([0, 0], [0, 1], y, { label: "$θ$", radius: 48 });
    view.vector([0, 0], x, { color: "red", label: "$(cos θ, sin θ)$", side: "above right" });
    view.vector([0, 0], y, { color: "green", label: "$(-sin θ, cos θ)$", side: "above left" });
    view.handle("angle", (angle) => polar(1, radians(angle)));
    return view;
  },
});

export const threeTurns = figure({
  alt: "The three axes, three times, each with a curved arrow. A turn about x takes y towards z. A turn about y takes z towards x. A turn about z takes x towards y.",
  parameters: { angle: { label: "Angle, in degrees", value: 85, min: 10, max: 360 } },
  draw({ angle }, { rotationX, rotationY, rotationZ, vector }) {
    const axes = [vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)];
    const [names, colors] = ["xyz", ["red", "green", "blue"] as const];
    return [rotationX, rotationY, rotationZ].map((rotation, index) => {
      const title = `About $${names[index]}$: $${names[(index + 1) % 3]}$ towards $${names[(index + 2) % 3]}$`;
      const view = panel({
        x: [-1.4, 1.9],
        y: [-1.15, 1.7],
        width: 1 / 3,
        title,
        projection: seenFrom(32, 26),
      });
      const turned = (degrees: number): Vector =>
        rotation(radians(degrees)).timesTuple(axes[(index + 1) % 3]);
      view.curve(turned, [0, 360], { color: "grid" });
      for (const [at, axis] of axes.entries()) {
        const style = {
          color: colors[at],
          width: at === index ? 3.2 : 1.3,
          label: `$${names[at]}$`,
        };
        view.vector([0, 0], axis.times(at === 2 ? 1.8 : 1.4), style);
      }
      view.curve(turned, [0, angle - 8], { width: 2.25, samples: 37 });
      view.arrow(turned(angle - 18), turned(angle));
      if (index === 2) view.handle("angle", turned);
      return view;
    });
  },
});

export const shear = figure({
  alt: "A stack of cards with a boat drawn on its side, upright and then slanted. Each card slides to the right in proportion to its height, and the bottom one stays where it is.",
  parameters: {
    amount: { label: "How far x moves for each unit of y", value: 0.6, min: -0.4, max: 0.9 },
  },
  draw({ amount }, { point, shearing }) {
    return [0, amount].map((xy, after) => {
      const view = panel({ x: [-0.5, 2], y: [-0.15, 1.35], width: 1 / 2 });
      const moved = (x: number, y: number): Point =>
        shearing(xy, 0, 0, 0, 0, 0).timesTuple(point(x, y, 0));
      for (let card = 0; card < 10; card++) {
        const { x } = moved(0, (card + 0.5) / 10);
        view.rectangle([x, card / 10], [x + 1, (card + 1) / 10], {
          color: "grid",
          fill: "light",
          width: 1.5,
        });
      }
      drawBoat(view, moved);
      view.dimension([0, 0], [0, 1], "1", { shift: 14 });
      if (after) view.dimension([0, 1.08], [moved(0, 1).x, 1.08], "$h_{xy}$", { side: "above" });
      if (after) view.handle("amount", (amount) => [amount, 1]);
      return view;
    });
  },
});

export const order = figure({
  alt: "The same turn and the same move, in both orders. Turned first, the boat tips where it stands and then goes along the x axis. Moved first, it swings round the origin, and ends up high above that axis.",
  parameters: { angle: { label: "Turn, in degrees", value: 60, min: 0, max: 80 } },
  draw({ angle }, tracer) {
    const { identity, point, rotationZ, translation } = tracer;
    const [turn, move] = [rotationZ(radians(angle)), translation(2.2, 0, 0)];
    const [first, second] = ["Turn, then move: $T R$", "Move, then turn: $R T$"].map((title) =>
      panel({ x: [-1.4, 3.9], y: [-0.6, 3.5], width: 1 / 2, title }),
    );
    drawStages(first, tracer, [identity(), turn, turn.followedBy(move)]);
    first.arrow([0, -0.25], [2.2, -0.25], { color: "ray", width: 1.5 });

    drawStages(second, tracer, [identity(), move, move.followedBy(turn)]);
    const swung = (part: number): Point =>
      rotationZ(part * radians(angle)).timesTuple(point(2.2, 0, 0));
    second.curve(swung, [0, 0.95], { color: "ray", width: 1.5 });
    second.arrow(swung(0.88), swung(1), { color: "ray", width: 1.5 });
    second.handle("angle", (angle) => polar(2.2, radians(angle)));
    return [first, second];
  },
});
