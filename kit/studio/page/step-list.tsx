import type { VNode } from "preact";
import type { ChapterCard, StepCard, Tick } from "../protocol";
import { Framed, Problem } from "./bits";
import { EditorLink } from "./editor-link";
import { chapterLink } from "./route";
import { useStored } from "./use-stored";

const MARKS = { passed: "✓", current: "▶", locked: "·" };
const TICKS = {
  passed: { mark: "✓", words: "Passes" },
  failed: { mark: "✗", words: "Fails" },
  waiting: { mark: "·", words: "Waits" },
};

/** A chapter's steps with their pictures, and the exercises and scenarios of the current one. */
export function StepList({ card }: { card: ChapterCard }): VNode {
  const { number: chapter, steps } = card;
  const latest = steps.findLast(({ earned, flaw }) => earned ?? flaw);
  const isUnderWay = steps.some(({ state }) => state === "current");
  const row = (step: StepCard): VNode => {
    const { number, title, state, passed, total, exercises, anchor, ticks } = step;
    // A last step without a picture of its own earns the chapter's.
    const owner = step.reference || step !== steps.at(-1) ? step : card;
    return (
      <li key={number} class={state} aria-current={state === "current" && "step"}>
        <span aria-hidden>{MARKS[state]}</span>
        <a href={chapterLink(chapter, "lesson", anchor)}>
          Step {chapter}.{number}: {title}
        </a>
        <span class="quiet">
          {passed} of {total}
        </span>
        {owner.reference && (
          <a href={chapterLink(chapter, "picture", owner === step ? number : undefined)}>
            <Framed
              exhibit={owner.earned ?? owner.reference}
              isEarned={Boolean(owner.earned)}
              label={`The picture of step ${chapter}.${number}`}
            />
          </a>
        )}
        {state === "current" && (
          <p>
            {exercises.map((exercise) => (
              <EditorLink to={exercise}>
                <code>{exercise}</code>
              </EditorLink>
            ))}
          </p>
        )}
        {ticks && <Ticks ticks={ticks} />}
      </li>
    );
  };

  return (
    <section class="panel steps" aria-label="This chapter's steps">
      <ol>{steps.map(row)}</ol>
      {isUnderWay && latest?.earned && (
        <a key={latest.number} class="earned" href={chapterLink(chapter, "picture", latest.number)}>
          <Framed exhibit={latest.earned} isEarned isNew />
          Your picture of step {chapter}.{latest.number}
        </a>
      )}
      <Problem
        title={`The picture of step ${chapter}.${latest?.number} is off`}
        text={latest?.flaw}
        isMild
      />
    </section>
  );
}

/** A mark for each scenario. It unfolds into their names. */
function Ticks({ ticks }: { ticks: readonly Tick[] }): VNode {
  const [isOpen, setIsOpen] = useStored(localStorage, "ticks", false);
  const mark = ({ name, state }: Tick): VNode => (
    <span class={`tick ${state}`} role="img" aria-label={TICKS[state].words} title={name}>
      {TICKS[state].mark}
    </span>
  );
  return (
    <details
      class="ticks"
      open={isOpen}
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary>
        Scenarios <span aria-hidden>{ticks.map(mark)}</span>
      </summary>
      <ul>
        {ticks.map((tick) => (
          <li>
            {mark(tick)}
            <EditorLink to={tick.place}>{tick.name}</EditorLink>
          </li>
        ))}
      </ul>
    </details>
  );
}
