import { useLayoutEffect } from "preact/hooks";

const LOADING_MS = 3000;
const USER_EVENTS = ["wheel", "pointerdown", "keydown"];

history.scrollRestoration = "manual";

/** Puts each `view` back where it was scrolled to, unless its address `hasAnchor` to go to. */
export function useScrollMemory(view: string, hasAnchor: boolean): void {
  useLayoutEffect(() => {
    const key = `scroll ${view}`;
    const top = Number(sessionStorage.getItem(key));
    const leaving = new AbortController();
    const { signal } = leaving;
    addEventListener("scroll", () => sessionStorage.setItem(key, `${scrollY}`), { signal });

    if (!hasAnchor) scrollTo(0, top);
    if (!hasAnchor && top > 0) {
      // The page grows as its text and images come, so this goes on until the user takes over.
      const growth = new ResizeObserver(() => scrollTo(0, top));
      const stop = (): void => growth.disconnect();
      growth.observe(document.body);
      for (const type of USER_EVENTS) addEventListener(type, stop, { signal });
      signal.addEventListener("abort", stop);
      setTimeout(stop, LOADING_MS);
    }
    return () => leaving.abort();
  }, [view]);
}
