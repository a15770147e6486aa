import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { it } from "node:test";
import { expect } from "chai";
import { allowSwapping, runBeside, slotOf } from "../../kit/diagnosis/slots";
import { patchOf } from "../../kit/diagnosis/suspects";
import { referenceTracer, REGION } from "../../kit/exercises/catalog";
import { declarationsIn, functionOf, parseSource } from "../../kit/exercises/declarations";
import { applyEdits } from "../../kit/exercises/edits";
import { graftOf } from "../../kit/exercises/transplant";
import { scenariosOf } from "../../kit/progress/scenarios";
import { KIT } from "../../kit/project/project";
import { mutationsIn } from "../support/mutants";
import { ROOT } from "../support/run";
import { isChosen } from "../support/tracer";

// The built tracer is loaded into this process, and one function at a time is swapped in it.
const code = join(ROOT, "dist");
allowSwapping(code);
const load = createRequire(join(code, "index.js"));
const { runGuarded } = load("./step_definitions/notation/guard");
const { Scope } = load("./step_definitions/notation/scope");

const { sources } = referenceTracer();
const exercises = referenceTracer().exercises.filter((exercise) =>
  [exercise, ...exercise.regions].some(({ chapter }) => isChosen(chapter)),
);
// The examples alone must catch them, since a property would compare this tracer with itself.
const scenarios = scenariosOf(KIT).filter(({ tags }) => !tags.includes("@property"));

// The steps keep hold of some functions, so each is replaced once, by one that looks for a mutant.
const mutants = new Map();
for (const { file, name } of exercises) {
  const { original, set } = slotOf(code, file, name);
  set(function (...args) {
    return (mutants.get(name) ?? original).apply(this, args);
  });
}

// Before chapter 17 there is only the book's method, so that is what its scenarios must judge.
let isBeforeSearch = false;
Object.defineProperty(load("./src/scene/world").World.prototype, "bruteForce", {
  get() {
    return isBeforeSearch || this.wantsBruteForce;
  },
  set(wanted) {
    this.wantsBruteForce = wanted;
  },
});

function fails({ file, steps }) {
  const scope = new Scope(file);
  try {
    runGuarded(steps, scope, { onPrint() {} });
    return false;
  } catch {
    return true;
  }
}

function isCaught({ name }, chapter) {
  isBeforeSearch = chapter < 17;
  const own = scenarios.filter((scenario) => scenario.chapter === chapter);
  const isAimed = (scenario) => Number(scenario.exercises.includes(name));
  return own.sort((a, b) => isAimed(b) - isAimed(a)).some(fails);
}

/** A mutation in what a later chapter adds is for that chapter to catch. */
function chapterOf(mutation, text, exercise) {
  const regions = [...text.matchAll(REGION)];
  const region = regions.find(
    ({ index, 0: whole }) => index <= mutation.start && mutation.end <= index + whole.length,
  );
  return region ? Number(region[2]) : exercise.chapter;
}

function describeMutant({ name }, text, mutation) {
  const lineStart = text.lastIndexOf("\n", mutation.start) + 1;
  const [before, old] = [
    text.slice(lineStart, mutation.start),
    text.slice(mutation.start, mutation.end),
  ];
  const after = text.slice(mutation.end, text.indexOf("\n", mutation.end)).replace(/ \/\/.*/, "");
  return `${name}: ${before.trimStart()}«${old.split("\n")[0]} → ${mutation.text}»${after}`;
}

it("every exercise is reached by a scenario of its own chapter", () => {
  for (const chapter of new Set(exercises.map((each) => each.chapter))) {
    expect(isCaught({}, chapter), `chapter ${chapter}`).to.equal(false);
  }
  for (const exercise of exercises) {
    mutants.set(exercise.name, () => expect.fail("not written"));
    expect(isCaught(exercise, exercise.chapter), exercise.name).to.equal(true);
    mutants.clear();
  }
});

it("every mutation in an exercise fails its own chapter, unless it is known to be harmless", (t) => {
  const survivors = new Set<string>();
  const tried = new Set();
  for (const exercise of exercises) {
    const { file, name } = exercise;
    const text = sources.get(file);
    const { declaration, helpers } = graftOf({ file, text }, name);
    const bodies = [declaration, ...helpers].flatMap(({ node }) => functionOf(node)?.body ?? []);

    for (const mutation of bodies.flatMap(mutationsIn)) {
      const source = parseSource(file, applyEdits(text, [mutation]));
      const mutant = declarationsIn(source).filter((each) => each.name === name);
      mutants.set(name, runBeside(code, file, patchOf(source, mutant)).REFERENCE[name]);
      tried.add(`${file}:${mutation.start}:${mutation.text}`);
      if (!isCaught(exercise, chapterOf(mutation, text, exercise)))
        survivors.add(describeMutant(exercise, text, mutation));
    }
    mutants.clear();
  }

  const listed = readFileSync(join(ROOT, "test", "fixtures", "harmless-mutants.txt"), "utf8");
  const leftOut = referenceTracer().exercises.filter((each) => !exercises.includes(each));
  const harmless = listed
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .filter((line) => !leftOut.some(({ name }) => line.startsWith(`${name}: `)));
  t.diagnostic(`${tried.size} mutants in ${exercises.length} exercises; ${survivors.size} survive`);
  const surprises = [
    ...[...survivors]
      .filter((mutation) => !harmless.includes(mutation))
      .map((mutation) => `survives: ${mutation}`),
    ...harmless
      .filter((mutation) => !survivors.has(mutation))
      .map((mutation) => `is caught now: ${mutation}`),
  ];
  if (surprises.length > 0) expect.fail(surprises.join("\n"));
});
