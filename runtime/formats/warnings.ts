import { describe, type Place } from "../support/format-error";

export interface ReadOptions {
  /** Called for whatever is ignored in a file, with its location. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

/** Reports something in a file that is ignored. Advice that is costly to find can be a function. */
export type Warn = (reason: string, advice: string | (() => string), place?: Place) => void;

const MOST_WARNINGS = 20;

/** Warns about one file. Repeats are dropped, and the number of warnings is capped. */
export function warnerFor(
  file: string | undefined,
  { onWarning = console.warn }: ReadOptions,
): Warn {
  const given = new Set<string>();
  return (reason, advice, { line } = {}) => {
    const key = `${line} ${reason}`;
    if (given.size > MOST_WARNINGS || given.has(key)) return;
    given.add(key);
    if (given.size > MOST_WARNINGS) {
      return onWarning(describe("there are more warnings", "Mend these to see them.", { file }));
    }
    const words = typeof advice === "string" ? advice : advice();
    onWarning(describe(`warning: ${reason}`, words, { file, line }));
  };
}
