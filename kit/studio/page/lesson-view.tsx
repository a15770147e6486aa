import type { VNode } from "preact";
import type { ChapterCard, Overview } from "../protocol";
import { Framed, Problem, Shown } from "./bits";
import { LiveLesson } from "./live-lesson";
import { NextScenario } from "./next-scenario";
import { chapterLink } from "./route";
import { StepList } from "./step-list";
import { useJob } from "./use-job";

export function LessonView({ card, overview }: { card: ChapterCard; overview: Overview }): VNode {
  const { number, state, reference } = card;
  const version = overview.versions.progress;
  const { news, error } = useJob("chapter", { chapter: number }, { version, lingers: true });
  const { lesson = "", failing } = news;
  const current = overview.chapters.find((other) => other.state === "current");
  const onward = current && (
    <a href={chapterLink(current.number)}>
      chapter {current.number}, {current.title}
    </a>
  );

  return (
    <div class="with-aside lesson-view">
      <aside aria-label="What to do next">
        {overview.trouble && (
          <p class="panel stopped">Nothing runs until the error below is mended.</p>
        )}
        {state === "locked" && onward && <p class="panel">This comes after {onward}.</p>}
        {state === "passed" && !overview.trouble && (
          <section class="panel done">
            <h2>Every scenario passes</h2>
            <Framed exhibit={card.earned ?? reference} isEarned={Boolean(card.earned)} />
            <p>
              See <a href={chapterLink(number, "picture")}>your picture</a>
              {onward && <>, or go on to {onward}</>}.
            </p>
          </section>
        )}
        {state === "current" && card.passed === card.total && overview.isChecking && (
          <p class="panel busy">These all pass. Checking the earlier scenarios…</p>
        )}
        <Problem title="But the picture is off" text={card.flaw} isMild />
        {card.steps.length > 0 && <StepList card={card} />}
        {failing && !overview.trouble && <NextScenario chapter={number} failing={failing} />}
        <Problem title="Types" text={overview.typeErrors} isMild />
      </aside>
      <article class="lesson">
        <Problem title="The lesson cannot be read" text={error} />
        {"text" in reference && (
          <figure>
            <Shown exhibit={reference} alt="This chapter's picture" />
          </figure>
        )}
        <LiveLesson html={lesson} figures={news.figures} version={overview.versions.code} />
      </article>
    </div>
  );
}
