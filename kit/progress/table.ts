import { describeChapterOrStep } from "../project/course-steps";
import type { Colors } from "../terminal";
import type { ChapterProgress, Progress } from "./progress";

const BAR_WIDTH = 16;

/** How many chapters are shown before the current one, and after it. */
const NEAR = 2;

/** Which chapters get a line: all, those near the current one, or those of which anything was run. */
type Rows = "all" | "near" | "run";

export function progressTable({ chapters, others }: Progress, c: Colors, which: Rows): string {
  const current = chapters.findIndex(({ state }) => state === "current");
  const rows = chapters.filter(({ outcomes }, index) => {
    if (which === "run") return outcomes.length > 0;
    return which === "all" || current < 0 || Math.abs(index - current) <= NEAR;
  });
  const width = Math.max(15, ...rows.map(({ chapter }) => chapter.title.length));

  const marks = { passed: c.green("✓"), current: c.yellow("▶"), locked: "·" };
  const lines = rows.flatMap((row) => {
    const { chapter, passed, total, state, outcomes } = row;
    const name = `${String(chapter.number).padStart(2)}  ${chapter.title.padEnd(width)}`;
    const bar = c.isColorSupported ? `  ${barOf(row, c)}` : "";
    const counted = which === "run" ? outcomes.length : total;
    const rest = counted < total ? c.dim(`  (${total - counted} not run)`) : "";
    const line = `  ${marks[state]} ${name}${bar}  ${score(passed, counted)}${rest}`;
    const steps = (which === "all" && state === "current" ? row.steps : []).map(
      (each) =>
        `        ${marks[each.state]} ${describeChapterOrStep(each.step)}: ${each.passed} of ${each.total}`,
    );
    return [state === "locked" && which !== "run" ? c.dim(line) : line, ...steps];
  });

  if (others.length > 0) {
    const passed = others.filter(({ failure }) => !failure).length;
    const mark = passed === others.length ? c.green("✓") : c.red("✗");
    const gap = c.isColorSupported && rows.length > 0 ? BAR_WIDTH + 2 : 0;
    const name = "Other scenarios".padEnd(width + gap);
    lines.push(`  ${mark}     ${name}  ${score(passed, others.length)}`);
  }
  if (which === "near" && rows.length < chapters.length) {
    lines.push(
      c.dim(
        `    ${current} of ${chapters.length} chapters passed. To see them all: npx rtc-kit status --all`,
      ),
    );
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
