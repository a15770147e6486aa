import type { VNode } from "preact";
import type { ChapterCard, StepCard } from "../protocol";
import { Problem, Shown } from "./bits";
import { chapterLink } from "./route";

const MARKS = { passed: "✓", current: "▶", locked: "·" };

/** A chapter's steps, with the exercises of the current one and the latest picture earned. */
export function StepList({ card: { number: chapter, steps } }: { card: ChapterCard }): VNode {
  const latest = steps.findLast(({ earned, flaw }) => earned ?? flaw);
  const isUnderWay = steps.some(({ state }) => state === "current");
  const row = ({ number, title, state, passed, total, exercises, anchor }: StepCard): VNode => {
    const name = `Step ${chapter}.${number}: ${title}`;
    return (
      <li class={state} aria-current={state === "current" && "step"}>
        <span aria-hidden>{MARKS[state]}</span>
        <a href={chapterLink(chapter, "lesson", anchor)}>{name}</a>
        <span class="quiet">
          {passed} of {total}
        </span>
        {state === "current" && (
          <p>
            {exercises.map((exercise) => (
              <code>{exercise}</code>
            ))}
          </p>
        )}
      </li>
    );
  };

  return (
    <section class="panel steps" aria-label="This chapter's steps">
      <ol>{steps.map(row)}</ol>
      {isUnderWay && latest?.earned && (
        <a class="earned" href={chapterLink(chapter, "picture", latest.number)}>
          <Shown exhibit={latest.earned} alt="" />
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
