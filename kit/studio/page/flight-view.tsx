import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { INTEGRATOR_NAMES, type IntegratorName } from "../../../runtime/rendering/integrator-names";
import type { Pixel } from "../../../runtime/parallel/render-error";
import { TONE_MAPS, type ToneMap } from "../../../runtime/support/tone-maps";
import { cameraYaml } from "../../flight/camera-yaml";
import { SAVE_FORMATS } from "../../flight/messages";
import type { Requests, Target } from "../protocol";
import { CopyButton, Problem } from "./bits";
import { CanvasView } from "./canvas-view";
import { middleOf, pixelUnder, Ring } from "./picker";
import { Rays } from "./rays";
import { useControls } from "./use-controls";
import { useFlight } from "./use-flight";

const KEYS = [
  [["W", "A", "S", "D"], "move"],
  [["Q", "E"], "sink, rise"],
  [["Shift"], "hurry"],
  [["Drag", "Arrows"], "look"],
  [["Click", "Enter"], "a pixel's rays"],
] as const;

interface FlightProps {
  readonly target: Target;
  /** For saved files. */
  readonly name: string;
  readonly version: number | string;
}

export function FlightView({ target, name, version }: FlightProps): VNode {
  const [integrator, setIntegrator] = useState<IntegratorName>();
  const [denoise, setDenoise] = useState<boolean>();
  const [toneMap, setToneMap] = useState<ToneMap>();
  const [picked, setPicked] = useState<Requests["pixel"]>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const flight = useFlight({ target, integrator, toneMap, denoise }, version, canvas, name);
  const { job, launch, pose, finished } = flight;
  // A project file or a TinyRender scene may bring an integrator of its own. Choosing it leaves the choice to the file.
  const own = useRef<string>();
  if (!integrator && job.news.launch) own.current = job.news.launch.integrator;
  const size = launch?.size ?? { width: 800, height: 450 };

  const pick = (pixel: Pixel): void =>
    pose && setPicked({ target, pixel, view: { pose, ...size } });
  const controls = useControls(flight.onSteer, (event) => pick(pixelUnder(event, size)));
  // A pixel belongs to the view that it was picked from.
  const rays = picked?.view &&
    picked.view.pose === pose && { ...picked, view: { ...picked.view, integrator } };
  const yaml = launch && pose && cameraYaml(pose, launch);

  return (
    <div class={finished ? "flight" : "with-aside flight"}>
      <div>
        <Problem title="There is no picture" text={job.error} />
        {finished && <CanvasView tiles={finished} />}
        <div
          class="screen"
          hidden={!!finished}
          style={{ "--shape": size.width / size.height }}
          role="application"
          tabIndex={0}
          aria-label="The scene. W, A, S and D move, the arrow keys look round, and Enter shows the middle pixel's rays."
          onKeyDown={({ key }) => key === "Enter" && pick(middleOf(size))}
          {...controls}
        >
          <canvas ref={canvas} />
          {rays && <Ring pixel={rays.pixel} size={size} />}
        </div>
        <p class="keys" hidden={!!finished}>
          {KEYS.map(([keys, action]) => (
            <span>
              {keys.map((key) => (
                <kbd>{key}</kbd>
              ))}{" "}
              {action}
            </span>
          ))}
        </p>
        <Problem title="Please note" text={job.warnings.join("\n")} isMild />
        <Problem title="Your code printed" text={job.news.printed} isMild />
        {rays && <Rays request={rays} version={version} />}
      </div>
      <aside aria-label="Controls" hidden={!!finished}>
        <section class="panel">
          <label class="field">
            <h2>Integrator</h2>
            <select
              value={integrator ?? launch?.integrator ?? "whitted"}
              onChange={({ currentTarget }) =>
                setIntegrator(
                  INTEGRATOR_NAMES.find(
                    (each) => each === currentTarget.value && each !== own.current,
                  ),
                )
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
                setToneMap(TONE_MAPS.find((each) => each === currentTarget.value))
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
              onChange={({ currentTarget }) => setDenoise(currentTarget.checked)}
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
        {yaml && (
          <section class="panel">
            <h2>Camera</h2>
            <pre class="yaml">{yaml}</pre>
            <div class="buttons">
              <CopyButton text={yaml} label="Copy as YAML" />
              <button onClick={flight.goHome}>Back to the start</button>
            </div>
          </section>
        )}
      </aside>
    </div>
  );
}
