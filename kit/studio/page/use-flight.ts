import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Launch, SaveFormat } from "../../flight/messages";
import {
  distanceBetween,
  moved,
  orbited,
  turned,
  type Pose,
  type Steering,
  type Triple,
} from "../../flight/pose";
import type { Tiles } from "../../pictures/tiles";
import type { Segment, Span } from "../../rays/report";
import type { Events, Requests } from "../protocol";
import { paste, stretch, wipe } from "./screen";
import type { OnSteer } from "./use-controls";
import { useJob, type JobState } from "./use-job";

// The share of the way to the scene's things that one second of flight covers.
const SPEED = 0.35;

// However narrow the view is, a drag across it turns by this many radians.
const LEAST_TURN = 0.5;
// In radians, for a drag across the view.
const ORBIT = 3;
const DOWNLOAD_MS = 60_000;

interface Whereabouts {
  readonly launch: Launch;
  readonly pose: Pose;
}

/** Where each flight was left, by its `memory`. */
const left = new Map<string, Whereabouts>();

export const forgetFlight = (memory: string): void => void left.delete(memory);

interface FlightOptions {
  readonly version: number | string;
  /** A flight with the same goes on from where this one ends. */
  readonly memory: string;
  /** Default: the scene's own camera. */
  readonly start?: Pose;
  /** With one, to turn is to go round it. */
  readonly pivot?: Triple;
  /** Those of the rays that are drawn over it. */
  readonly segments?: readonly Segment[];
  /** For saved files. */
  readonly name?: string;
}

export interface Flying {
  readonly canvas: RefObject<HTMLCanvasElement>;
  readonly job: JobState<"flight">;
  /** These two outlast a new start, so that a save does not send the camera home. */
  readonly launch?: Launch;
  readonly pose?: Pose;
  /** That of the picture on the canvas, which lags behind. */
  readonly drawn?: Pose;
  /** For each of the segments, what is behind something. */
  readonly hidden?: readonly Span[][];
  /** What there is in place of a flight, if a project file gives a canvas. */
  readonly finished?: Tiles;
  readonly status: string;
  readonly onSteer: OnSteer;
  goTo(pose: Pose): void;
  save(format: SaveFormat): void;
}

/** Keeps its `canvas` showing the view from the latest pose. */
export function useFlight(
  request: Requests["flight"],
  { version, memory, start, pivot, segments, name = "view" }: FlightOptions,
): Flying {
  const canvas = useRef<HTMLCanvasElement>(null);
  const now = useRef(left.get(memory));
  // Steps add up in `now`, between redraws. This copy makes each of them show at once.
  const [shown, show] = useState(now.current);
  const frameTimes = useRef<number[]>([]);
  const [finished, setFinished] = useState<Tiles>();
  const [drawn, setDrawn] = useState<Pose>();
  const [status, setStatus] = useState("");

  const goTo = (launch: Launch, pose: Pose): void => {
    now.current = { launch, pose };
    left.set(memory, now.current);
    show(now.current);
    job.steer({ pose });
  };
  const onEvent = (event: Events["flight"]): void => {
    if ("finished" in event) {
      setFinished(event.finished);
    } else if ("launch" in event) {
      setFinished(undefined);
      const { launch } = event;
      const old = now.current;
      const { width, height } = canvas.current ?? launch.size;
      if (width !== launch.size.width || height !== launch.size.height)
        Object.assign(canvas.current ?? {}, launch.size);
      const isSameHome = old && JSON.stringify(old.launch.home) === JSON.stringify(launch.home);
      goTo(launch, isSameHome ? old.pose : (start ?? launch.home));
    } else if ("frame" in event) {
      stretch(canvas.current, event.frame);
      setDrawn(event.pose);
      const time = performance.now();
      frameTimes.current = [...frameTimes.current.filter((old) => old > time - 1000), time];
      setStatus(
        `Moving, at ${event.frame.width} × ${event.frame.height}${rateOf(frameTimes.current)}`,
      );
    } else if ("tiles" in event) {
      paste(canvas.current, event.tiles);
      const { samples, wanted } = event.refinement;
      const count = wanted > 1 ? `: ${samples} of ${wanted} samples` : "";
      setStatus((samples < wanted ? "Refining" : "Finished") + count);
    } else if ("file" in event) {
      download(event.file, name + event.format);
    }
  };
  const job = useJob("flight", request, { version, onEvent });
  useEffect(() => void (job.error && wipe(canvas.current)), [job.error]);

  const [overlayId, setOverlayId] = useState(0);
  const asked = useRef<typeof segments>();
  useEffect(() => {
    if (!job.news.launch) return;
    const ends = segments?.map(({ from, to }) => ({ from, to })) ?? [];
    job.steer({ overlay: { id: overlayId + 1, segments: ends } });
    asked.current = segments;
    setOverlayId(overlayId + 1);
  }, [segments, job.news.launch]);
  const { hidden } = job.news;

  const onSteer: OnSteer = (move, turn) => {
    if (!now.current || !job.isRunning) return;
    const { launch, pose } = now.current;
    const { vertical } = launch;
    const faced = pivot
      ? orbited(pose, vertical, pivot, scaled(turn, ORBIT))
      : turned(pose, vertical, scaled(turn, Math.max(pose.fieldOfView, LEAST_TURN)));
    const distance = pivot ? 2 * distanceBetween(pose.from, pivot) : launch.distance;
    goTo(launch, moved(faced, vertical, scaled(move, SPEED * distance)));
  };
  return {
    canvas,
    job,
    ...shown,
    drawn: job.error ? undefined : drawn,
    hidden: hidden?.id === overlayId && asked.current === segments ? hidden.spans : undefined,
    finished: job.error ? undefined : finished,
    status: !job.isRunning ? "Stopped" : job.news.frame ? status : "Reading the scene…",
    onSteer,
    goTo: (pose) => now.current && goTo(now.current.launch, pose),
    save: (save) => job.steer({ save }),
  };
}

function scaled({ ahead = 0, right = 0, up = 0 }: Steering, factor: number): Steering {
  return { ahead: ahead * factor, right: right * factor, up: up * factor };
}

function rateOf(times: readonly number[]): string {
  const seconds = (times[times.length - 1] - times[0]) / 1000;
  return seconds > 0.5 ? `, ${Math.round((times.length - 1) / seconds)} frames a second` : "";
}

function download(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
