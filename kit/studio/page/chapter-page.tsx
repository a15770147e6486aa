import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { ChapterCard, Overview } from "../protocol";
import { Score, useTitle } from "./bits";
import { FlightView } from "./flight-view";
import { LessonView } from "./lesson-view";
import { PictureView } from "./picture-view";
import { chapterLink, TABS, type Tab } from "./route";

const FIRST_WITH_A_CAMERA = 7;

export function ChapterPage({
  card,
  tab,
  step,
  overview,
}: {
  card: ChapterCard;
  tab: Tab;
  /** Whose picture the tab shows, if not the chapter's. */
  step?: number;
  overview: Overview;
}): VNode {
  const { number, title } = card;
  const version = overview.versions.code;
  const hasCamera = number >= FIRST_WITH_A_CAMERA;
  const tabs = (Object.keys(TABS) as Tab[]).filter((each) => hasCamera || each !== "fly");
  const [before, after] = [-1, 1].map((offset) =>
    overview.chapters.find((other) => other.number === number + offset),
  );
  const beside = (other: ChapterCard): string =>
    chapterLink(
      other.number,
      tab === "fly" && other.number < FIRST_WITH_A_CAMERA ? "picture" : tab,
    );
  const withPictures = card.steps.filter(({ reference }) => reference);
  const shown = withPictures.find((each) => each.number === step);
  useTitle(title);
  // Once opened, the lesson is only hidden, so that its answers and figures stay as they were left.
  const hasLesson = useRef(false);
  hasLesson.current ||= tab === "lesson";

  return (
    <>
      <div class="heading">
        <div>
          <p class="eyebrow">Chapter {number}</p>
          <h1>{title}</h1>
        </div>
        <Score card={card} />
      </div>
      <nav class="tabs" aria-label="This chapter">
        {tabs.map((each) => (
          <a href={chapterLink(number, each)} aria-current={each === tab && "page"}>
            {TABS[each]}
          </a>
        ))}
        <span class="neighbours">
          {before && (
            <a href={beside(before)}>
              ← <span>{before.title}</span>
            </a>
          )}
          {after && (
            <a href={beside(after)}>
              <span>{after.title}</span> →
            </a>
          )}
        </span>
      </nav>
      <div hidden={tab !== "lesson"}>
        {hasLesson.current && <LessonView card={card} overview={overview} />}
      </div>
      {tab === "picture" && withPictures.length > 0 && (
        <nav class="pictures" aria-label="This chapter's pictures">
          {[...withPictures, undefined].map((each) => (
            <a
              href={chapterLink(number, "picture", each?.number)}
              aria-current={each === shown && "page"}
              title={each?.title}
            >
              {each ? `Step ${number}.${each.number}` : "The chapter's"}
            </a>
          ))}
        </nav>
      )}
      {tab === "picture" && (
        <PictureView
          key={shown?.number}
          chapter={number}
          step={shown?.number}
          reference={shown?.reference ?? card.reference}
          version={version}
          hasCamera={hasCamera}
        />
      )}
      {tab === "fly" && <FlightView target={number} name={`chapter-${number}`} version={version} />}
    </>
  );
}
