import { spelled } from "../support/format-error";

/** The numbers that a setting can have, and what to tell somebody who writes another. */
export interface Range {
  holds(number: number): boolean;
  readonly advice: string;
}

export const FROM_ZERO: Range = { holds: (number) => number >= 0, advice: "It runs from 0 up." };

export const ABOVE_ZERO: Range = { holds: (number) => number > 0, advice: "It must be above 0." };

export function between(least: number, most: number): Range {
  return {
    holds: (number) => number >= least && number <= most,
    advice: `It runs from ${spelled(least)} to ${spelled(most)}.`,
  };
}

export function wholeFrom(least: number, most: number): Range {
  return {
    holds: (number) => Number.isInteger(number) && number >= least && number <= most,
    advice: `It is a whole number from ${least} to ${spelled(most)}.`,
  };
}
