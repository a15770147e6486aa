import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Size } from "../../../runtime/support/size";
import type { Pixel } from "../../../runtime/parallel/render-error";
import { LEAST_DRAG } from "./use-controls";

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const LONG_STEP = 20;

interface PickerProps {
  readonly size: Size;
  readonly label: string;
  readonly cursor: Pixel | undefined;
  readonly onMove: (pixel: Pixel) => void;
  /** Hears of the pixel under the mouse, and of none when that leaves. */
  readonly onHover: (pixel?: Pixel) => void;
  readonly onPick: (pixel: Pixel) => void;
  readonly children: ComponentChildren;
}

/** Lets the mouse or the keyboard choose a pixel of the picture in it. */
export function Picker(props: PickerProps): VNode {
  const { size, label, cursor, onMove, onHover, onPick, children } = props;
  const press = useRef<MouseEvent>();
  const onClick = (event: MouseEvent): void => {
    const { clientX, clientY } = press.current ?? event;
    const isDrag = Math.hypot(event.clientX - clientX, event.clientY - clientY) >= LEAST_DRAG;
    // A click has its place rounded, and could pick the pixel beside the one in the loupe.
    if (!isDrag) onPick(pixelUnder({ clientX, clientY, currentTarget: event.currentTarget }, size));
    press.current = undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = cursor ?? middleOf(size);
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? LONG_STEP : 1;
    if (event.altKey || event.metaKey) return;
    if (arrow) onMove(within(size, at.x + step * arrow[0], at.y + step * arrow[1]));
    else if (event.key === "Enter" || event.key === " ") onPick(at);
    else return;
    onHover(undefined);
    event.preventDefault();
  };
  return (
    <div
      class="screen picker"
      role="application"
      tabIndex={0}
      aria-label={`${label}. The arrow keys choose a pixel, and Enter picks it.`}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => (press.current = event)}
      onPointerMove={(event) => onHover(pixelUnder(event, size))}
      onPointerLeave={() => onHover(undefined)}
      onClick={onClick}
    >
      {children}
      {cursor && <Ring pixel={cursor} size={size} />}
    </div>
  );
}

function Ring({ pixel: { x, y }, size }: { pixel: Pixel; size: Size }): VNode {
  const percent = (place: number, whole: number): string => `${(100 * (place + 0.5)) / whole}%`;
  return (
    <span class="ring" style={{ left: percent(x, size.width), top: percent(y, size.height) }} />
  );
}

export function pixelUnder(
  { clientX, clientY, currentTarget }: Pick<MouseEvent, "clientX" | "clientY" | "currentTarget">,
  size: Size,
): Pixel {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return within(
    size,
    ((clientX - left) / width) * size.width,
    ((clientY - top) / height) * size.height,
  );
}

export function middleOf(size: Size): Pixel {
  return within(size, size.width / 2, size.height / 2);
}

function within({ width, height }: Size, x: number, y: number): Pixel {
  const clamp = (place: number, whole: number): number =>
    Math.min(Math.max(Math.floor(place), 0), whole - 1);
  return { x: clamp(x, width), y: clamp(y, height) };
}
