import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { decimal } from "../../../chapters/common/figures/numbers";
import type { Drawing, FigureCard, Values } from "../../figures/live";
import { Problem } from "./bits";
import { FigureHandle, stepOf } from "./figure-handle";
import { pictureOf } from "./safe-svg";

const MOST_NAMED = 6;

export function LiveFigure({
  card: { figure, alt, parameters },
  values: changed,
  drawing,
  error,
  onChange,
}: {
  card: FigureCard;
  /** Those that the reader has changed. */
  values: Values;
  /** The latest, which may be a moment behind `values`. */
  drawing?: Drawing;
  error?: string;
  onChange: (values: Values) => void;
}): VNode {
  const [wantsReference, setWantsReference] = useState(false);
  const isReference = wantsReference && drawing?.referenceSvg !== undefined;
  const svg = isReference ? drawing.referenceSvg : drawing?.svg;
  const picture = useMemo(() => (svg ? pictureOf(svg) : undefined), [svg]);

  const entries = Object.entries(parameters);
  const values = Object.fromEntries(
    entries.map(([name, { value }]) => [name, changed[name] ?? value]),
  );
  const change = (some: Values): void => onChange({ ...changed, ...some });
  const isUsual = entries.every(([name, { value }]) => values[name] === value);

  return (
    <figure class="live" data-figure={figure} data-author={drawing?.author}>
      <div class="drawing">
        {picture?.node ?? <img src={`/${figure}`} alt={alt} />}
        {picture &&
          drawing?.handles.map((handle) => (
            <FigureHandle {...{ handle, parameters, values }} size={picture} onChange={change} />
          ))}
      </div>
      <div class="sliders">
        {entries.map(([name, parameter]) => (
          <label>
            <span>{parameter.label}</span>
            <input
              type="range"
              min={parameter.min}
              max={parameter.max}
              step={stepOf(parameter)}
              value={values[name]}
              onInput={({ currentTarget }) => change({ [name]: currentTarget.valueAsNumber })}
            />
            <span class="value" aria-hidden>
              {decimal(values[name], 3).replace("-", "−")}
            </span>
          </label>
        ))}
      </div>
      <figcaption>
        <p>
          {drawing ? (
            <Credit drawing={drawing} isReference={isReference} />
          ) : error ? (
            ""
          ) : (
            "Drawing…"
          )}
        </p>
        {drawing?.referenceSvg && (
          <button aria-pressed={isReference} onClick={() => setWantsReference(!isReference)}>
            Reference alone
          </button>
        )}
        {entries.length > 0 && (
          // A disabled button would drop the keyboard's focus.
          <button aria-disabled={isUsual} onClick={() => onChange({})}>
            Reset
          </button>
        )}
        <Problem title="The code went wrong here" text={drawing?.fault} isMild />
        <Problem title="The figure cannot be drawn" text={error} isMild />
      </figcaption>
    </figure>
  );
}

/** Says whose code drew the figure. */
function Credit({ drawing, isReference }: { drawing: Drawing; isReference: boolean }): VNode {
  const { author, exercises, referenceSvg } = drawing;
  const names = <Names exercises={exercises} />;
  if (isReference) return <>This is the reference's drawing.</>;
  if (author === "reference") {
    if (exercises.length === 0) return <>This figure calls none of the exercises.</>;
    return <>The reference draws this until you write {names}.</>;
  }
  const whose = author === "kit" ? "the finished tracer's" : "your";
  return (
    <>
      {exercises.length > 0 && (
        <>
          Computed by {whose} {names}.{" "}
        </>
      )}
      {referenceSvg && <strong>The pale ghost is the reference, where it differs.</strong>}
      {!referenceSvg && author === "learner" && "The reference agrees."}
    </>
  );
}

/** Those of the first one's chapter are what the figure is about. The others are only counted. */
function Names({ exercises }: Pick<Drawing, "exercises">): VNode {
  const names = exercises.map(({ name }) => name);
  const chief = exercises.filter(({ chapter }) => chapter === exercises[0].chapter);
  const rest = names.slice(Math.min(chief.length, MOST_NAMED));
  const parts = names.slice(0, names.length - rest.length).map((name) => <code>{name}</code>);
  if (rest.length > 0) parts.push(<span title={rest.join(", ")}>{rest.length} more</span>);
  const before = (index: number): string =>
    index === 0 ? "" : index === parts.length - 1 ? " and " : ", ";
  return <>{parts.flatMap((part, index) => [before(index), part])}</>;
}
