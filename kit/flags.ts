// Readers for the values of flags. Each refuses a bad one in words that say what would do.
import { InvalidArgumentError } from "commander";
import { MAX_PARTS, type Part } from "../runtime/parallel/parts";
import type { Pixel } from "../runtime/parallel/render-error";

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const SECONDS_IN: Record<string, number> = { "": 1, s: 1, m: 60, min: 60, h: 3600 };
const A_WEEK = 7 * 24 * 3600;

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function numberWithin(most: number): (text: string) => number {
  return (text) => {
    if (DECIMAL.test(text) && Math.abs(Number(text)) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from -${most} to ${most}.`);
  };
}

export function aboveZero(text: string): number {
  if (DECIMAL.test(text) && Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}

export function parsePixel(text: string): Pixel {
  const match = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text);
  if (match) return { x: Number(match[1]), y: Number(match[2]) };
  throw new InvalidArgumentError("It must be two whole numbers, such as 400,225.");
}

export function parsePart(text: string): Part {
  const [number, of] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [NaN, NaN];
  if (number >= 1 && number <= of && of <= MAX_PARTS) return { number, of };
  throw new InvalidArgumentError(
    `It must be K/N, such as 3/8, with K from 1 to N and N up to ${MAX_PARTS}.`,
  );
}

/** In seconds. */
export function parseTime(text: string): number {
  const [, amount, unit = ""] = /^(\d+\.?\d*|\.\d+) ?(s|m|min|h|)$/.exec(text.toLowerCase()) ?? [];
  const seconds = Number(amount) * SECONDS_IN[unit];
  if (seconds > 0 && seconds <= A_WEEK) return seconds;
  throw new InvalidArgumentError("It must be a time of up to a week, such as 60s, 5m or 1.5h.");
}
