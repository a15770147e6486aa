import type { Colors } from "../terminal";
import type { ChapterProgress, Progress } from "./progress";

const BAR_WIDTH = 16;

/** A line for each chapter. Unless `all`, those of which nothing was run are left out. */
export function progressTable({ chapters, others }: Progress, c: Colors, all: boolean): string {
  const rows = chapters.filter(({ outcomes }) => all || outcomes.length > 0);
  const width = Math.max(15, ...rows.map(({ chapter }) => chapter.title.length));
  const wasAnythingLeftOut = rows.length < chapters.length;

  const lines = rows.map((row) => {
    const { chapter, passed, total, state } = row;
    const mark = { passed: c.green("✓"), current: c.yellow("▶"), locked: "·" }[state];
    const name = `${String(chapter.number).padStart(2)}  ${chapter.title.padEnd(width)}`;
    const bar = c.isColorSupported ? `  ${barOf(row, c)}` : "";
    const line = `  ${mark} ${name}${bar}  ${score(passed, total)}`;
    return state === "locked" && !wasAnythingLeftOut ? c.dim(line) : line;
  });

  if (others.length > 0) {
    const passed = others.filter(({ failure }) => !failure).length;
    const mark = passed === others.length ? c.green("✓") : c.red("✗");
    const gap = c.isColorSupported && rows.length > 0 ? BAR_WIDTH + 2 : 0;
    const name = "Other scenarios".padEnd(width + gap);
    lines.push(`  ${mark}     ${name}  ${score(passed, others.length)}`);
  }
  return lines.join("\n");
}

function score(passed: number, total: number): string {
  return `${String(passed).padStart(3)} of ${total}`;
}

function barOf({ passed, total, state }: ChapterProgress, c: Colors): string {
  const filled = Math.floor((BAR_WIDTH * passed) / Math.max(total, 1));
  const paint = { passed: c.green, current: c.yellow, locked: c.gray }[state];
  return paint("█".repeat(filled)) + c.gray("░".repeat(BAR_WIDTH - filled));
}
