// The forms of step that can fail a scenario.
import { Tuple } from "../../src/math/tuple";
import { Group } from "../../src/shapes/group";
import { Sphere } from "../../src/shapes/sphere";
import { assertEqual, assertThat, fail } from "./assertions";
import { asNumber, differenceOf } from "./compare";
import { assertDistributed, meanOf, type Distribution, type Warp } from "./distribution";
import { NotationError } from "./errors";
import { evaluate } from "./evaluate";
import { form, type Form, type Sentence } from "./form";
import * as a from "./kinds";
import { itemsOf } from "./properties";
import { Scope } from "./scope";
import { show } from "./show";
import { checked, having } from "./signatures";

/** A test may answer `undefined`: the value is not even the sort of thing that it asks about. */
const QUALITIES: Record<string, (value: unknown) => boolean | undefined> = {
  "a point": (value) => (value instanceof Tuple ? !differenceOf(value.w, 1) : undefined),
  "a vector": (value) => (value instanceof Tuple ? !differenceOf(value.w, 0) : undefined),
  "a sphere": (value) => value instanceof Sphere,
  "a group": (value) => value instanceof Group,
  empty: (value) => (itemsOf(value) ? itemsOf(value)?.length === 0 : undefined),
  invertible: (value) => checked(a.MATRIX, value).isInvertible(),
  true: (value) => (typeof value === "boolean" ? value : undefined),
  false: (value) => (typeof value === "boolean" ? !value : undefined),
  nothing: isNothing,
  unset: isNothing,
  set: (value) => !isNothing(value),
};

const COMPARISONS: Form[] = [
  form("X = approximately Y", (s) => assertEqual(s.value(0), s.value(1))),
  form("X = Y", (s) => assertEqual(s.value(0), s.value(1))),
  form("X = Y within N", (s) => assertEqual(s.value(0), s.value(1), s.get(2, a.NUMBER))),
  form("X != Y", (s) => {
    const [actual, other] = [s.value(0), s.value(1)];
    assertThat(differenceOf(actual, other) !== undefined, `anything but ${show(other)}`, actual);
  }),
  form("X < Y", (s) => assertOrder(s, "less than", (x, y) => x < y)),
  form("X > Y", (s) => assertOrder(s, "more than", (x, y) => x > y)),
  form("X is the following matrix:", (s) => assertEqual(s.value(0), s.matrix())),
  form("X is the following SIZE matrix:", (s) => assertEqual(s.value(0), s.matrix(1))),
  form("X is the same object as Y", (s) => {
    const [actual, other] = [s.value(0), s.value(1)];
    if (actual !== other) fail(`that very ${show(other)}`, `another: ${show(actual)}`);
  }),
  form("X is not the same object as Y", (s) => {
    const [actual, other] = [s.value(0), s.value(1)];
    if (actual === other) fail("two objects", `one and the same ${show(actual)}`);
  }),
];

const COLLECTIONS: Form[] = [
  form("X is a group of Y", (s) => assertEqual(s.get(0, a.GROUP).children, s.value(1))),
  form("X contains no objects", (s) => assertEqual(s.get(0, a.WORLD).objects, [])),
  form("X has no light source", (s) => assertEqual(s.get(0, a.WORLD).lights, [])),
  form("X contains Y", (s) => {
    const [{ objects, lights }, wanted] = [s.get(0, a.WORLD), s.value(1)];
    const isThere = [...objects, ...lights].some((item) => !differenceOf(item, wanted));
    assertThat(isThere, `one that equals this ${show(wanted)}`, objects);
  }),
  form("X includes Y", (s) => {
    const [group, shape] = [s.get(0, a.GROUP), s.get(1, a.SHAPE)];
    assertThat(holds(group, shape), `children with that very ${show(shape)}`, group.children);
  }),
  form("every pixel of X is Y", (s) => {
    const [canvas, color] = [s.get(0, a.CANVAS), s.get(1, a.COLOR)];
    for (let y = 0; y < canvas.height; y++) {
      for (let x = 0; x < canvas.width; x++) {
        const pixel = canvas.pixelAt(x, y);
        if (differenceOf(pixel, color)) fail(show(color), `${show(pixel)} at (${x}, ${y})`);
      }
    }
  }),
];

const TEXTS: Form[] = [
  form("lines N-N of X are:", (s) => {
    const lines = s.get(2, a.STRING).split("\n");
    const actual = lines.slice(s.get(0, a.NUMBER) - 1, s.get(1, a.NUMBER));
    const expected = s.docString.split("\n");
    // Spaces at the end of a doc string's line cannot be seen, and are seldom meant.
    const trimmed = expected.map((line) => line.trimEnd());
    if (differenceOf(actual, expected) && differenceOf(actual, trimmed)) {
      fail(quotedLines(expected), quotedLines(actual));
    }
  }),
  form("X ends with a newline character", assertEndsWithNewline),
  form("the last character of X is a newline", assertEndsWithNewline),
  form("X should have ignored N lines", assertIgnoredLines),
  form("X should have ignored N line", assertIgnoredLines),
];

const DISTRIBUTION = having<Distribution>("distribution", "coordinatesOf");

const STATISTICS: Form[] = [
  form("X is distributed as Y", (s) => assertDistributed(warpIn(s), s.get(1, DISTRIBUTION))),
  form("X averages Y within N", (s) =>
    assertEqual(meanOf(warpIn(s)), s.value(1), s.get(2, a.NUMBER)),
  ),
];

const OUTCOMES: Form[] = [
  form("X should terminate successfully", (s) => s.value(0)),
  form("X should fail", (s) => {
    let result: unknown;
    try {
      result = s.value(0);
    } catch (error) {
      if (isDeliberate(error)) return;
      throw error;
    }
    fail("an error", show(result));
  }),
  form("X holds for N inputs:", (s) => {
    if (!Scope.checkProperty) throw new NotationError("A property needs rtc-kit to run it.");
    const property = { law: s.get(0, a.STRING), count: s.get(1, a.NUMBER), text: s.docString };
    Scope.checkProperty(property, s.scope);
  }),
];

export const CHECKS: Form[] = [
  ...COMPARISONS,
  ...Object.entries(QUALITIES).flatMap(([quality, test]) => [
    form(`X is ${quality}`, (s) => assertQuality(s.value(0), test, true, quality)),
    form(`X is not ${quality}`, (s) => assertQuality(s.value(0), test, false, `not ${quality}`)),
  ]),
  ...COLLECTIONS,
  ...TEXTS,
  ...STATISTICS,
  ...OUTCOMES,
];

/** The sentence's first expression, as a function of the variable `square`. */
function warpIn({ gaps, scope }: Sentence): Warp {
  const inner = new Scope(scope.featureFile);
  for (const [name, value] of scope.variables) inner.variables.set(name, value);
  return (square) => {
    inner.variables.set("square", square);
    return evaluate(gaps[0], inner);
  };
}

function assertQuality(
  value: unknown,
  test: (typeof QUALITIES)[string],
  wanted: boolean,
  words: string,
): void {
  assertThat(test(value) === wanted, words, value);
}

function assertOrder(s: Sentence, words: string, holds: (x: number, y: number) => boolean): void {
  const [actual, limit] = [asNumber(s.value(0)), checked(a.NUMBER, asNumber(s.value(1)))];
  assertThat(typeof actual === "number" && holds(actual, limit), `${words} ${show(limit)}`, actual);
}

function assertEndsWithNewline(s: Sentence): void {
  const text = s.get(0, a.STRING);
  assertThat(text.endsWith("\n"), "a newline at the end", text.slice(-20));
}

function assertIgnoredLines(s: Sentence): void {
  assertEqual(s.get(0, a.OBJ_FILE).ignoredLines, s.value(1));
}

function quotedLines(lines: string[]): string {
  return lines.map(show).join("\n") || "no lines";
}

function isNothing(value: unknown): boolean {
  return value === undefined || value === null;
}

function holds(group: Group, shape: unknown): boolean {
  return group.children.some((c) => c === shape || (c instanceof Group && holds(c, shape)));
}

// What V8 and the notation say of a bug. A TypeError or RangeError may well be thrown on purpose.
const CRASH =
  /^(Cannot (read|set|assign|destructure|access|convert)|Expected something with|Invalid (typed )?array length|Maximum call stack)|is not (a function|a constructor|defined|iterable)/;

/** A typo in the step, an unwritten exercise or a crash is not the failure that is meant. */
function isDeliberate(error: unknown): boolean {
  if (!(error instanceof Error)) return true;
  if (["NotationError", "NotWrittenError", "RunawayError"].includes(error.name)) return false;
  return error.name === "Error" || !CRASH.test(error.message);
}
