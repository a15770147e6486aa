// Links that open a place in the code in the user's own editor.
import { createContext, type ComponentChildren, type RefObject, type VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useState } from "preact/hooks";
import {
  EDITORS,
  editorUrl,
  splitAtPlaces,
  type Editor,
  type Places,
  type Position,
} from "../editors";
import type { Overview } from "../protocol";
import { useJob } from "./use-job";

const NO_EDITOR = "none";

interface Links extends Places {
  readonly choice: string;
  choose(choice: string): void;
  /** Nothing if the user wants no links. */
  urlOf(position?: Position): string | undefined;
}

export const LinksContext = createContext<Links>({
  files: {},
  exercises: {},
  choice: NO_EDITOR,
  choose() {},
  urlOf: () => undefined,
});

/** Lets everything inside it have links. `chapter` is the one whose exercises are on show. */
export function WithEditorLinks({
  overview,
  chapter,
  children,
}: {
  overview?: Overview;
  chapter?: number;
  children: ComponentChildren;
}): VNode {
  const [choice, setChoice] = useState(localStorage.getItem("editor") ?? "vscode");
  const { versions, trouble, scenes } = overview ?? {};
  const version = JSON.stringify([versions?.progress, versions?.scenes, trouble, scenes]);
  const { news } = useJob("places", overview && { chapter }, { version, lingers: true });

  const links = useMemo((): Links => {
    const { files = {}, exercises = {}, wsl } = news;
    const isEditor = Object.hasOwn(EDITORS, choice);
    return {
      files,
      exercises,
      choice: isEditor ? choice : NO_EDITOR,
      choose(chosen) {
        localStorage.setItem("editor", chosen);
        setChoice(chosen);
      },
      urlOf: (position) =>
        position && isEditor ? editorUrl(choice as Editor, position, wsl) : undefined,
    };
  }, [news, choice]);
  return <LinksContext.Provider value={links}>{children}</LinksContext.Provider>;
}

export function EditorChoice(): VNode {
  const { choice, choose } = useContext(LinksContext);
  return (
    <label class="editor-choice">
      Editor
      <select value={choice} onChange={({ currentTarget }) => choose(currentTarget.value)}>
        {Object.entries(EDITORS).map(([scheme, name]) => (
          <option value={scheme}>{name}</option>
        ))}
        <option value={NO_EDITOR}>None of these</option>
      </select>
    </label>
  );
}

/** Any text, such as an error or "src/math/tuple.ts:12". Each place in it is a link. */
export function Linked({ text }: { text: string }): VNode {
  const { files, urlOf } = useContext(LinksContext);
  return (
    <>
      {splitAtPlaces(text, files).map((piece) => {
        const href = urlOf(piece.position);
        return href ? (
          <a class="to-editor" href={href}>
            {piece.text}
          </a>
        ) : (
          piece.text
        );
      })}
    </>
  );
}

/** A link with words of its own. `to` is a place, or an exercise of the chapter that is on show. */
export function EditorLink({ to, children }: { to?: string; children: ComponentChildren }): VNode {
  const href = urlTo(to ?? "", useContext(LinksContext));
  if (!href) return <>{children}</>;
  return (
    <a class="to-editor" href={href}>
      {children}
    </a>
  );
}

/**
 * Links the files that a lesson names, and the exercises in its tables. The lesson's HTML has no
 * line numbers, because it would be drawn anew, with its answers folded, whenever one changed.
 */
export function useLessonLinks(lesson: RefObject<HTMLElement>, html: string): void {
  const links = useContext(LinksContext);
  useLayoutEffect(() => {
    const inSrc = Object.keys(links.files).filter((name) => name.startsWith("src/"));
    const fileCalled = (name: string): string => {
      const found = inSrc.filter((each) => each.endsWith(`/${name}`));
      return found.length === 1 ? found[0] : name;
    };
    for (const code of lesson.current?.querySelectorAll<HTMLElement>("code, span.file") ?? []) {
      if (code.parentElement?.closest("a:not(.to-editor), pre, summary, span.file")) continue;
      const name = code.title || (code.textContent ?? "");
      const isFile = Boolean(code.title) || /\.(ts|feature|yml)$/.test(name);
      const href = urlTo(isFile ? fileCalled(name) : code.closest("td") ? name : "", links);
      setLink(code, href);
    }
  }, [links, html]);
}

function urlTo(to: string, { files, exercises, urlOf }: Links): string | undefined {
  const pieces = splitAtPlaces(Object.hasOwn(exercises, to) ? exercises[to] : to, files);
  return pieces.length === 1 ? urlOf(pieces[0].position) : undefined;
}

function setLink(element: HTMLElement, href: string | undefined): void {
  const old = element.closest("a");
  if (!href) return old?.replaceWith(element);
  if (old) return void (old.href = href);
  const link = Object.assign(document.createElement("a"), { className: "to-editor", href });
  element.replaceWith(link);
  link.append(element);
}
