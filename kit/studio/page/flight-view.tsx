import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { INTEGRATOR_NAMES, type IntegratorName } from "../../../runtime/rendering/integrator-names";
import type { Pixel } from "../../../runtime/parallel/render-error";
import { TONE_MAPS, type ToneMap } from "../../../runtime/support/tone-maps";
import { cameraYaml } from "../../flight/camera-yaml";
import { SAVE_FORMATS } from "../../flight/messages";
import type { Triple } from "../../flight/pose";
import type { Target } from "../protocol";
import { CopyButton, Problem } from "./bits";
import { CanvasView } from "./canvas-view";
import { errorBetween, isAnError } from "./error-map";
import { FlightScreen } from "./flight-screen";
import { Loupe } from "./loupe";
import { RayPanel } from "./ray-panel";
import { RayPlayer } from "./ray-player";
import { useFlight } from "./use-flight";
import { useRays } from "./use-rays";
import { useRemembered } from "./use-remembered";

const KEYS = [
  [["W", "A", "S", "D"], "move"],
  [["Q", "E"], "sink, rise"],
  [["Shift"], "hurry"],
  [["Drag", "Arrows"], "look"],
  [["Click", "Enter"], "a pixel's rays"],
] as const;

const LABEL =
  "The scene. W, A, S and D move, the arrow keys look round, and Enter shows the middle pixel's rays.";

interface Settings {
  readonly integrator?: IntegratorName;
  readonly toneMap?: ToneMap;
  readonly denoise?: boolean;
}

interface FlightProps {
  readonly target: Target;
  /** For saved files. */
  readonly name: string;
  readonly version: number | string;
}

export function FlightView({ target, name, version }: FlightProps): VNode {
  const memory = `flight ${target}`;
  const [settings, setSettings] = useRemembered<Settings>(`settings ${memory}`, {});
  const { integrator, toneMap, denoise } = settings;
  const [pivot, setPivot] = useRemembered<Triple | undefined>(`pivot ${memory}`, undefined);
  const rays = useRays(memory, version);
  const { picked, report } = rays;
  const flight = useFlight(
    { target, ...settings },
    { version, memory, name, pivot, segments: report?.strokes },
  );
  const { job, launch, pose, drawn, finished } = flight;
  // A project file or a TinyRender scene may bring an integrator of its own. Choosing it leaves the choice to the file.
  const own = useRef<string>();
  if (!integrator && job.news.launch) own.current = job.news.launch.integrator;

  const change = (changes: Settings): void => {
    const next = { ...settings, ...changes };
    setSettings(next);
    const view = picked?.view && {
      ...picked.view,
      integrator: next.integrator,
      toneMap: next.toneMap,
    };
    if (picked && view) rays.pick({ ...picked, view, sample: undefined });
  };
  const pick = (pixel?: Pixel): void => {
    const view = launch && drawn && { pose: drawn, ...launch.size, integrator, toneMap };
    rays.pick(pixel && view && { target, pixel, view, whose: "yours" });
    setPivot(undefined);
  };
  const lookFromTheSide = (): void => {
    setPivot(report?.side?.pivot);
    if (report?.side) flight.goTo(report.side.pose);
  };
  const goHome = (): void => {
    setPivot(undefined);
    if (launch) flight.goTo(launch.home);
  };
  const [yours, right] = [report?.yours.bytes, report?.reference?.bytes];
  const yaml = launch && pose && cameraYaml(pose, launch);
  const notes = [...job.warnings, ...(job.news.frame && !job.error ? [job.news.credit] : [])];

  return (
    <div class="workbench flight">
      <div>
        <div class="stage">
          {finished && <CanvasView tiles={finished} />}
          <FlightScreen flight={flight} rays={rays} label={LABEL} onPick={pick} />
        </div>
        <p class="keys" hidden={!!finished}>
          {KEYS.map(([keys, action]) => (
            <span>
              {keys.map((key) => (
                <kbd>{key}</kbd>
              ))}{" "}
              {action === "look" && pivot ? "orbit" : action}
            </span>
          ))}
        </p>
        <RayPlayer rays={rays}>
          <button
            class="primary"
            disabled={rays.isStale || !report?.side}
            onClick={lookFromTheSide}
          >
            Look from the side
          </button>
          <label>
            <input
              type="checkbox"
              checked={!!pivot}
              onChange={() => setPivot(pivot ? undefined : report?.side?.pivot)}
            />
            Orbit
          </label>
        </RayPlayer>
      </div>
      <aside aria-label="About this view" tabIndex={0}>
        <Problem title="There is no picture" text={job.error} />
        {!finished && (!job.error || report) && (
          <RayPanel
            rays={rays}
            isWrong={yours && right && isAnError(errorBetween(yours, right))}
            onClose={() => pick()}
          >
            {picked && report?.reference && (
              <Loupe pixel={picked.pixel} yours={yours} reference={right} />
            )}
          </RayPanel>
        )}
        <Problem title="Please note" text={notes.join("\n").trim()} isMild />
        <Problem title="Your code printed" text={job.news.printed} isMild />
        <section class="panel" hidden={!!finished}>
          <label class="field">
            <h2>Integrator</h2>
            <select
              value={integrator ?? launch?.integrator ?? "whitted"}
              onChange={({ currentTarget }) =>
                change({
                  integrator: INTEGRATOR_NAMES.find(
                    (each) => each === currentTarget.value && each !== own.current,
                  ),
                })
              }
            >
              {[...new Set([...INTEGRATOR_NAMES, own.current ?? "whitted"])].map((each) => (
                <option>{each}</option>
              ))}
            </select>
          </label>
          <label class="field">
            <h2>Tone map</h2>
            <select
              value={toneMap ?? launch?.settings["tone-map"] ?? "none"}
              onChange={({ currentTarget }) =>
                change({ toneMap: TONE_MAPS.find((each) => each === currentTarget.value) })
              }
            >
              {TONE_MAPS.map((each) => (
                <option>{each}</option>
              ))}
            </select>
          </label>
          <label class="field">
            <h2>Denoise</h2>
            <input
              type="checkbox"
              checked={denoise ?? launch?.denoise ?? false}
              onChange={({ currentTarget }) => change({ denoise: currentTarget.checked })}
            />
          </label>
          <p class="quiet status">{flight.status}</p>
          <div class="buttons">
            {SAVE_FORMATS.map((format) => (
              <button
                disabled={!job.news.frame || !job.isRunning}
                onClick={() => flight.save(format)}
              >
                Save {format.slice(1).toUpperCase()}
              </button>
            ))}
          </div>
        </section>
        {yaml && !finished && (
          <section class="panel">
            <h2>Camera</h2>
            <pre class="yaml">{yaml}</pre>
            <div class="buttons">
              <CopyButton text={yaml} label="Copy as YAML" />
              <button onClick={goHome}>Back to the start</button>
            </div>
          </section>
        )}
      </aside>
    </div>
  );
}
