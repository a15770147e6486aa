import { render, type VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Overview } from "../protocol";
import { Problem, Trouble } from "./bits";
import { retryBrokenImages } from "./broken-images";
import { ChapterPage } from "./chapter-page";
import { Linked, WithEditorLinks } from "./editor-link";
import { GlossaryPage } from "./glossary-page";
import { Header } from "./header";
import { MapPage } from "./map-page";
import { ProjectsPage } from "./projects-page";
import { useRoute, type Route } from "./route";
import { ScenesPage } from "./scenes-page";
import { useIsOpen, useJob } from "./use-job";
import { useScrollMemory } from "./use-scroll-memory";

function App(): VNode {
  const route = useRoute();
  const isOpen = useIsOpen();
  const { news, error } = useJob("overview", {}, { lingers: true });
  useEffect(() => void (isOpen && retryBrokenImages()), [isOpen]);
  const overview = news.chapters && (news as Overview);

  // As after loading a page: the keyboard starts at the top.
  const main = useRef<HTMLElement>(null);
  const place = route.page === "chapter" ? route.number : route.page;
  const firstPlace = useRef<typeof place | undefined>(place);
  useEffect(() => {
    if (place === firstPlace.current) return;
    firstPlace.current = undefined;
    main.current?.focus({ preventScroll: true });
  }, [place]);
  const tab = route.page === "chapter" ? route.tab : "";
  useScrollMemory(
    `${place} ${tab}`,
    tab !== "picture" && "anchor" in route && Boolean(route.anchor),
  );

  const chapter = overview?.chapters.find(({ number }) => number === place)?.number;
  return (
    <WithEditorLinks overview={overview} chapter={chapter}>
      <Header route={route} overview={overview} />
      <main ref={main} tabIndex={-1}>
        {overview?.news && showsNews(route) && (
          <section class="news" role="status">
            <pre>
              <Linked text={overview.news} />
            </pre>
          </section>
        )}
        <Trouble.Provider value={overview?.trouble}>
          {overview ? pageFor(route, overview) : <p class="quiet">Opening…</p>}
        </Trouble.Provider>
        <div class="alarms" tabIndex={overview?.trouble ? 0 : undefined}>
          {overview && !isOpen && (
            <Problem
              title="The studio has stopped"
              text="Start it again with: npx rtc-kit studio"
            />
          )}
          <Problem title="The studio cannot read the workspace" text={error} />
          <Problem title="The scenarios cannot run" text={overview?.trouble} />
        </div>
      </main>
    </WithEditorLinks>
  );
}

/** The pages of pictures need all their height. */
function showsNews(route: Route): boolean {
  return route.page === "chapter" ? route.tab === "lesson" : route.page !== "scenes";
}

function pageFor(route: Route, overview: Overview): VNode {
  if (route.page === "scenes") return <ScenesPage name={route.name} overview={overview} />;
  if (route.page === "projects") return <ProjectsPage overview={overview} />;
  if (route.page === "glossary") return <GlossaryPage />;
  const card =
    route.page === "chapter" && overview.chapters.find(({ number }) => number === route.number);
  if (!card) return <MapPage overview={overview} />;
  return (
    <ChapterPage
      key={card.number}
      card={card}
      tab={route.tab}
      step={Number(route.anchor)}
      overview={overview}
    />
  );
}

render(<App />, document.body);
