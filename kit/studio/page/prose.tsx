import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useLessonLinks } from "./editor-link";
import { useRoute } from "./route";

/** A lesson or the glossary, scrolled to the heading that the address names. */
export function Prose({ html }: { html: string }): VNode {
  const route = useRoute();
  const anchor = "anchor" in route ? route.anchor : undefined;
  const prose = useRef<HTMLDivElement>(null);
  useLessonLinks(prose, html);

  useEffect(() => {
    if (!anchor || !prose.current) return;
    // "project" is short for a heading such as "project-a-clock".
    const [heading] = ["=", "|="].flatMap(
      (is) => prose.current?.querySelector(`[data-anchor${is}"${CSS.escape(anchor)}"]`) ?? [],
    );
    // The images above it have no height until they are loaded.
    const loading = [...prose.current.querySelectorAll("img")].map((image) => image.decode());
    void Promise.allSettled(loading).then(() => heading?.scrollIntoView());
  }, [anchor, html === ""]);

  // The server has escaped all of the text.
  return <div ref={prose} dangerouslySetInnerHTML={{ __html: html }} />;
}
