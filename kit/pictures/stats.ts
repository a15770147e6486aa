import { spelled } from "../../runtime/support/format-error";
import type { Work } from "../../src/bvh/work";

/** What drawing one picture took. */
export interface Stats {
  readonly pixels: number;
  readonly work: Pick<Work, "samples" | "rays" | "shadowRays" | "boxTests" | "shapeTests">;
  /** In the order in which they were spent. */
  readonly seconds: Readonly<Record<string, number>>;
  /** The most memory that the drawing process held. */
  readonly megabytes: number;
}

export const TRACING = "Tracing";

/** Notes how long each step of a job takes. */
export class Stopwatch {
  readonly seconds: Record<string, number> = {};
  private since = performance.now();

  /** Puts the time since the last step down to this one. */
  finished(step: string): void {
    const now = performance.now();
    this.seconds[step] = (now - this.since) / 1000;
    this.since = now;
  }
}

/** `total` is in seconds, and includes whatever the stats' own steps leave out. */
export function describeStats(stats: Stats, total: number): string {
  const rest = Object.values(stats.seconds).reduce((left, seconds) => left - seconds, total);
  const times = Object.entries({ ...stats.seconds, "Starting, saving": rest, "In all": total }).map(
    ([step, seconds]) =>
      row(step, `${seconds.toFixed(2)} s`, `${Math.round((100 * seconds) / total)}%`),
  );
  const memory = row("Most memory", `${Math.round(stats.megabytes)} MB`);
  return [...countsOf(stats), "", ...times, memory].join("\n");
}

function countsOf({ pixels, work, seconds }: Stats): string[] {
  const allRays = work.rays + work.shadowRays;
  if (allRays === 0)
    return ["Rays and tests are counted only when chapter 17's search draws the picture."];

  const count = (label: string, amount: number, among: number, unit: string): string =>
    row(label, spelled(amount), `${(amount / among).toFixed(1)} a ${unit}`);
  return [
    ...(work.samples > 0 ? [count("Samples", work.samples, pixels, "pixel")] : []),
    count("Rays", work.rays, pixels, "pixel"),
    count("Shadow rays", work.shadowRays, pixels, "pixel"),
    count("Box tests", work.boxTests, allRays, "ray"),
    count("Shape tests", work.shapeTests, allRays, "ray"),
    row("Rays a second", spelled(Math.round(allRays / seconds[TRACING]))),
  ];
}

function row(label: string, value: string, remark = ""): string {
  return `${label.padEnd(20)}${value.padStart(14)}  ${remark}`.trimEnd();
}
