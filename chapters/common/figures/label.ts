// A label is plain text, with formulas between dollar signs: "the hit, $*o* + t_1*d*$".
// In a formula, letters are italic, *n* is bold, _ and ^ lower and raise one sign or a {group},
// and a word of three letters or more, such as cos, is upright.
import { element, escapeXml, type Pixel } from "./svg";

/** Their widths are the same on every system, or nearly. */
export const SANS = "Helvetica,Arial,'Liberation Sans',sans-serif";
const SERIF = "'Times New Roman',Times,'Liberation Serif',serif";

export const TEXT_SIZE = 15;
const FORMULA_SCALE = 1.25;
const SCRIPT_SCALE = 0.72;
const LINE_HEIGHT = 1.25;

interface Run {
  readonly text: string;
  readonly face: "text" | "upright" | "italic" | "bold";
  /** 1 in a subscript, and -1 in a superscript. */
  readonly level: number;
}

/** The estimated bounds of a label, in pixels. */
export interface Box {
  readonly text: string;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Sets `text` beside `anchor`, on the side that the unit vector `towards` points to. */
export function typeset(
  text: string,
  anchor: Pixel,
  towards: Pixel,
  size: number,
  fill: string,
): { markup: string; box: Box } {
  const lines = text.split("\n").map(runsOf);
  const width = Math.max(...lines.map((runs) => widthOf(runs) * size));
  const height = lines.length * LINE_HEIGHT * size;
  const [across, down] = towards.map((part) => (Math.abs(part) < 0.35 ? 0 : Math.sign(part)));
  const left = anchor[0] + ((across - 1) * width) / 2;
  const top = anchor[1] + ((down - 1) * height) / 2;

  const markup = lines.map((runs, line) => {
    const attributes = {
      x: anchor[0],
      y: top + (line * LINE_HEIGHT + 0.95) * size,
      "text-anchor": ["end", "middle", undefined][across + 1],
      "font-size": size === TEXT_SIZE ? undefined : size,
      fill,
    };
    return element("text", attributes, spansOf(runs, size));
  });
  const box = { text, left, top, right: left + width, bottom: top + height };
  return { markup: markup.join(""), box };
}

function runsOf(line: string): Run[] {
  return line
    .split("$")
    .flatMap((text, index): Run[] =>
      index % 2 === 0 ? [{ text, face: "text", level: 0 }] : formulaRuns(text, 0),
    )
    .filter(({ text }) => text !== "");
}

const FORMULA_PART = /([_^])(?:\{(.*?)\}|(.))|\*(.+?)\*|([a-zA-Z]+|[α-ω])|[^_^*a-zA-Zα-ω]+/gu;

function formulaRuns(formula: string, level: number): Run[] {
  return [...formula.matchAll(FORMULA_PART)].flatMap((match): Run[] => {
    const [all, script, group, sign, bold, letters] = match;
    if (script) return formulaRuns(group ?? sign, script === "_" ? 1 : -1);
    if (bold) return [{ text: bold, face: "bold", level }];
    const face = letters && letters.length < 3 ? "italic" : "upright";
    return [{ text: all.replaceAll("-", "−").replaceAll("'", "′"), face, level }];
  });
}

function scaleOf({ face, level }: Run): number {
  return face === "text" ? 1 : FORMULA_SCALE * (level === 0 ? 1 : SCRIPT_SCALE);
}

function spansOf(runs: readonly Run[], size: number): string {
  const dropOf = (run?: Run): number => [-0.45, 0, 0.28][(run?.level ?? 0) + 1] * size;
  const spans = runs.map((run, index) => {
    const dy = dropOf(run) - dropOf(runs[index - 1]) || undefined;
    const formula = run.face !== "text" && {
      "font-family": SERIF,
      "font-size": scaleOf(run) * size,
      "font-style": run.face === "italic" ? "italic" : undefined,
      "font-weight": run.face === "bold" ? "bold" : undefined,
    };
    const text = escapeXml(run.text);
    return formula || dy ? element("tspan", { dy, ...formula }, text) : text;
  });
  return spans.join("");
}

/** In units of the text's size. */
function widthOf(runs: readonly Run[]): number {
  const widths = runs.flatMap((run) =>
    [...run.text].map((sign) => signWidth(sign) * (run.face === "text" ? 1 : 0.92) * scaleOf(run)),
  );
  return widths.reduce((sum, width) => sum + width, 0);
}

function signWidth(sign: string): number {
  if (/[ .,:;!'′|·fijltI]/.test(sign)) return 0.28;
  if (/[r()[\]/°-]/.test(sign)) return 0.35;
  if (/[mwMW%→←∞]/.test(sign)) return 0.88;
  return /[A-Z]/.test(sign) ? 0.7 : 0.56;
}
