// The rays of the picked pixel, and how the user is looking at them.
import { useEffect, useMemo, useState } from "preact/hooks";
import type { RayReport, Whose } from "../../rays/report";
import type { Requests } from "../protocol";
import { useJob } from "./use-job";
import { remember, useRemembered } from "./use-remembered";

const BOUNCES_A_SECOND = 0.9;

/** What can be left out of the drawing. */
export type Layer = "shadow" | "normal" | "reference";

export type Picked = Requests["pixel"] & { readonly whose: Whose };

export interface Rays {
  readonly picked?: Picked;
  pick(picked?: Picked): void;
  readonly report?: RayReport;
  readonly error?: string;
  /** Whether the report is still that of an earlier pixel or save. */
  readonly isStale: boolean;
  readonly isRunning: boolean;
  /** Whose rays the tree shows. */
  readonly whose: Whose;
  /** The row that the mouse or the keyboard is on, in the tree or in the scene. */
  readonly lit?: string;
  light(id?: string): void;
  readonly layers: Record<Layer, boolean>;
  toggle(layer: Layer): void;
  /** How many bounces are drawn, the camera ray among them. It has a fraction while they play. */
  readonly progress: number;
  readonly bounces: number;
  readonly isPlaying: boolean;
  goTo(progress: number): void;
  play(): void;
}

const keyOf = (memory: string): string => `picked ${memory}`;

/** Picks a pixel in a view that is not on show. */
export const pickIn = (memory: string, picked?: Picked): void => remember(keyOf(memory), picked);

/** A view with the same `memory` has the same pixel. */
export function useRays(memory: string, version: number | string): Rays {
  const [picked, pick] = useRemembered<Picked | undefined>(keyOf(memory), undefined);
  const [layers, setLayers] = useRemembered("layers", {
    shadow: true,
    normal: true,
    reference: true,
  });
  const [lit, light] = useState<string>();

  const request = picked && { ...picked, whose: undefined };
  const subject = JSON.stringify([request, version]);
  const [answered, setAnswered] = useState<string>();
  const onEvent = (): void => setAnswered(subject);
  const { news, error, isRunning } = useJob("pixel", request, { version, lingers: true, onEvent });

  // A report comes again with its culprit. Its strokes are then the same, and need no new look.
  const strokes = useMemo(() => news.report?.strokes ?? [], [JSON.stringify(news.report?.strokes)]);
  const report = picked && !error && news.report ? { ...news.report, strokes } : undefined;
  return {
    ...{ picked, pick, report, error, isRunning, lit, light, layers },
    ...usePlayer(report, JSON.stringify(request)),
    isStale: answered !== subject,
    whose: picked && report?.reference ? picked.whose : "yours",
    toggle: (layer) => setLayers({ ...layers, [layer]: !layers[layer] }),
  };
}

type Player = Pick<Rays, "progress" | "bounces" | "isPlaying" | "goTo" | "play">;

/** It starts afresh for each `subject`. */
function usePlayer(report: RayReport | undefined, subject: string): Player {
  const [chosen, setChosen] = useState<number>();
  const [isPlaying, setIsPlaying] = useState(false);
  const goTo = (progress?: number): void => {
    setIsPlaying(false);
    setChosen(progress);
  };
  useEffect(() => goTo(undefined), [subject]);

  const bounces = 1 + Math.max(0, ...(report?.strokes ?? []).map(({ bounce }) => bounce));
  // What comes after a first difference only follows from it, and would crowd it out. A wrong
  // value at a hit shows in the rays that leave it.
  const { bounce = Infinity, aspect = "" } = report?.difference ?? {};
  const usual = bounce + (["normal", "indices", "bounce"].includes(aspect) ? 2 : 1);
  const progress = Math.min(chosen ?? usual, bounces);

  useEffect(() => {
    if (!isPlaying) return undefined;
    const isStepwise = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const start = performance.now();
    const tick = (): void => {
      const now = progress + (BOUNCES_A_SECOND * (performance.now() - start)) / 1000;
      if (now >= bounces) return goTo(bounces);
      setChosen(isStepwise ? Math.ceil(now) : now);
      frame = requestAnimationFrame(tick);
    };
    let frame = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(frame);
  }, [isPlaying]);

  const play = (): void => {
    if (chosen === undefined || progress === bounces) setChosen(0);
    setIsPlaying(true);
  };
  return { progress, bounces, isPlaying, goTo, play };
}
