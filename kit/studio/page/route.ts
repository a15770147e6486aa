import { useEffect, useState } from "preact/hooks";

export const TABS = { lesson: "Lesson", picture: "Picture", fly: "Fly through" };
export type Tab = keyof typeof TABS;

export type Route =
  | { readonly page: "map" }
  | { readonly page: "projects" }
  | {
      readonly page: "chapter";
      readonly number: number;
      readonly tab: Tab;
      /** A heading of the lesson, or the number of the step whose picture is shown. */
      readonly anchor?: string;
    }
  | { readonly page: "glossary"; readonly anchor?: string }
  | { readonly page: "scenes"; readonly name?: string };

export const chapterLink = (
  number: number,
  tab: Tab = "lesson",
  anchor?: string | number,
): string =>
  `#/chapters/${number}${anchor ? `/${tab}/${anchor}` : tab === "lesson" ? "" : `/${tab}`}`;
export const sceneLink = (name: string): string => `#/scenes/${encodeURIComponent(name)}`;

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const onChange = (): void => setHash(location.hash);
    onChange();
    addEventListener("hashchange", onChange);
    return () => removeEventListener("hashchange", onChange);
  }, []);

  const [, page, name, tab, anchor] = hash.split("/");
  if (page === "scenes") return { page, name: name ? decoded(name) : undefined };
  if (page === "projects") return { page };
  if (page === "glossary") return { page, anchor: name && decoded(name) };
  if (page !== "chapters") return { page: "map" };
  return {
    page: "chapter",
    number: Number(name),
    tab: Object.hasOwn(TABS, tab) ? (tab as Tab) : "lesson",
    anchor: anchor && decoded(anchor),
  };
}

function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
