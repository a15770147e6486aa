// The small things that several pages show.
import { createContext, type ComponentChildren, type VNode } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import type { ChapterCard, Exhibit } from "../protocol";
import { Linked } from "./editor-link";

const STATES = { passed: "Passed", current: "Current", locked: "To come" };
const COPIED_MS = 1500;

export function useTitle(title: string): void {
  useEffect(() => void (document.title = `${title} · rtc-kit studio`), [title]);
}

/** Why nothing can run, such as a syntax error. It shows once, at the foot of the window. */
export const Trouble = createContext<string | undefined>(undefined);

/** Nothing if there is no `text`, or if it repeats the `Trouble`. The places in it are links to the editor. */
export function Problem({
  title,
  text,
  isMild,
}: {
  title: string;
  text?: string;
  isMild?: boolean;
}): VNode | null {
  const trouble = useContext(Trouble);
  if (!text || (trouble && text.includes(trouble))) return null;
  return (
    <section class={isMild ? "problem mild" : "problem"} role={isMild ? "status" : "alert"}>
      <strong>{title}</strong>
      <pre>
        <Linked text={text} />
      </pre>
    </section>
  );
}

export function Score({ card: { state, passed, total } }: { card: ChapterCard }): VNode {
  return (
    <span class={`score ${state}`}>
      {total > 0 && (
        <>
          <span class="state">{STATES[state]}</span>
          <span>
            {passed} of {total}
          </span>
        </>
      )}
      <span class="bar" style={{ "--share": passed / (total || 1) }} />
    </span>
  );
}

export function Shown({ exhibit, alt }: { exhibit: Exhibit; alt: string }): VNode {
  if ("url" in exhibit) return <img src={exhibit.url} alt={alt} draggable={false} />;
  return (
    <div class="text-picture" role={alt ? "img" : undefined} aria-label={alt} aria-hidden={!alt}>
      <pre>{exhibit.text.trimEnd()}</pre>
    </div>
  );
}

/** A small picture, dimmed until it `isEarned`. It is revealed if that happens in view, or if it `isNew`. */
export function Framed({
  exhibit,
  isEarned,
  isNew,
  label,
  children,
}: {
  exhibit?: Exhibit;
  isEarned: boolean;
  isNew?: boolean;
  /** For screen readers, where no text goes with it. */
  label?: string;
  children?: ComponentChildren;
}): VNode {
  const wasDimmed = useRef(isNew);
  wasDimmed.current ||= !isEarned;
  const look = !isEarned ? "dimmed" : wasDimmed.current ? "revealed" : "";
  return (
    <div class={`frame ${look}`}>
      {exhibit && <Shown exhibit={exhibit} alt="" />}
      {label && <span class="unseen">{label}</span>}
      {children}
    </div>
  );
}

export function CopyButton({
  text,
  label,
  name,
}: {
  text: string;
  label: string;
  name?: string;
}): VNode {
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    const copying = navigator.clipboard.writeText(text);
    setOutcome(
      await copying.then(
        () => "Copied",
        () => "Not allowed",
      ),
    );
    setTimeout(() => setOutcome(undefined), COPIED_MS);
  };
  return (
    <button class="copy" aria-label={name} onClick={copy}>
      <span aria-live="polite">{outcome ?? label}</span>
    </button>
  );
}

/** A file and line: a link to the editor, and a copy for one that has no links. */
export function Place({ place }: { place?: string }): VNode {
  if (!place) return <span class="quiet">not found in src/</span>;
  return (
    <span class="place">
      <code>
        <Linked text={place} />
      </code>
      <CopyButton text={place} label="Copy" name={`Copy ${place}`} />
    </span>
  );
}

const COLOR = /(color\([^()]*\))/;

/** Labelled values in the scenarios' notation, with a swatch for each colour. */
export function Facts({ facts }: { facts: readonly (readonly [string, string])[] }): VNode {
  const swatched = (part: string): VNode | string => {
    if (!COLOR.test(part)) return part;
    const channels = part
      .slice("color(".length, -1)
      .split(",")
      .map((channel) => 255 * Number(channel));
    return (
      <span class="color" style={{ "--swatch": `rgb(${channels.join(" ")})` }}>
        {part}
      </span>
    );
  };
  return (
    <dl class="facts">
      {facts.map(([label, value]) => (
        <>
          <dt>{label}</dt>
          <dd>{value.split(COLOR).map(swatched)}</dd>
        </>
      ))}
    </dl>
  );
}
