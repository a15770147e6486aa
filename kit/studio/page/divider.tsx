import type { VNode } from "preact";

const KEYS: Record<string, number | undefined> = {
  ArrowLeft: -2,
  ArrowDown: -2,
  ArrowRight: 2,
  ArrowUp: 2,
  Home: -100,
  End: 100,
};

/** The line between two pictures that lie one over the other. `split` is in percent. */
export function Divider({
  split,
  onChange,
}: {
  split: number;
  onChange: (split: number) => void;
}): VNode {
  const moveTo = (percent: number): void => onChange(Math.min(Math.max(percent, 0), 100));
  return (
    <div
      class="divider"
      role="slider"
      tabIndex={0}
      aria-label="How much of your picture shows"
      aria-valuenow={Math.round(split)}
      onKeyDown={(event) => {
        const step = KEYS[event.key];
        if (step === undefined) return;
        event.preventDefault();
        moveTo(split + step);
      }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        const box = currentTarget.parentElement?.getBoundingClientRect();
        if (box && currentTarget.hasPointerCapture(pointerId))
          moveTo((100 * (clientX - box.left)) / box.width);
      }}
    />
  );
}
