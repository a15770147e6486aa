/** Whether the picture is spoilt when just these functions are the learner's. */
type Spoils = (learners: readonly string[]) => boolean;

/**
 * Those of `names` that spoil the picture, found by halving (Zeller's delta debugging). It is known
 * that all of them together do, along with `context`.
 */
export function spoilers(
  names: readonly string[],
  spoils: Spoils,
  context: readonly string[] = [],
): string[] {
  if (names.length <= 1) return [...names];

  const middle = Math.ceil(names.length / 2);
  const [left, right] = [names.slice(0, middle), names.slice(middle)];
  const guilty = [left, right].filter((half) => spoils([...context, ...half]));
  if (guilty.length > 0) return guilty.flatMap((half) => spoilers(half, spoils, context));

  // It takes something from each half.
  const fromLeft = spoilers(left, spoils, [...context, ...right]);
  return [...fromLeft, ...spoilers(right, spoils, [...context, ...fromLeft])];
}

const MOST_TO_COMBINE = 5;

/**
 * The fewest of `accused` that must be replaced to put the picture right, the earlier ones first.
 * This clears functions that are right in their own way together, such as a `writePixel` and a
 * `pixelAt` that keep the pixels in another order. `undefined` if even all of them are not enough.
 */
export function smallestCure(
  accused: readonly string[],
  all: readonly string[],
  spoils: Spoils,
): string[] | undefined {
  const cures = (replaced: readonly string[]): boolean =>
    !spoils(all.filter((name) => !replaced.includes(name)));
  if (accused.length > MOST_TO_COMBINE) return cures(accused) ? [...accused] : undefined;

  const subsets = accused.reduce<string[][]>(
    (sets, name) => [...sets, ...sets.map((set) => [...set, name])],
    [[]],
  );
  return subsets
    .slice(1)
    .sort((a, b) => a.length - b.length)
    .find(cures);
}
