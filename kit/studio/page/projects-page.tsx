import type { VNode } from "preact";
import type { Overview, ProjectCard } from "../protocol";
import { Framed, Place, Problem, useTitle } from "./bits";
import { chapterLink, sceneLink } from "./route";
import { useJob } from "./use-job";

export function ProjectsPage({ overview }: { overview: Overview }): VNode {
  const { isChecking, versions, scenes } = overview;
  // After a save the scenarios come first.
  const { news, error } = useJob("projects", isChecking ? undefined : {}, {
    version: JSON.stringify([versions, scenes]),
    lingers: true,
  });
  const [begun, starters] = [true, false].map(
    (wanted) => news.cards?.filter(({ isBegun }) => isBegun === wanted) ?? [],
  );
  useTitle("Projects");

  return (
    <>
      <div class="heading">
        <div>
          <p class="eyebrow">Drawn by your tracer</p>
          <h1>Your projects</h1>
        </div>
      </div>
      <Problem title="The projects cannot be read" text={error} />
      {!news.cards && !error && <p class="quiet busy">Opening…</p>}
      {news.cards && begun.length === 0 && (
        <p>
          Nothing hangs here yet. Save a program or a scene file in <code>projects/</code>
          {starters.length > 0 && ", or change one of the starters below"}, and its picture will.
        </p>
      )}
      <Cards cards={begun} />
      {starters.length > 0 && <h2 class="shelf">Not begun, each with an example's picture</h2>}
      <Cards cards={starters} />
    </>
  );
}

function Cards({ cards }: { cards: readonly ProjectCard[] }): VNode | null {
  if (cards.length === 0) return null;
  return (
    <ul class={cards[0].isBegun ? "cards large" : "cards"}>
      {cards.map(({ name, chapter, isBegun, picture, isDrawing, error }) => (
        <li key={name} class="card project">
          <a href={isBegun ? sceneLink(name) : chapterLink(chapter ?? 1, "lesson", "project")}>
            <Framed
              exhibit={picture}
              isEarned={isBegun && !error}
              label={isBegun ? `Look at ${name}` : `Read about ${name}`}
            >
              {isDrawing && <span class="tag">Drawing…</span>}
            </Framed>
          </a>
          <Place place={name} />
          <Problem title="It cannot be drawn" text={error} />
        </li>
      ))}
    </ul>
  );
}
