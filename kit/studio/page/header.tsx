import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Overview } from "../protocol";
import { EditorChoice } from "./editor-link";
import type { Route } from "./route";

export function Header({ route, overview }: { route: Route; overview?: Overview }): VNode {
  const section = route.page === "chapter" ? "map" : route.page;
  return (
    <header class="top">
      <a class="brand" href="#/">
        <img src="/assets/icon.svg" alt="" />
        rtc-kit <span>studio</span>
      </a>
      <nav aria-label="Pages">
        <a href="#/" aria-current={section === "map" && "page"}>
          Chapters
        </a>
        <a href="#/projects" aria-current={section === "projects" && "page"}>
          Projects
        </a>
        <a href="#/scenes" aria-current={section === "scenes" && "page"}>
          Scenes
        </a>
        <a href="#/glossary" aria-current={section === "glossary" && "page"}>
          Glossary
        </a>
      </nav>
      <p class={overview?.isChecking ? "pulse busy" : "pulse"} role="status">
        {overview && pulseOf(overview)}
      </p>
      <EditorChoice />
      <ThemeSwitch />
    </header>
  );
}

function pulseOf({ chapters, isChecking, trouble }: Overview): string {
  if (isChecking) return "Running the scenarios…";
  if (trouble) return "Waiting for a save";
  const sum = (key: "passed" | "total"): number =>
    chapters.reduce((all, card) => all + card[key], 0);
  return `${sum("passed")} of ${sum("total")} scenarios pass`;
}

/** It follows the system until it is pressed. */
function ThemeSwitch(): VNode {
  const [theme, setTheme] = useState(localStorage.getItem("theme"));
  useLayoutEffect(() => {
    if (theme) localStorage.setItem("theme", (document.documentElement.dataset.theme = theme));
  }, [theme]);

  const flip = (): void => {
    const isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    setTheme(isDark ? "light" : "dark");
  };
  return (
    <button
      class="theme"
      aria-label="Switch between light and dark"
      title="Light or dark"
      onClick={flip}
    />
  );
}
