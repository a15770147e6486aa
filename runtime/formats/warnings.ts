import { describe, type Place } from "../support/format-error";

export interface ReadOptions {
  /** Hears of whatever is passed over in a file, with its place. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

/** Tells of something in a file that is passed over. Advice that takes a search may wait to be asked. */
export type Warn = (reason: string, advice: string | (() => string), place?: Place) => void;

const MOST_WARNINGS = 20;

/** Warns about one file: of each thing once, and not so often that the first ones scroll away. */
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
