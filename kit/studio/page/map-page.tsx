import type { VNode } from "preact";
import type { ChapterCard, Overview } from "../protocol";
import { Framed, Problem, Score, useTitle } from "./bits";
import { HowToWork } from "./how-to-work";
import { chapterLink } from "./route";

export function MapPage({ overview }: { overview: Overview }): VNode {
  const { name, chapters, others, versions } = overview;
  const current = chapters.find(({ state }) => state === "current");
  const step = current?.steps.find(({ state }) => state === "current");
  const passed = chapters.filter(({ state }) => state === "passed").length;
  useTitle(name);

  return (
    <>
      <div class="heading">
        <div>
          <p class="eyebrow">
            {versions.progress > 0
              ? `${passed} of ${chapters.length} pictures earned`
              : "Your chapters"}
          </p>
          <h1>{name}</h1>
        </div>
        {current && (
          <a class="button primary" href={chapterLink(current.number)}>
            {current.passed === 0 ? "Begin" : "Go on"} with {current.title}
            {step && `, step ${current.number}.${step.number}`}&nbsp;→
          </a>
        )}
      </div>
      <HowToWork current={current} isKit={overview.isKit} />
      {others.total > 0 && (
        <section class="panel others">
          <h2>
            Other scenarios: {others.passed} of {others.total}
          </h2>
          <Problem title="What went wrong" text={others.failures} />
        </section>
      )}
      <ol class="cards">
        {chapters.map((card) => (
          <li key={card.number}>
            <Card card={card} />
          </li>
        ))}
      </ol>
    </>
  );
}

function Card({ card }: { card: ChapterCard }): VNode {
  const { number, title, state, reference, earned, flaw } = card;
  return (
    <a class={`card ${state}`} href={chapterLink(number, flaw ? "picture" : "lesson")}>
      <Framed exhibit={earned ?? reference} isEarned={Boolean(earned)}>
        {flaw && (
          <span class="tag flawed" title={flaw}>
            Look at this picture
          </span>
        )}
        {state === "passed" && !earned && !flaw && <span class="tag">Drawing…</span>}
      </Framed>
      <h2>
        <span>{number}</span> {title}
      </h2>
      <Score card={card} />
    </a>
  );
}
