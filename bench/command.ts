// Runs `rtc-kit render --stats` as a user would, and reads its figures.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { KIT } from "../kit/project/project";
import type { Size } from "../runtime/support/size";
import { median } from "./timing";

export interface Drawing extends Size {
  /** A chapter's number, or the path of a scene file. */
  readonly target: string;
}

export interface Figures {
  /** Seconds for the whole process, from outside. */
  readonly whole: number;
  /** Seconds for reading the scene and building its BVHs. */
  readonly loading: number;
  readonly tracing: number;
  readonly megabytes: number;
  /** NaN for brute force, which counts nothing. */
  readonly raysASecond: number;
}

/** The picture goes to ours.png in `folder`. */
export function renderIn(folder: string, drawing: Drawing, ...flags: string[]): Figures {
  const { target, width, height } = drawing;
  const size = ["--width", String(width), "--height", String(height)];
  // The later of two such flags wins. Without this one, an early chapter is drawn by brute force.
  const all = [...size, "--no-brute-force", ...flags];
  const command = [join(KIT.root, "bin", "rtc-kit.js"), "render", target, ...all];

  const start = performance.now();
  const report = execFileSync(
    process.execPath,
    [...command, "--stats", "--force", "-o", "ours.png"],
    { cwd: folder, encoding: "utf8", stdio: "pipe" },
  );
  const whole = (performance.now() - start) / 1000;

  const figure = (label: string): number =>
    Number(new RegExp(`^${label} +([\\d,.]+)`, "m").exec(report)?.[1].replaceAll(",", ""));
  return {
    whole,
    loading: figure("Reading the scene") + figure("Building BVHs"),
    tracing: figure("Tracing"),
    megabytes: figure("Most memory"),
    raysASecond: figure("Rays a second"),
  };
}

/** Runs the ways in turn, `rounds` times over, and gives the medians of each way's figures. */
export function mediansOf(rounds: number, ways: readonly (() => Figures)[]): Figures[] {
  const runs = Array.from({ length: rounds }, () => ways.map((run) => run()));
  return ways.map((_, way) => {
    const middle = (key: keyof Figures): number => median(runs.map((round) => round[way][key]));
    return {
      whole: middle("whole"),
      loading: middle("loading"),
      tracing: middle("tracing"),
      megabytes: middle("megabytes"),
      raysASecond: middle("raysASecond"),
    };
  });
}
