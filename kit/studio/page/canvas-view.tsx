import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Tiles } from "../../pictures/tiles";
import { paste } from "./screen";

/** The finished canvas of a project file. It has no camera to fly and no rays to show. */
export function CanvasView({ tiles }: { tiles: Tiles }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => paste(canvas.current, tiles), [tiles]);
  return (
    <div class="screen finished" style={{ "--shape": tiles.width / tiles.height }}>
      <canvas ref={canvas} role="img" aria-label="Your picture" />
    </div>
  );
}
