// Lays the reference's drawing under the learner's, wherever the two differ.
import { overlap } from "../../chapters/common/figures/figure";
import type { Panel } from "../../chapters/common/figures/panel";
import { element } from "../../chapters/common/figures/svg";

type Label = Panel["labels"][number];

/** Coordinates are rounded to a tenth of a pixel, so equal ones may come out a tenth apart. */
const TOLERANCE = 0.15;
const NOT_FINITE = /="[^"]*(NaN|Infinity)/;

const PALE_MARKS = { class: "ghost", opacity: "0.4" };
const PALE_LABELS = { class: "ghost", opacity: "0.55" };

/** Takes out whatever has no place or colour that can be drawn. Tells whether there was any. */
export function removeNonFinite({ marks, labels }: Panel): boolean {
  const count = marks.length + labels.length;
  marks.splice(0, Infinity, ...marks.filter((mark) => !NOT_FINITE.test(mark)));
  labels.splice(0, Infinity, ...labels.filter(({ markup }) => !NOT_FINITE.test(markup)));
  return marks.length + labels.length < count;
}

/** Adds what `panel` lacks of `reference`, as a ghost. Tells whether the two differ at all. */
export function addGhost(panel: Panel, reference: Panel): boolean {
  const marks = missingFrom(panel.marks, reference.marks, (mark) => ["", mark]);
  const labels = missingFrom(panel.labels, reference.labels, (each) => [
    each.box.text,
    each.markup,
  ]);
  const hasMore =
    panel.marks.length > reference.marks.length || panel.labels.length > reference.labels.length;

  if (marks.length > 0) panel.marks.unshift(element("g", PALE_MARKS, marks.map(dashed).join("")));
  panel.labels.unshift(...labels.flatMap((label) => ghostOf(label, panel)));
  return marks.length + labels.length > 0 || hasMore;
}

/** But for a scatter plot: its dots are lines of no length, which dashes would hide. */
function dashed(mark: string): string {
  return mark.includes('h0"') ? mark : element("g", { "stroke-dasharray": "4 6" }, mark);
}

/** A label that would lie on another moves by a line. If they say the same, one is enough. */
function ghostOf({ markup, box }: Label, { labels, height }: Panel): Label[] {
  const under = labels.filter((other) => overlap(box, other.box));
  if (under.some((other) => other.box.text === box.text)) return [];
  const down = Math.max(0, ...under.map((other) => other.box.bottom - box.top));
  const shift = box.bottom + down <= height ? down : box.top - box.bottom;
  const transform = `translate(0 ${Math.round(shift)})`;
  return [{ markup: element("g", { ...PALE_LABELS, transform }, markup), box }];
}

/** Those of `wanted` that have no match in `found`. The text must be equal, and the markup nearly. */
function missingFrom<Item>(
  found: readonly Item[],
  wanted: readonly Item[],
  describe: (item: Item) => readonly [text: string, markup: string],
): Item[] {
  const markupOf = (item: Item): string => describe(item)[1];
  const exact = new Set(found.map(markupOf));
  const doubtful = wanted.filter((item) => !exact.has(markupOf(item)));
  if (doubtful.length === 0) return [];

  const byForm = new Map<string, number[][]>();
  for (const item of found) {
    const { form, numbers } = parsed(...describe(item));
    byForm
      .set(form, byForm.get(form) ?? [])
      .get(form)
      ?.push(numbers);
  }
  return doubtful.filter((item) => {
    const { form, numbers } = parsed(...describe(item));
    const isNear = (others: number[]): boolean =>
      others.every((other, index) => Math.abs(other - numbers[index]) <= TOLERANCE);
    return !byForm.get(form)?.some(isNear);
  });
}

/** Parts markup into its numbers and the rest. One step of a colour's channel counts as a tenth. */
function parsed(text: string, markup: string): { form: string; numbers: number[] } {
  const numbers: number[] = [];
  const rest = markup.replace(/#[\da-f]{6}|-?\d[\d.]*/g, (part) => {
    if (!part.startsWith("#")) numbers.push(Number(part));
    else for (const at of [1, 3, 5]) numbers.push(parseInt(part.slice(at, at + 2), 16) / 10);
    return "0";
  });
  return { form: text + rest, numbers };
}
