import type { VNode } from "preact";
import type { SideView as View } from "../../rays/report";
import { Problem } from "./bits";
import { FlightScreen } from "./flight-screen";
import { useFlight } from "./use-flight";
import type { Picked, Rays } from "./use-rays";

const LABEL = "The rays from the side. The arrow keys orbit, and W, A, S and D move.";

interface SideProps {
  readonly picked: Picked;
  readonly view: View;
  readonly rays: Rays;
  readonly memory: string;
  readonly version: number;
}

/** The rays of a picture's pixel in their scene, from a camera that orbits them. */
export function SideView({ picked, view, rays, memory, version }: SideProps): VNode {
  const { target, step, pixel } = picked;
  const flight = useFlight(
    { target, step, backdropFor: pixel },
    { version, memory, start: view.pose, pivot: view.pivot, segments: rays.report?.strokes },
  );
  const { news, error } = flight.job;
  if (error) return <Problem title="The scene cannot be drawn" text={error} />;
  const caption = `${news.credit ?? "The scene"}. Drag to orbit, scroll to zoom.`;
  return (
    <FlightScreen
      flight={flight}
      rays={rays}
      label={LABEL}
      caption={flight.drawn ? caption : "Reading the scene…"}
    />
  );
}
