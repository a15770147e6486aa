// Turns keys and drags into moves and turns.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Steering } from "../../flight/pose";

/** Moves are in seconds of travel, and turns in picture widths. */
export type OnSteer = (move: Steering, turn: Steering) => void;

// By their places on the keyboard, whatever its language.
const MOVES = { ahead: ["KeyS", "KeyW"], right: ["KeyA", "KeyD"], up: ["KeyQ", "KeyE"] };
const TURNS = { right: ["ArrowLeft", "ArrowRight"], up: ["ArrowDown", "ArrowUp"] };

const HURRY = 4;
const WIDTHS_A_SECOND = 0.8;
const [SHORTEST_TICK, LONGEST_TICK] = [1 / 60, 0.1];

// In pixels. A press that travels less is a click.
export const LEAST_DRAG = 4;

// In seconds of travel, for one turn of the wheel by a notch or more.
const WHEEL_STEP = 0.15;

/** Gives the handlers for the picture. WASD work anywhere on the page, and the arrows on the picture. */
export function useControls(
  onSteer: OnSteer,
  onClick?: (event: MouseEvent) => void,
): JSX.HTMLAttributes<HTMLDivElement> {
  const latest = useRef(onSteer);
  latest.current = onSteer;
  useEffect(() => listenToKeys((move, turn) => latest.current(move, turn)), []);

  const press = useRef<{ x: number; y: number; isDrag: boolean }>();
  return {
    onPointerDown({ button, clientX: x, clientY: y, currentTarget, pointerId }) {
      if (button !== 0) return;
      currentTarget.setPointerCapture(pointerId);
      press.current = { x, y, isDrag: false };
    },
    onPointerMove({ clientX: x, clientY: y, currentTarget: { clientWidth } }) {
      if (!press.current) return;
      const [right, up] = [x - press.current.x, press.current.y - y];
      if (!press.current.isDrag && Math.hypot(right, up) < LEAST_DRAG) return;
      press.current = { x, y, isDrag: true };
      onSteer({}, { right: right / clientWidth, up: up / clientWidth });
    },
    onPointerUp(event) {
      if (press.current?.isDrag === false) onClick?.(event);
      press.current = undefined;
    },
    onWheel(event) {
      event.preventDefault();
      onSteer({ ahead: -WHEEL_STEP * Math.max(-1, Math.min(event.deltaY / 100, 1)) }, {});
    },
    onPointerCancel: () => (press.current = undefined),
  };
}

/** Gives the way to stop. */
function listenToKeys(onSteer: OnSteer): () => void {
  const held = new Set<string>();
  let isHurried = false;
  let frame = 0;

  const amounts = (keys: Record<string, string[]>, scale: number): Steering =>
    Object.fromEntries(
      Object.entries(keys).map(([way, [less, more]]) => [
        way,
        scale * (+held.has(more) - +held.has(less)),
      ]),
    );
  const tick = (seconds: number): void => {
    if (held.size === 0) return;
    onSteer(
      amounts(MOVES, seconds * (isHurried ? HURRY : 1)),
      amounts(TURNS, seconds * WIDTHS_A_SECOND),
    );
    const then = performance.now();
    frame = requestAnimationFrame(() =>
      tick(Math.min((performance.now() - then) / 1000, LONGEST_TICK)),
    );
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    isHurried = event.shiftKey;
    if (event.ctrlKey || event.metaKey || event.altKey) return held.clear();
    const isOnPicture = (event.target as Element).getAttribute("role") === "application";
    const keys = Object.values(MOVES)
      .concat(isOnPicture ? Object.values(TURNS) : [])
      .flat();
    if (!keys.includes(event.code)) return;

    event.preventDefault();
    const wasStill = held.size === 0;
    held.add(event.code);
    if (!wasStill) return;
    // Even a tap that is over before the next frame is a step.
    cancelAnimationFrame(frame);
    tick(SHORTEST_TICK);
  };
  const onKeyUp = ({ code, shiftKey }: KeyboardEvent): void => {
    isHurried = shiftKey;
    held.delete(code);
  };

  const stopping = new AbortController();
  const { signal } = stopping;
  addEventListener("keydown", onKeyDown, { signal });
  addEventListener("keyup", onKeyUp, { signal });
  addEventListener("blur", () => held.clear(), { signal });
  return () => {
    stopping.abort();
    held.clear();
  };
}
