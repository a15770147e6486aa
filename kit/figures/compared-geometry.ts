// Points, vectors and rays, expected against got, from a side on which the difference shows.
import { overlap } from "../../chapters/common/figures/figure";
import type { Box } from "../../chapters/common/figures/label";
import { decimal, spaced } from "../../chapters/common/figures/numbers";
import { FIGURE_WIDTH, panel, type Panel, type Style } from "../../chapters/common/figures/panel";
import {
  FROM_ABOVE,
  FROM_THE_FRONT,
  FROM_THE_SIDE,
  moved,
  seenFrom,
  type Projection,
  type Xyz,
} from "../../chapters/common/figures/space";
import type { ComparedGeometry, Geometry } from "./compared";
import { EXPECTED, GOT, note, sheet, WIDTH } from "./compared-style";

const ORIGIN: Xyz = [0, 0, 0];
const AXES: readonly Xyz[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** For each axis, the view along it. */
const FLAT_VIEWS = [FROM_THE_SIDE, FROM_ABOVE, FROM_THE_FRONT];
const SLANTING_VIEWS = [25, 50].flatMap((above) =>
  [30, 60, -30, -60].map((round) => seenFrom(round, above)),
);
const SIDES = [
  "above",
  "right",
  "left",
  "below",
  "above left",
  "below right",
  "above right",
  "below left",
] as const;

const [MOST_COMPARED, MOST_CONTEXT] = [8, 4];
/** Context that is more times as far out than this would shrink the rest to nothing. */
const FARTHEST_CONTEXT = 8;
// In pixels.
const [HEIGHT, CLOSE_HEIGHT, MARGIN, LEAST_GAP] = [250, 90, 32, 12];

type Pair = readonly [expected: Xyz, got: Xyz];

export function geometryPanels(compared: ComparedGeometry): Panel[] {
  const [expected, got] = [compared.expected, compared.got].map((values) =>
    values.slice(0, MOST_COMPARED).filter(isDrawable),
  );
  const values = [...expected, ...got];
  if (values.length === 0) return [];
  const reach = Math.max(...values.flatMap(endsOf).map((end) => Math.hypot(...end))) || 1;
  const context = compared.context
    .filter(({ value }) => isDrawable(value))
    .filter(({ value }) =>
      endsOf(value).every((end) => Math.hypot(...end) <= FARTHEST_CONTEXT * reach),
    )
    .slice(0, MOST_CONTEXT);

  const all = [...values, ...context.map(({ value }) => value)];
  const ends = all.flatMap(endsOf);
  const worst = widestGap(expected, got);
  const size = Math.max(...ends.map((end) => Math.hypot(...end))) || 1;
  const flatAxis = [2, 1, 0].find((axis) =>
    ends.every((end) => Math.abs(end[axis]) <= 1e-9 * size),
  );
  const projection = flatAxis === undefined ? clearestView(all, worst) : FLAT_VIEWS[flatAxis];
  const axisEnds = AXES.map((axis) => moved(ORIGIN, axis, 0.55 * size));
  const { view, scale } = framed([ORIGIN, ...ends, ...axisEnds], projection, HEIGHT);

  // Lines down to the floor and along it tell where a point is in depth.
  for (const [x, y, z] of flatAxis === undefined ? values.map(tipOf) : [])
    view.path([[x, y, z], [x, 0, z], [x, 0, 0], ORIGIN], {
      color: "guide",
      width: 0.7,
      dashed: true,
    });
  const axes = [0, 1, 2].filter((axis) => axis !== flatAxis);
  for (const axis of axes) view.arrow(ORIGIN, axisEnds[axis], { color: "guide", width: 1 });
  for (const { value } of context) draw(view, value, { color: "surface", width: 1.5, radius: 3.5 });
  for (const value of expected) draw(view, value, AS_EXPECTED);
  for (const value of got) draw(view, value, AS_GOT);

  const label = labeller(view, all);
  const isList = Math.max(compared.expected.length, compared.got.length) > 1;
  for (const [list, style] of [
    [expected, EXPECTED],
    [got, GOT],
  ] as const) {
    for (const [index, value] of list.entries())
      label(value, isList ? { ...style, label: `[${index}]` } : style);
  }
  for (const { name, value } of context)
    label(value, { label: name || spelt(value), color: "surface", size: 13 });
  for (const axis of axes) {
    const arrow = { kind: "vector", xyz: axisEnds[axis] } as const;
    label(arrow, { label: `$${"xyz"[axis]}$`, color: "guide", size: 13 });
  }

  const isTiny = worst && scale * lengthSeen(worst, projection) < LEAST_GAP;
  return [
    view,
    ...(isList ? [legend()] : []),
    ...(expected.length === 0 ? [note("It expected nothing.")] : []),
    ...(got.length < Math.min(compared.got.length, MOST_COMPARED) || got.length === 0
      ? [
          note(
            compared.got.length > 0
              ? "What it got has NaN or infinity in it."
              : `It got no ${values[0].kind}.`,
          ),
        ]
      : []),
    ...(isTiny ? closeUp(worst, projection, scale) : []),
  ];
}

// The one is wide and hollow and the other thin and solid, so both show where they coincide.
const AS_EXPECTED: Style = { color: EXPECTED.color, width: 3.5, radius: 7, fill: "paper" };
const AS_GOT: Style = { color: GOT.color, width: 2, radius: 4.5 };

function draw(view: Panel, value: Geometry, style: Style): void {
  const [tail, tip] = [endsOf(value)[0], tipOf(value)];
  const isArrow = tail.some((part, axis) => part !== tip[axis]);
  if (isArrow) view.arrow(tail, tip, { ...style, fill: undefined });
  if (!isArrow || value.kind === "ray") view.point(tail, style);
}

/** By the tip, on the first side that is free of labels and of these values: at best, straight on. */
function labeller(
  view: Panel,
  values: readonly Geometry[],
): (value: Geometry, style: Style) => void {
  const taken = values.flatMap((value) => {
    const [tail, tip] = [endsOf(value)[0], tipOf(value)];
    return spaced(0, 1, 30).map((along) => view.pixelOf(moved(tail, moved(tip, tail, -1), along)));
  });
  const isFree = (box: Box, others: readonly Box[], marks: typeof taken): boolean =>
    box.left >= 2 &&
    box.right <= view.width - 2 &&
    !others.some((other) => overlap(box, other)) &&
    !marks.some(([x, y]) => x > box.left && x < box.right && y > box.top && y < box.bottom);

  return (value, style) => {
    const ends = [value.kind === "ray" ? value.origin : ORIGIN, tipOf(value)];
    const [[x0, y0], [x1, y1]] = ends.map((end) => view.pixelOf(end));
    const isLevel = Math.abs(x1 - x0) > 2 * Math.abs(y1 - y0);
    const onward = isLevel ? (x1 > x0 ? "right" : "left") : y1 > y0 ? "below" : "above";
    // A label on a line is better than none.
    for (const marks of [taken, []]) {
      for (const side of [onward, ...SIDES] as const) {
        view.label(ends[1], style.label ?? "", { ...style, side, offset: 10 });
        const [box, ...others] = view.labels.map((label) => label.box).reverse();
        if (isFree(box, others, marks)) return;
        view.labels.pop();
      }
    }
  };
}

function legend(): Panel {
  const view = sheet(24);
  view.point([105, 12], { ...AS_EXPECTED, label: EXPECTED.label, side: "right" });
  view.point([215, 12], { ...AS_GOT, label: GOT.label, side: "right" });
  return view;
}

/** Two places that are too close to tell apart, magnified. */
function closeUp(pair: Pair, projection: Projection, usualScale: number): Panel[] {
  const { view, scale } = framed(pair, projection, CLOSE_HEIGHT);
  const isLeft = projection(pair[0])[0] < projection(pair[1])[0];
  view.guide(...pair);
  view.point(pair[0], { ...AS_EXPECTED, label: EXPECTED.label, side: isLeft ? "left" : "right" });
  view.point(pair[1], { ...AS_GOT, label: GOT.label, side: isLeft ? "right" : "left" });
  const [times, gap] = [scale / usualScale, distance(pair)].map((each) =>
    Number(each.toPrecision(2)),
  );
  return [note(`Magnified ${times} times. They are ${gap} apart.`), view];
}

/** A panel in which all of these show. `scale` is in pixels for each unit. */
function framed(
  points: readonly Xyz[],
  projection: Projection,
  height: number,
): { view: Panel; scale: number } {
  const [across, up] = [0, 1].map((axis) => {
    const values = points.map((point) => projection(point)[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const scale = Math.min((WIDTH - 5 * MARGIN) / across.span, (height - 2 * MARGIN) / up.span);
  const range = (middle: number, pixels: number): [number, number] => [
    middle - pixels / 2 / scale,
    middle + pixels / 2 / scale,
  ];
  const [x, y] = [range(across.middle, WIDTH), range(up.middle, height)];
  return { view: panel({ x, y, projection, width: WIDTH / FIGURE_WIDTH }), scale };
}

/** The first that foreshortens neither the difference nor an arrow by much, or else the best. */
function clearestView(values: readonly Geometry[], worst: Pair | undefined): Projection {
  const arrows = values.map((value): Pair => [endsOf(value)[0], tipOf(value)]);
  const fractionSeen = (pair: Pair | undefined, view: Projection): number =>
    pair && distance(pair) > 0 ? lengthSeen(pair, view) / distance(pair) : 1;
  const scores = SLANTING_VIEWS.map((view) =>
    Math.min(
      0.7,
      fractionSeen(worst, view),
      ...arrows.map((each) => 0.25 + fractionSeen(each, view)),
    ),
  );
  return SLANTING_VIEWS[scores.indexOf(Math.max(...scores))];
}

/** The two ends, one on each side, that should coincide and are farthest apart. */
function widestGap(expected: readonly Geometry[], got: readonly Geometry[]): Pair | undefined {
  const pairs = expected.slice(0, got.length).flatMap((value, index): Pair[] => {
    const other = got[index];
    const tips: Pair = [tipOf(value), tipOf(other)];
    return value.kind === "ray" && other.kind === "ray"
      ? [tips, [value.origin, other.origin]]
      : [tips];
  });
  return pairs
    .filter((pair) => distance(pair) > 1e-13 * Math.hypot(...pair[0]))
    .sort((a, b) => distance(b) - distance(a))[0];
}

/** A vector starts at the origin, and a ray's arrow ends where t is 1. */
function endsOf(value: Geometry): Xyz[] {
  if (value.kind === "ray") return [value.origin, moved(value.origin, value.direction)];
  return value.kind === "point" ? [value.xyz] : [ORIGIN, value.xyz];
}

function tipOf(value: Geometry): Xyz {
  return value.kind === "ray" ? moved(value.origin, value.direction) : value.xyz;
}

function isDrawable(value: Geometry): boolean {
  return endsOf(value).flat().every(Number.isFinite);
}

function distance([from, to]: Pair): number {
  return Math.hypot(...moved(to, from, -1));
}

function lengthSeen([from, to]: Pair, projection: Projection): number {
  return Math.hypot(...projection(moved(to, from, -1)));
}

function spelt(value: Geometry): string {
  if (value.kind === "ray") return "the ray";
  return `(${value.xyz.map((part) => decimal(part).replace("-", "−")).join(", ")})`;
}
