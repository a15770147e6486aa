import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Pixel } from "../../../runtime/parallel/render-error";
import type { Size } from "../../../runtime/support/size";
import type { SideView as View, Whose } from "../../rays/report";
import type { Events, Exhibit, PictureVerdict } from "../protocol";
import { Problem, Shown } from "./bits";
import { Diagnosis } from "./diagnosis";
import { Divider } from "./divider";
import { drawErrors, errorBetween, isAnError, RAMP, TICKS } from "./error-map";
import { colorIn, Loupe } from "./loupe";
import { Picker } from "./picker";
import { RayOverlay } from "./ray-overlay";
import { RayPanel } from "./ray-panel";
import { RayPlayer } from "./ray-player";
import { paste, wipe } from "./screen";
import { SideView } from "./side-view";
import { Switch } from "./switch";
import { forgetFlight } from "./use-flight";
import { useJob } from "./use-job";
import { pickIn, useRays } from "./use-rays";
import { useRemembered } from "./use-remembered";

const MODES = { beside: "Side by side", slider: "Slider", difference: "Difference" };
type Mode = keyof typeof MODES;

interface PictureProps {
  readonly chapter: number;
  readonly step?: number;
  readonly reference: Exhibit;
  readonly version: number;
  readonly hasCamera: boolean;
}

export function PictureView({ chapter, step, reference, version, hasCamera }: PictureProps): VNode {
  const memory = `picture ${chapter} ${step}`;
  const isText = "text" in reference;
  const [chosenMode, setMode] = useRemembered<Mode>("mode", "beside");
  const mode = isText ? "beside" : chosenMode;
  const [side, setSide] = useRemembered<View | undefined>(`side ${memory}`, undefined);
  const rays = useRays(memory, version);
  const { picked, report } = rays;
  const [split, setSplit] = useState(50);
  const [cursor, setCursor] = useState(picked?.pixel);
  const [hovered, setHovered] = useState<Pixel>();
  const [diagnosis, setDiagnosis] = useState<{ version: number; run: number }>();
  const [image, setImage] = useState<HTMLImageElement>();
  const size: Size = { width: image?.naturalWidth || 800, height: image?.naturalHeight || 450 };
  const yours = useRef<HTMLCanvasElement>(null);
  const errors = useRef<HTMLCanvasElement>(null);

  const onEvent = (event: Events["picture"]): void => {
    if ("tiles" in event) paste(yours.current, event.tiles);
  };
  const { news, warnings, error, isRunning } = useJob(
    "picture",
    { chapter, step },
    { version, onEvent },
  );
  useLayoutEffect(() => wipe(yours.current), [version]);
  const [greatestError, setGreatestError] = useState(0);
  useLayoutEffect(() => {
    if (mode === "difference" && image && yours.current && errors.current)
      setGreatestError(drawErrors(errors.current, yours.current, image));
  }, [mode, image, isRunning, version]);

  const pick = (pixel: Pixel | undefined, whose: Whose = "yours"): void => {
    setCursor(pixel);
    setSide(undefined);
    if (!hasCamera) return;
    const next = pixel && { target: chapter, step, pixel, whose };
    rays.pick(next);
    // The chapter's flight is through the same scene.
    if (step === undefined) pickIn(`flight ${chapter}`, next);
  };
  const toggleSide = (): void => {
    forgetFlight(memory);
    setSide(side ? undefined : report?.side);
  };

  const figure = (name: Whose | "differing", label: string, picture: ComponentChildren): VNode => {
    const whose = name === "reference" ? name : "yours";
    // In the kit there is one tracer, whose rays are those of both pictures.
    const drawn = report?.[whose] ? whose : "yours";
    const projection = report?.[drawn]?.projection ?? report?.reference?.projection;
    const hasRays = projection && name !== "differing";
    return (
      <figure class={name}>
        {isText ? (
          <div class="screen">{picture}</div>
        ) : (
          <Picker
            size={size}
            label={label}
            cursor={cursor}
            onMove={setCursor}
            onHover={setHovered}
            onPick={(pixel) => pick(pixel, whose)}
          >
            {picture}
            {hasRays && (
              <RayOverlay
                rays={rays}
                whose={drawn}
                projection={projection}
                size={size}
                hidden={report?.hidden}
              />
            )}
          </Picker>
        )}
        <figcaption>
          {hasRays ? `${label}, with ${whose === "yours" ? "your" : "its"} rays` : label}
        </figcaption>
      </figure>
    );
  };

  const own = yours.current ?? undefined;
  const looked = hovered ?? cursor;
  const loupe = looked && <Loupe pixel={looked} yours={own} reference={image} />;
  const [a, b] =
    picked && news.verdict ? [own, image].map((each) => colorIn(each, picked.pixel)) : [];

  return (
    <div class="workbench">
      <div>
        <div class="toolbar">
          {!isText && (
            <Switch
              label="How to compare"
              choices={MODES}
              chosen={side ? undefined : mode}
              onChange={(chosen) => {
                setMode(chosen);
                setSide(undefined);
              }}
            />
          )}
          <VerdictLine verdict={news.verdict} isRunning={isRunning} />
          <button onClick={() => setDiagnosis({ version, run: (diagnosis?.run ?? 0) + 1 })}>
            Diagnose
          </button>
        </div>
        <div class="stage">
          <div
            class={`comparison ${mode}`}
            hidden={!!side}
            style={{ "--split": `${split}%`, "--shape": size.width / size.height }}
            onLoadCapture={({ target }) => target instanceof HTMLImageElement && setImage(target)}
          >
            {figure(
              "yours",
              "Yours",
              isText ? (
                <Shown exhibit={{ text: news.text ?? "" }} alt="Your picture" />
              ) : (
                <canvas ref={yours} />
              ),
            )}
            {figure(
              "reference",
              "Reference",
              <Shown exhibit={reference} alt="The reference picture" />,
            )}
            {figure("differing", "How far off each pixel is", <canvas ref={errors} />)}
            {mode === "slider" && <Divider split={split} onChange={setSplit} />}
          </div>
          {side && picked && (
            <SideView picked={picked} view={side} rays={rays} memory={memory} version={version} />
          )}
        </div>
        {mode === "difference" && !side && <ErrorScale greatest={news.verdict && greatestError} />}
        {hasCamera && (
          <RayPlayer rays={rays}>
            <button
              class="primary"
              disabled={!side && (rays.isStale || !report?.side)}
              onClick={toggleSide}
            >
              {side ? "Back to the picture" : "Look from the side"}
            </button>
          </RayPlayer>
        )}
      </div>
      <aside aria-label="About this picture" tabIndex={0}>
        <Problem title="There is no picture" text={error} />
        {diagnosis?.version === version && (
          <Diagnosis key={diagnosis.run} request={{ chapter, step }} />
        )}
        <RayPanel
          rays={rays}
          isWrong={a && b && isAnError(errorBetween(a, b))}
          onClose={() => pick(undefined)}
        >
          {loupe}
        </RayPanel>
        {!picked && !isText && (
          <section class="panel">
            <p class="quiet invitation">
              Point at a pixel to compare its colours.
              {hasCamera && " Click it to see its rays in the scene."} The arrow keys and Enter do
              the same.
            </p>
            {loupe}
          </section>
        )}
        <Problem title="While it was drawn" text={warnings.join("\n")} isMild />
      </aside>
    </div>
  );
}

function ErrorScale({ greatest }: { greatest?: number }): VNode {
  const stops = RAMP.map((tint) => `rgb(${tint.join(" ")})`);
  return (
    <p class="error-scale quiet">
      Off by, of 255:
      <span class="ramp" style={{ "--ramp": `linear-gradient(90deg, ${stops.join()})` }}>
        {TICKS.map((tick) => (
          <span>{tick} </span>
        ))}
      </span>
      Grey is near enough. {greatest !== undefined && `The largest error is ${greatest}.`}
    </p>
  );
}

function VerdictLine({
  verdict,
  isRunning,
}: {
  verdict?: PictureVerdict;
  isRunning: boolean;
}): VNode {
  const [name, text] = !verdict
    ? ["", isRunning ? "Drawing…" : ""]
    : verdict.isMatch
      ? ["right", `It matches the reference: ${verdict.summary}.`]
      : ["wrong", `It is not the reference: ${verdict.summary}.`];
  return (
    <p class={`verdict ${name}`} role="status">
      {text}
    </p>
  );
}
