// Draws a pixel's rays over a picture of their scene.
import type { RefObject, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "../../../runtime/support/size";
import type { Triple } from "../../flight/pose";
import { project, type Projection } from "../../rays/projection";
import type { Span, Stroke, Whose } from "../../rays/report";
import { ScreenLine, type Spot } from "./screen-line";
import type { Rays } from "./use-rays";

// While they play, a ray takes this much of its bounce's time. Its normal and shadow rays take the rest.
const RAY_TIME = 0.7;

// In pixels of the screen.
const [LEAST_FOR_ARROW, ARROW_AT, NAME_AT] = [22, 70, 105];
const LETTER_WIDTH = 7.5;

// The rays of the first difference are bolder than any other.
const KEY_WEIGHT = 1.8;

interface OverlayProps {
  readonly rays: Rays;
  /** With the learner's come those of the reference's that differ. */
  readonly whose: Whose;
  readonly projection: Projection;
  /** Of the picture, in its own pixels. */
  readonly size: Size;
  readonly hidden?: readonly Span[][];
}

export function RayOverlay({ rays, whose, projection, size, hidden }: OverlayProps): VNode {
  const svg = useRef<SVGSVGElement>(null);
  const box = useBox(svg);
  const { report, layers, progress, lit } = rays;
  const { strokes = [], difference, culprit } = report ?? {};

  const onScreen = (point: Triple): Triple => {
    const [x, y, w] = project(projection, point);
    return [(x * box.width) / size.width, (y * box.height) / size.height, w];
  };
  const isWanted = (stroke: Stroke): boolean => {
    if ((stroke.kind === "shadow" || stroke.kind === "normal") && !layers[stroke.kind])
      return false;
    if (stroke.whose === whose) return true;
    // The shadow rays of a hit that the learner never comes to would only be clutter.
    const isAside =
      stroke.kind === "shadow" && difference && ![difference.id, lit].includes(stroke.id);
    return whose === "yours" && layers.reference && !stroke.isShared && !isAside;
  };
  const isDifference = ({ id, kind }: Stroke): boolean =>
    id === difference?.id && (kind === "normal") === (difference.aspect === "normal");

  const drawn = strokes.flatMap((stroke, index) => {
    const time = stroke.id === lit && !rays.isPlaying ? 1 : progress - stroke.bounce;
    const isAtHit = stroke.kind === "shadow" || stroke.kind === "normal";
    const grown = Math.min(isAtHit ? (time - RAY_TIME) / (1 - RAY_TIME) : time / RAY_TIME, 1);
    if (!isWanted(stroke) || grown <= 0) return [];
    const line = new ScreenLine(onScreen(stroke.from), onScreen(stroke.to), box);
    return { stroke, index, line, grown, isKey: isDifference(stroke) };
  });
  const rank = ({ stroke, isKey }: (typeof drawn)[number]): number =>
    2 * Number(isKey) + Number(stroke.whose === whose) + stroke.weight / 2;

  const isReached =
    whose === "yours" && difference && (progress > difference.bounce || !rays.isPlaying);
  const at = isReached ? onScreen(difference.at) : undefined;
  const mark = at && new ScreenLine(at, at, box).spotAt(0);
  const named = drawn.filter(({ isKey, grown }) => isKey && grown === 1);
  const ghost = named.find(({ stroke }) => stroke.whose !== whose);
  const pair = ghost && [named.find(({ stroke }) => stroke.whose === whose), ghost];

  return (
    <svg
      ref={svg}
      class="overlay"
      data-has-lit={lit !== undefined}
      data-stale={rays.isStale}
      aria-hidden="true"
    >
      {drawn
        .sort((a, b) => rank(a) - rank(b))
        .map(({ stroke, index, line, grown, isKey }) => (
          <g
            key={index}
            class={`stroke ${stroke.kind} ${stroke.whose === whose ? "" : "ghost"} ${stroke.id === lit ? "lit" : ""}`}
            data-id={stroke.id}
            data-whose={stroke.whose}
            style={{
              "--weight": isKey ? KEY_WEIGHT : weightOf(stroke, Boolean(difference)),
            }}
            onPointerEnter={({ buttons }) => buttons === 0 && rays.light(stroke.id)}
            onPointerLeave={() => rays.light(undefined)}
          >
            <StrokeMarks stroke={stroke} line={line} grown={grown} hidden={hidden?.[index] ?? []} />
          </g>
        ))}
      {pair && <Names lines={pair.map((each) => each?.line)} box={box} />}
      {mark && (
        <g class="first-difference">
          <circle cx={mark.x} cy={mark.y} r={11} />
          <Label
            spot={{ x: mark.x, y: mark.y - 20 }}
            box={box}
            text={culprit?.name ?? "first difference"}
          />
        </g>
      )}
    </svg>
  );
}

/** From 0 to 1: how bold a stroke is. Beside a first difference, shadow rays matter least. */
function weightOf({ kind, weight }: Stroke, hasDifference: boolean): number {
  return hasDifference && kind === "shadow" ? 0 : Math.min(Math.sqrt(weight) || 0, 1);
}

function StrokeMarks(props: {
  stroke: Stroke;
  line: ScreenLine;
  grown: number;
  hidden: readonly Span[];
}): VNode {
  const { stroke, line, grown, hidden } = props;
  const edges = [0, ...hidden.flat(), 1].map((edge) => Math.min(edge, grown));
  const pathOf = (parity: number): string =>
    edges
      .slice(1)
      .map((end, index) => (index % 2 === parity ? line.pathOf(edges[index], end) : ""))
      .join("");
  const [seen, behind] = [pathOf(0), pathOf(1)];
  const classAt = (t: number): string =>
    hidden.some(([a, b]) => a <= t && t <= b) ? "behind" : "";

  const end = grown === 1 ? line.spotAt(1) : undefined;
  const isTipped = stroke.kind === "normal" || grown < 1;
  const arrow = line.arrowAt(
    isTipped ? Infinity : ARROW_AT,
    grown,
    stroke.kind === "normal" ? 6 : LEAST_FOR_ARROW,
  );
  return (
    <>
      <path class="reach" d={seen + behind} />
      <path class="halo" d={seen} />
      <path class="line" d={seen} />
      <path class="line behind" d={behind} />
      {arrow && (
        <path
          class={`mark ${classAt(arrow.t)}`}
          d="M2 0L-7 4.5V-4.5Z"
          transform={`translate(${arrow.x} ${arrow.y}) rotate(${arrow.degrees})`}
        />
      )}
      {end && stroke.end !== "open" && (
        <path
          class={`mark ${classAt(1)}`}
          d={ENDS[stroke.end]}
          transform={`translate(${end.x} ${end.y})`}
        />
      )}
    </>
  );
}

/** A dot, a star and a cross. */
const ENDS = {
  hit: "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  light: "M0-9L2.5-2.5L9 0L2.5 2.5L0 9L-2.5 2.5L-9 0L-2.5-2.5Z",
  blocked: "M0-2L4-6L6-4L2 0L6 4L4 6L0 2L-4 6L-6 4L-2 0L-6-4L-4-6Z",
};

/** Names the learner's ray and the reference's where they part, each on the side away from the other. */
function Names({ lines, box }: { lines: (ScreenLine | undefined)[]; box: Size }): VNode {
  const spots = lines.map((line) => line?.arrowAt(NAME_AT, 1, LEAST_FOR_ARROW, 0.9));
  return (
    <g class="names">
      {["yours", "reference"].map((text, index) => {
        const [spot, other] = [spots[index], spots[1 - index]];
        if (!spot) return null;
        const radians = (spot.degrees * Math.PI) / 180;
        const [x, y] = [Math.sin(radians), -Math.cos(radians)];
        const side = other && x * (other.x - spot.x) + y * (other.y - spot.y) > 0 ? -1 : 1;
        const gap = side * (14 + (Math.abs(x) * text.length * LETTER_WIDTH) / 2);
        return (
          <Label spot={{ x: spot.x + gap * x, y: spot.y + gap * y + 4 }} box={box} text={text} />
        );
      })}
    </g>
  );
}

function Label({ spot, box, text }: { spot: Spot; box: Size; text: string }): VNode {
  const half = (text.length * LETTER_WIDTH) / 2 + 4;
  const x = Math.max(half, Math.min(spot.x, box.width - half));
  return (
    <text x={x} y={Math.max(14, Math.min(spot.y, box.height - 6))}>
      {text}
    </text>
  );
}

/** The element's size on the screen. Lines and marks keep theirs, however large the picture is. */
function useBox(element: RefObject<Element>): Size {
  const [box, setBox] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setBox(contentRect));
    if (element.current?.parentElement) observer.observe(element.current.parentElement);
    return () => observer.disconnect();
  }, []);
  return box;
}
