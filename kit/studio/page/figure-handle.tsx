import type { TargetedPointerEvent, VNode } from "preact";
import type { Parameter } from "../../../chapters/common/figures/figure";
import type { FigureCard, Values } from "../../figures/live";
import { nearestOn, placeOn, type Handle } from "../../figures/track";

/** Which of a handle's two parameters a key changes, and which way. */
const ARROWS: Partial<Record<string, readonly [index: number, way: number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
};

/** A smooth parameter gets a round step, which is about a hundredth of its range. */
export function stepOf({ min, max, step }: Parameter): number {
  if (step) return step;
  const most = (max - min) / 60;
  const power = Math.floor(Math.log10(most));
  const steps = [5, 2, 1].map((digit) => Number(`${digit}e${power}`));
  return steps.find((each) => each <= most) ?? most;
}

/** A ring on a figure, to be dragged along its track. */
export function FigureHandle({
  handle,
  parameters,
  values,
  size,
  onChange,
}: {
  handle: Handle;
  parameters: FigureCard["parameters"];
  values: Values;
  /** Of the figure, in its own pixels. */
  size: { width: number; height: number };
  onChange: (values: Values) => void;
}): VNode {
  const { names, track } = handle;
  const ranges = names.map((name) => parameters[name]);
  const now = names.map((name) => values[name]);
  const [x, y] = placeOn(
    track,
    ranges.map(({ min, max }, index) => (now[index] - min) / (max - min)),
  );

  const moveTo = (wanted: readonly number[]): void => {
    const next = ranges.map((range, index) => snapped(wanted[index], range));
    onChange(Object.fromEntries(names.map((name, index) => [name, next[index]])));
  };
  const onPointerMove = (event: TargetedPointerEvent<HTMLElement>): void => {
    const frame = event.currentTarget.parentElement?.getBoundingClientRect();
    if (!frame || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const scale = size.width / frame.width;
    const place = [
      scale * (event.clientX - frame.left),
      scale * (event.clientY - frame.top),
    ] as const;
    const fractions = nearestOn(handle, place);
    moveTo(ranges.map(({ min, max }, index) => min + fractions[index] * (max - min)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = Math.min(arrow[0], names.length - 1);
    moveTo(now.with(index, now[index] + arrow[1] * stepOf(ranges[index])));
  };

  return (
    <div
      class="handle"
      style={{ left: `${(100 * x) / size.width}%`, top: `${(100 * y) / size.height}%` }}
      role="slider"
      tabIndex={0}
      aria-label={`Handle: ${ranges.map(({ label }) => label).join("; ")}`}
      aria-valuemin={ranges[0].min}
      aria-valuemax={ranges[0].max}
      aria-valuenow={now[0]}
      aria-valuetext={now.join("; ")}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}

/** The nearest value that the parameter's slider can have. */
function snapped(value: number, parameter: Parameter): number {
  const [{ min, max }, step] = [parameter, stepOf(parameter)];
  const stepped = min + step * Math.round((value - min) / step);
  return Math.min(Math.max(Number(stepped.toFixed(9)), min), max);
}
