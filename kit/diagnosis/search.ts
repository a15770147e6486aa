// Finds the changes that make a test fail, by undoing some of them and trying it again.
import type { Change } from "./changes";
import type { AnyFunction } from "./slots";
import type { Watched, Watcher } from "./variants";

/** Whether the test passes with the reference's code in the place of `replaced`. */
export type Trial = (replaced: readonly Change[], watcher?: Watcher) => boolean;

const MOST_TO_PRUNE = 8;

/**
 * Nothing if the test passes as it is, and an empty list if replacing them all does not help.
 * `failsItsOwn` says whether a function's own scenarios fail when it alone is the learner's.
 */
export function culpritsAmong(
  suspects: readonly Change[],
  trial: Trial,
  failsItsOwn: (change: Change) => boolean,
): Change[] | undefined {
  const calls = new CallDepths(suspects);
  const watcher = suspects.length > 1 ? calls : undefined;
  if (trial([], watcher)) return undefined;
  if (suspects.length === 0 || !trial(suspects, watcher)) return [];
  if (suspects.length === 1) return [...suspects];

  const keyOf = (changes: readonly Change[]): string =>
    suspects.map((each) => Number(changes.includes(each))).join("");
  const results = new Map([
    [keyOf([]), false],
    [keyOf(suspects), true],
  ]);
  const cures = (replaced: readonly Change[]): boolean => {
    const key = keyOf(replaced);
    if (!results.has(key)) results.set(key, trial(replaced));
    return results.get(key) === true;
  };

  const called = suspects.filter((each) => calls.depthOf(each) > 0);
  let candidates = (cures(called) ? called : suspects).toSorted(
    (a, b) => calls.depthOf(b) - calls.depthOf(a),
  );
  let cure = smallestCure(candidates, cures);

  // A function that does no harm among the reference's fails only along with another: it calls a
  // wrong one that the reference's does not, or it is given arguments outside its contract.
  for (const doubtful of [...cure]) {
    const others = candidates.filter((each) => each !== doubtful);
    if (!cure.includes(doubtful) || !cures(others) || failsItsOwn(doubtful)) continue;
    const alternative = smallestCure(others, cures);
    if (alternative.some((each) => !cure.includes(each) && failsItsOwn(each)))
      [candidates, cure] = [others, alternative];
  }
  return cure;
}

/**
 * A minimal part of `all` that `cures`, the earlier ones by preference, found by halving (Junker's
 * QuickXplain). It is known that all of them do, and that none do not.
 */
export function smallestCure<Item>(
  all: readonly Item[],
  cures: (replaced: readonly Item[]) => boolean,
): Item[] {
  const needed = (rest: readonly Item[], taken: readonly Item[], isNew: boolean): Item[] => {
    if (isNew && cures(taken)) return [];
    if (rest.length <= 1) return [...rest];
    const middle = Math.ceil(rest.length / 2);
    const [left, right] = [rest.slice(0, middle), rest.slice(middle)];
    const fromRight = needed(right, [...taken, ...left], true);
    return [...needed(left, [...taken, ...fromRight], fromRight.length > 0), ...fromRight];
  };
  return pruned(needed(all, [], false), cures);
}

/**
 * Halving may part functions that are right only together, such as a `writePixel` and a `pixelAt`
 * that keep the pixels in another order. It then takes both, and here they are let go.
 */
function pruned<Item>(cure: Item[], cures: (replaced: readonly Item[]) => boolean): Item[] {
  if (cure.length > MOST_TO_PRUNE) return cure;
  const smaller = cure
    .flatMap((a, i) => cure.slice(i).map((b) => cure.filter((each) => each !== a && each !== b)))
    .sort((a, b) => a.length - b.length)
    .find((rest) => rest.length > 0 && cures(rest));
  return smaller ? pruned(smaller, cures) : cure;
}

/** Notes which suspects are called, and how deep among the calls of the others. */
class CallDepths implements Watcher {
  private readonly deepest = new Map<Change, number>();
  private depth = 0;

  constructor(private readonly suspects: readonly Change[]) {}

  /** 0 for a function that was never called. Constants and constructors count as innermost. */
  depthOf(change: Change): number {
    return this.deepest.get(change) ?? (change.kind === "function" ? 0 : Number.MAX_SAFE_INTEGER);
  }

  wrapperOf({ name, file, kind }: Watched): ReturnType<Watcher["wrapperOf"]> {
    const change = this.suspects.find((each) => each.name === name && each.file === file);
    if (!change || kind === "constructor" || kind === "value") return undefined;
    const enter = (): void =>
      void this.deepest.set(change, Math.max(++this.depth, this.deepest.get(change) ?? 0));
    const leave = (): void => void this.depth--;
    return (inner): AnyFunction =>
      function (...args) {
        enter();
        try {
          return inner.apply(this, args);
        } finally {
          leave();
        }
      };
  }
}
