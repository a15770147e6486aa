/**
 * For each name, choices that are equally likely. They shrink to the first, which is the simplest.
 * One that starts with "9.1: " is chosen only from step 9.1 on.
 */
export type Inputs = Readonly<Record<string, readonly string[]>>;
