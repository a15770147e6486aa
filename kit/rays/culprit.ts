/** Whether a difference shows when just these functions are the learner's. */
type Shows = (learners: readonly string[]) => Promise<boolean>;

/** The function that makes a difference which shows with all of `names`, and not with none. */
export async function culpritAmong(
  names: readonly string[],
  shows: Shows,
): Promise<string | undefined> {
  let [tooFew, enough] = [0, names.length];
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (await shows(names.slice(0, middle))) enough = middle;
    else tooFew = middle;
  }

  // Two functions may be right only together, and the search may have parted them.
  const name = names[tooFew];
  const isNeeded = !(await shows(names.filter((other) => other !== name)));
  return isNeeded || (await shows([name])) ? name : undefined;
}
