import { render, type VNode } from "preact";
import { useContext, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Drawing, FigureCard, Values } from "../../figures/live";
import { Trouble } from "./bits";
import { LinksContext } from "./editor-link";
import { LiveFigure } from "./live-figure";
import { Prose } from "./prose";
import { useJob } from "./use-job";

/** What the reader has made of each figure. It outlasts a visit to another tab or chapter. */
const chosen = new Map<string, Values>();

/** A lesson, with a live figure in the place of each image that has one. */
export function LiveLesson({
  html,
  figures = [],
  version,
}: {
  html: string;
  figures?: readonly FigureCard[];
  /** Of the code. */
  version: number;
}): VNode {
  const lesson = useRef<HTMLDivElement>(null);
  const hosts = useRef(new Map<Element, FigureCard>());
  const [drawings, setDrawings] = useState<Record<string, Drawing | undefined>>({});
  const [starts, setStarts] = useState(0);
  const [, redraw] = useState({});
  const [links, trouble] = [useContext(LinksContext), useContext(Trouble)];

  const { steer, error } = useJob("figures", figures.length > 0 ? {} : undefined, {
    version,
    onEvent(event) {
      if ("isReady" in event) setStarts((count) => count + 1);
      else setDrawings((old) => ({ ...old, [event.drawing.figure]: event.drawing }));
    },
  });
  const ask = (figure: string): void => steer({ figure, values: chosen.get(figure) ?? {} });

  useLayoutEffect(() => {
    for (const card of figures) {
      const images = lesson.current?.querySelectorAll(`p > img[src="/${card.figure}"]:only-child`);
      for (const { parentElement: paragraph } of images ?? []) {
        if (!paragraph || paragraph.textContent?.trim()) continue;
        const host = document.createElement("div");
        paragraph.replaceWith(host);
        hosts.current.set(host, card);
      }
    }
    return () => {
      for (const host of hosts.current.keys()) render(null, host);
      hosts.current.clear();
    };
  }, [html]);

  // Those on the screen come first, since they are drawn in turn.
  useEffect(() => {
    if (starts === 0) return;
    const distanceTo = (host: Element): number => Math.abs(host.getBoundingClientRect().top);
    const nearestFirst = [...hosts.current].sort(([a], [b]) => distanceTo(a) - distanceTo(b));
    for (const [, { figure }] of nearestFirst) ask(figure);
  }, [html, starts]);

  // The lesson's HTML is none of Preact's making, so each figure is a tree of its own, with the contexts handed on.
  useLayoutEffect(() => {
    for (const [host, card] of hosts.current) {
      const { figure } = card;
      const onChange = (values: Values): void => {
        chosen.set(figure, values);
        ask(figure);
        redraw({});
      };
      const state = { values: chosen.get(figure) ?? {}, drawing: drawings[figure], error };
      render(
        <LinksContext.Provider value={links}>
          <Trouble.Provider value={trouble}>
            <LiveFigure card={card} {...state} onChange={onChange} />
          </Trouble.Provider>
        </LinksContext.Provider>,
        host,
      );
    }
  });

  return (
    <div ref={lesson}>
      <Prose html={html} />
    </div>
  );
}
