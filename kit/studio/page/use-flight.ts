import type { RefObject } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Launch, SaveFormat } from "../../flight/messages";
import { moved, turned, type Pose, type Steering } from "../../flight/pose";
import type { Tiles } from "../../pictures/tiles";
import type { Events, Requests } from "../protocol";
import { paste, stretch } from "./screen";
import type { OnSteer } from "./use-controls";
import { useJob, type JobState } from "./use-job";

// The share of the way to the scene's things that one second of flight covers.
const SPEED = 0.35;

// However narrow the view is, a drag across it turns by this many radians.
const LEAST_TURN = 0.5;
const DOWNLOAD_MS = 60_000;

interface Flying {
  readonly job: JobState<"flight">;
  /** These two outlast a new start, so that a save does not send the camera home. */
  readonly launch?: Launch;
  readonly pose?: Pose;
  /** What there is in place of a flight, if a project file gives a canvas. */
  readonly finished?: Tiles;
  readonly status: string;
  readonly onSteer: OnSteer;
  goHome(): void;
  save(format: SaveFormat): void;
}

/** Keeps `canvas` showing the view from the latest pose. `name` is for saved files. */
export function useFlight(
  request: Requests["flight"],
  version: number | string,
  canvas: RefObject<HTMLCanvasElement>,
  name: string,
): Flying {
  const now = useRef<{ launch: Launch; pose: Pose }>();
  // Steps add up in `now`, between redraws. This copy makes each of them show at once.
  const [shown, show] = useState(now.current);
  const frameTimes = useRef<number[]>([]);
  const [finished, setFinished] = useState<Tiles>();
  const [status, setStatus] = useState("");

  const goTo = (launch: Launch, pose: Pose): void => {
    now.current = { launch, pose };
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
      if (canvas.current && JSON.stringify(old?.launch.size) !== JSON.stringify(launch.size))
        Object.assign(canvas.current, launch.size);
      const isSameHome = old && JSON.stringify(old.launch.home) === JSON.stringify(launch.home);
      goTo(launch, isSameHome ? old.pose : launch.home);
    } else if ("frame" in event) {
      stretch(canvas.current, event.frame);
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

  const onSteer: OnSteer = (move, turn) => {
    if (!now.current || !job.isRunning) return;
    const { launch, pose } = now.current;
    const faced = turned(
      pose,
      launch.vertical,
      scaled(turn, Math.max(pose.fieldOfView, LEAST_TURN)),
    );
    goTo(launch, moved(faced, launch.vertical, scaled(move, SPEED * launch.distance)));
  };
  return {
    job,
    ...shown,
    finished,
    status: !job.isRunning ? "Stopped" : job.news.frame ? status : "Reading the scene…",
    onSteer,
    goHome: () => now.current && goTo(now.current.launch, now.current.launch.home),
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
