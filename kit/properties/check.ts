// Tries a property on seeded inputs with fast-check, and shrinks the first on which it fails.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import * as fc from "fast-check";
import { NotationError } from "../../step_definitions/notation/errors";
import type { Property, Scope } from "../../step_definitions/notation/scope";
import { roundsOf, type Round } from "./arbitraries";
import type { Effort, Load } from "./enable";
import { isFairEpsilon } from "./epsilon";
import { faultIn, type Fault } from "./judge";
import { linesOf } from "./lines";
import { errorFor, isPlainToSee } from "./report";
import { Tracer } from "./run";

const MOST_INPUTS = 100_000;
const LEAST_FRACTION_TRIED = 0.2;

// Only the first failure of a run is shown, unless it has scenarios of the learner's own.
let shrinksLeft = 3;
const SHRINKING_MS = 3000;

// No other inputs would get past these, and each try at an endless loop is slow.
const FATAL = ["NotWrittenError", "RunawayError"];

const loadReference: Load = (path) => createRequire(__filename)(`../../${path}`);

/** Throws if the tracer that `load` gives breaks the property. */
export function checkProperty(
  property: Property,
  { featureFile }: Scope,
  load: Load,
  { shrinks = true, fraction = 1 }: Effort = {},
): void {
  const { law, count } = property;
  if (!(count >= 2 && count <= MOST_INPUTS)) {
    throw new NotationError(`A property takes from 2 to ${MOST_INPUTS} inputs, not ${count}.`);
  }
  const [learner, reference] = [load, loadReference].map((each) => new Tracer(each, featureFile));
  const fault = withEpsilonOf(load, () => {
    const found = firstFault(property, featureFile, learner, reference, { shrinks, fraction });
    return found && shrinks && !isFatal(found) ? shortened(found, learner, reference) : found;
  });
  if (!fault) return;
  throw fault.kind === "error" && nameOf(fault) === "NotWrittenError"
    ? fault.error
    : errorFor(law, fault);
}

function firstFault(
  { law, count, text }: Property,
  featureFile: string,
  learner: Tracer,
  reference: Tracer,
  { shrinks, fraction }: Required<Effort>,
): Fault | undefined {
  let fault: Fault | undefined;
  let [tried, deadline] = [0, Infinity];

  const holds = (rounds: Round[]): boolean => {
    if (performance.now() > deadline) return true;
    const right = reference.firstRun(rounds);
    const found = faultIn(right, learner, reference);
    tried += right.wholeRounds;
    if (!found) return true;
    if (fault && !showsAsWell(found, fault)) return true;
    if (!fault) deadline = isFatal(found) ? 0 : performance.now() + SHRINKING_MS;
    fault = found;
    return false;
  };

  const { failed, errorInstance } = fc.check(
    fc.property(roundsOf(linesOf(text), stepOf(featureFile)), holds),
    {
      seed: createHash("sha1").update(law).digest().readInt32LE(),
      numRuns: Math.ceil((fraction * count) / 2),
      unbiased: true,
      endOnFailure: !shrinks || shrinksLeft <= 0,
    },
  );
  if (fault) shrinksLeft -= Number(shrinks);
  else if (failed) throw errorInstance;
  else if (fraction === 1 && tried < LEAST_FRACTION_TRIED * count) {
    throw new NotationError(`Only ${tried} of the ${count} inputs meet the assumptions.`);
  }
  return fault;
}

/** Shrinking must not end at inputs that no tracer can take, or at an error too small to see. */
function showsAsWell(simpler: Fault, fault: Fault): boolean {
  if (isFatal(simpler) || isOfReference(simpler) !== isOfReference(fault)) return false;
  return isPlainToSee(simpler) || !isPlainToSee(fault);
}

/** Without the lines that it fails just as well without. */
function shortened(fault: Fault, learner: Tracer, reference: Tracer): Fault {
  let shortest = fault;
  for (let at = fault.lines.length - 1; at >= 0; at--) {
    const right = reference.run(shortest.lines.toSpliced(at, 1));
    const found = right.failure ? undefined : faultIn(right, learner, reference);
    if (
      found?.kind === fault.kind &&
      nameOf(found) === nameOf(fault) &&
      showsAsWell(found, shortest)
    )
      shortest = found;
  }
  return shortest;
}

/** Any EPSILON in this range is right, so the reference takes the learner's for a while. */
function withEpsilonOf<T>(load: Load, work: () => T): T {
  const [own, reference] = [load, loadReference].map((each) =>
    each<{ EPSILON: number }>("src/math/epsilon"),
  );
  const { EPSILON } = reference;
  if (isFairEpsilon(own.EPSILON)) reference.EPSILON = own.EPSILON;
  try {
    return work();
  } finally {
    reference.EPSILON = EPSILON;
  }
}

/** 502 for the feature file of step 5.2. Any other file may use the whole course. */
function stepOf(featureFile: string): number {
  const [, chapter, step] = /(\d\d)-[^/\\]*[/\\](\d+)-[^/\\]*$/.exec(featureFile) ?? [];
  return chapter ? 100 * Number(chapter) + Number(step) : Infinity;
}

function nameOf(fault: Fault): string | undefined {
  return fault.kind === "error" ? (fault.error as Error | undefined)?.name : undefined;
}

function isFatal(fault: Fault): boolean {
  return FATAL.includes(nameOf(fault) ?? "");
}

function isOfReference(fault: Fault): boolean {
  return fault.kind === "error" && fault.isOfReference;
}
