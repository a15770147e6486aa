import type { VNode } from "preact";
import type { Pixel } from "../../../runtime/parallel/render-error";
import { projectionOf } from "../../rays/projection";
import { middleOf, pixelUnder } from "./picker";
import { RayOverlay } from "./ray-overlay";
import { useControls } from "./use-controls";
import type { Flying } from "./use-flight";
import type { Rays } from "./use-rays";

interface ScreenProps {
  readonly flight: Flying;
  readonly rays: Rays;
  readonly label: string;
  readonly caption?: string;
  readonly onPick?: (pixel: Pixel) => void;
}

/** A flight's picture, with the rays over it. */
export function FlightScreen({ flight, rays, label, caption, onPick }: ScreenProps): VNode {
  const { launch, drawn, hidden } = flight;
  const size = launch?.size ?? { width: 800, height: 450 };
  const controls = useControls(flight.onSteer, (event) => onPick?.(pixelUnder(event, size)));
  return (
    <figure style={{ "--shape": size.width / size.height }} hidden={!!flight.finished}>
      <div
        class="screen flown"
        role="application"
        tabIndex={0}
        aria-label={label}
        onKeyDown={({ key }) => key === "Enter" && onPick?.(middleOf(size))}
        {...controls}
      >
        <canvas ref={flight.canvas} />
        {drawn && rays.report && (
          <RayOverlay
            rays={rays}
            whose={rays.whose}
            projection={projectionOf(drawn, size)}
            size={size}
            hidden={hidden}
          />
        )}
      </div>
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}
