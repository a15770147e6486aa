// The rays of a pixel in words: where they first differ from the reference's, and their tree.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { NO_RAYS } from "../../diagnosis/ray-node";
import type { RayReport, Row } from "../../rays/report";
import { Facts, Place, Problem } from "./bits";
import { Switch } from "./switch";
import type { Rays } from "./use-rays";

const WHOSE = { yours: "Yours", reference: "Reference" };
const MOST_INDENTS = 7;

interface PanelProps {
  readonly rays: Rays;
  /** Whether the pixel is wrong in the picture. */
  readonly isWrong?: boolean;
  readonly onClose: () => void;
  /** The loupe. */
  readonly children?: ComponentChildren;
}

export function RayPanel({ rays, isWrong, onClose, children }: PanelProps): VNode | null {
  const { picked, report, whose } = rays;
  if (!picked) return null;
  const { rows = [], omitted = 0 } = report?.[whose] ?? {};
  const owner = !report?.reference ? "The" : whose === "yours" ? "Your" : "The reference's";

  return (
    <section class="panel rays" aria-busy={rays.isStale && rays.isRunning}>
      <header>
        <h2 aria-live="polite">
          {owner} rays of pixel {picked.pixel.x}, {picked.pixel.y}
        </h2>
        <button class="small" onClick={onClose}>
          Clear
        </button>
      </header>
      {children}
      <Problem title="There are no rays to show" text={rays.error} />
      <Problem title="Your rays stop short" text={report?.error} />
      {!report && rays.isRunning && <p class="busy">Tracing…</p>}
      {report && <Verdict rays={rays} report={report} isWrong={isWrong} />}
      {report && (report.reference || report.samples > 1) && (
        <div class="toolbar">
          {report.reference && (
            <Switch
              label="Whose rays"
              choices={WHOSE}
              chosen={whose}
              onChange={(whose) => rays.pick({ ...picked, whose })}
            />
          )}
          <SampleChoice report={report} onChange={(sample) => rays.pick({ ...picked, sample })} />
        </div>
      )}
      {rows.length > 0 && (
        <ol class="tree" style={{ "--rows": rows.length }} aria-label={`${owner} rays`}>
          {rows.map((row) => (
            <TreeRow key={row.id} row={row} rays={rays} />
          ))}
        </ol>
      )}
      {report && rows.length === 0 && !report.error && <p class="quiet">{NO_RAYS}</p>}
      {omitted > 0 && <p class="quiet">{omitted} rays of later bounces are left out.</p>}
    </section>
  );
}

function Verdict({
  rays,
  report,
  isWrong,
}: {
  rays: Rays;
  report: RayReport;
  isWrong?: boolean;
}): VNode | null {
  const { difference, culprit, reference, error } = report;
  if (!reference || error || reference.rows.length === 0) return null;
  if (!difference) {
    return (
      <p class={isWrong ? "finding" : "finding none"} role="status">
        {isWrong
          ? "The reference's functions cast the same rays here, and yet the pixel differs. Look at constants, constructors, and the code that puts the colour in the picture."
          : "Your rays are the same as the reference's."}
      </p>
    );
  }
  const { id, sentence, yours, right } = difference;
  return (
    <div
      class="finding"
      role="status"
      onPointerEnter={() => rays.light(id)}
      onPointerLeave={() => rays.light(undefined)}
    >
      <p>
        <strong>First difference.</strong> {sentence}
      </p>
      <Facts
        facts={[
          ["yours", yours],
          ["reference", right],
        ]}
      />
      {culprit ? (
        <p class="blamed">
          <span>
            It comes from <code>{culprit.name}</code>
          </span>
          <Place place={culprit.place} />
        </p>
      ) : rays.isRunning ? (
        <p class="busy">Looking for the function…</p>
      ) : (
        <p>No one function explains it.</p>
      )}
    </div>
  );
}

function SampleChoice({
  report,
  onChange,
}: {
  report: RayReport;
  onChange: (sample: number) => void;
}): VNode | null {
  const { sample, samples } = report;
  if (samples < 2) return null;
  const step = (by: number, name: string, sign: string): VNode => (
    <button
      class="small"
      aria-label={name}
      onClick={() => onChange((sample + by + samples) % samples)}
    >
      {sign}
    </button>
  );
  return (
    <span class="samples quiet">
      {step(-1, "The sample before", "‹")} Sample {sample + 1} of {samples}{" "}
      {step(1, "The next sample", "›")}
    </span>
  );
}

function TreeRow({ row, rays }: { row: Row; rays: Rays }): VNode {
  const { id, kind, bounce, indent, outcome, weight, color, facts } = row;
  const item = useRef<HTMLLIElement>(null);
  const isLit = rays.lit === id;
  const isMarked = id === rays.report?.difference?.id;
  // The line of the first difference, or of a ray that is pointed at in the scene, may be out of view.
  // The tree gets shorter when the culprit is named above it.
  useLayoutEffect(() => {
    const [row, tree] = [item.current, item.current?.parentElement];
    if (!(isLit || isMarked) || !row || !tree || tree.matches(":hover")) return;
    const lowest = row.offsetTop + row.offsetHeight - tree.clientHeight;
    tree.scrollTop = Math.min(Math.max(tree.scrollTop, lowest), row.offsetTop);
  }, [isLit, isMarked, rays.report?.culprit]);

  const isDrawn = rays.progress > bounce;
  const swatch = color && `rgb(${color.map((channel) => 255 * channel).join(" ")})`;
  const [on, off] = [(): void => rays.light(id), (): void => rays.light(undefined)];
  return (
    <li
      ref={item}
      class={`row ${kind} ${isLit ? "lit" : ""} ${isMarked ? "marked" : ""} ${isDrawn ? "" : "to-come"}`}
      data-id={id}
      style={{ "--indent": Math.min(indent, MOST_INDENTS) }}
    >
      <details>
        <summary onPointerEnter={on} onPointerLeave={off} onFocus={on} onBlur={off}>
          <span class="key" />
          <span class="words">
            <strong>{kind}</strong> {outcome} {isMarked && <em>differs</em>}
          </span>
          {weight !== undefined && bounce > 0 && (
            <span class="weight" title="How much the pixel takes of this ray's colour">
              {percentOf(weight)}
            </span>
          )}
          <span class="swatch" style={swatch ? { background: swatch } : { visibility: "hidden" }} />
        </summary>
        <Facts facts={facts} />
      </details>
    </li>
  );
}

function percentOf(weight: number): string {
  return weight > 0 && weight < 0.01 ? "<1%" : `${Math.round(100 * weight)}%`;
}
