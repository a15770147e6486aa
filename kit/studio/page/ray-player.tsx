import type { ComponentChildren, VNode } from "preact";
import type { Layer, Rays } from "./use-rays";

const LAYERS: Record<Layer, string> = {
  shadow: "Shadow rays",
  normal: "Normals",
  reference: "Reference's",
};

/** Plays the rays bounce by bounce, and says which to draw. `children` are ways to look at them. */
export function RayPlayer({ rays, children }: { rays: Rays; children: ComponentChildren }): VNode {
  const { report, bounces, progress, isPlaying, layers } = rays;
  const isEmpty = !report?.strokes.length;
  const bounce = Math.max(Math.ceil(progress) - 1, 0);
  const text = bounce === 0 ? "Camera ray" : `Bounce ${bounce} of ${bounces - 1}`;
  const shown = (Object.keys(LAYERS) as Layer[]).filter(
    (each) => each !== "reference" || report?.reference,
  );
  return (
    // It keeps its room when there are no rays, so that a click does not move the picture.
    <div class="player" style={{ visibility: isEmpty ? "hidden" : undefined }}>
      {children}
      <button class="play" onClick={() => (isPlaying ? rays.goTo(bounce + 1) : rays.play())}>
        {isPlaying ? "Pause" : "Play"}
      </button>
      <label class="bounces">
        <input
          type="range"
          aria-label="How many bounces are drawn"
          aria-valuetext={text}
          min={0}
          max={bounces - 1}
          value={bounce}
          onInput={({ currentTarget }) => rays.goTo(currentTarget.valueAsNumber + 1)}
        />
        {text}
      </label>
      {shown.map((layer) => (
        <label class={layer === "reference" ? "ghost" : layer}>
          <input type="checkbox" checked={layers[layer]} onChange={() => rays.toggle(layer)} />
          <span class="key" />
          {LAYERS[layer]}
        </label>
      ))}
    </div>
  );
}
