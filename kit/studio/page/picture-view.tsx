import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "../../../runtime/support/size";
import type { Pixel } from "../../../runtime/parallel/render-error";
import type { Events, Exhibit, PictureVerdict } from "../protocol";
import { Problem, Shown } from "./bits";
import { Diagnosis } from "./diagnosis";
import { Picker } from "./picker";
import { Rays } from "./rays";
import { paste, wipe } from "./screen";
import { useJob } from "./use-job";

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
  const [mode, setMode] = useState<Mode>("beside");
  const [split, setSplit] = useState(50);
  const [size, setSize] = useState<Size>({ width: 800, height: 450 });
  const [cursor, setCursor] = useState<Pixel>();
  const [pixel, setPixel] = useState<Pixel>();
  const [diagnosis, setDiagnosis] = useState<{ version: number; run: number }>();
  const yours = useRef<HTMLCanvasElement>(null);
  const difference = useRef<HTMLCanvasElement>(null);

  const onEvent = (event: Events["picture"]): void => {
    if ("tiles" in event) paste(yours.current, event.tiles);
    if ("verdict" in event && event.verdict.difference)
      paste(difference.current, event.verdict.difference);
  };
  const { news, warnings, error, isRunning } = useJob(
    "picture",
    { chapter, step },
    { version, onEvent },
  );
  useLayoutEffect(() => [yours.current, difference.current].forEach(wipe), [version]);

  const pick = (picked: Pixel): void => [setCursor, setPixel].forEach((set) => set(picked));
  const figure = (name: string, label: string, picture: ComponentChildren): VNode => (
    <figure class={name}>
      {hasCamera ? (
        <Picker size={size} label={label} cursor={cursor} onMove={setCursor} onPick={pick}>
          {picture}
        </Picker>
      ) : (
        <div class="screen">{picture}</div>
      )}
      <figcaption>{label}</figcaption>
    </figure>
  );
  const takeSize = ({ target }: Event): void => {
    if (target instanceof HTMLImageElement)
      setSize({ width: target.naturalWidth, height: target.naturalHeight });
  };
  const isText = "text" in reference;

  return (
    <>
      <div class="toolbar">
        {!isText && <ModeSwitch mode={mode} onChange={setMode} />}
        <VerdictLine verdict={news.verdict} isRunning={isRunning} />
        <button onClick={() => setDiagnosis({ version, run: (diagnosis?.run ?? 0) + 1 })}>
          Diagnose
        </button>
      </div>
      <Problem title="There is no picture" text={error} />
      <div
        class={`comparison ${mode}`}
        style={{ "--split": `${split}%`, "--shape": size.width / size.height }}
        onLoadCapture={takeSize}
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
        {figure("differing", "The pixels that differ, in red", <canvas ref={difference} />)}
        <input
          type="range"
          aria-label="How much of your picture shows"
          value={split}
          onInput={({ currentTarget }) => setSplit(currentTarget.valueAsNumber)}
        />
      </div>
      <Problem title="While it was drawn" text={warnings.join("\n")} isMild />
      {diagnosis?.version === version && (
        <Diagnosis key={diagnosis.run} request={{ chapter, step }} />
      )}
      {pixel && <Rays request={{ target: chapter, step, pixel }} version={version} />}
      {hasCamera && !pixel && <p class="quiet invitation">Click a pixel to see its rays.</p>}
    </>
  );
}

function ModeSwitch({ mode, onChange }: { mode: Mode; onChange: (mode: Mode) => void }): VNode {
  return (
    <div class="switch" role="radiogroup" aria-label="How to compare">
      {(Object.keys(MODES) as Mode[]).map((each) => (
        <label>
          <input type="radio" name="mode" checked={each === mode} onChange={() => onChange(each)} />
          {MODES[each]}
        </label>
      ))}
    </div>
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
