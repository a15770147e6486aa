import { FormatError, quoted, readingAt, spelled } from "../formats/format-error";

const LONGEST_STATEMENT = 1_000_000;

/** One line of an OBJ or MTL file, along with any that a backslash joins to it. */
export interface Statement {
  readonly line: number;
  /** Without the comment. */
  readonly text: string;
  /** With it, because a name may have a # in it. */
  readonly whole: string;
}

/** Hands `read` each statement that is not blank, and adds its line to any FormatError. */
export function forEachStatement(file: string, read: (statement: Statement) => void): void {
  let [start, lines] = [0, 0];
  while (start < file.length) {
    const line = lines + 1;
    let [text, whole] = ["", ""];
    for (let goesOn = true; goesOn && start < file.length; lines++) {
      const newline = file.indexOf("\n", start);
      const end = newline < 0 ? file.length : newline;
      if (text.length + end - start > LONGEST_STATEMENT) {
        const reason = `this line is longer than the limit of ${spelled(LONGEST_STATEMENT)} characters`;
        throw new FormatError(reason, "Check that it is the right file.", { line });
      }
      const part = file.slice(start, end);
      const code = part.split("#", 1)[0].trimEnd();
      goesOn = code.endsWith("\\");
      whole = text + part;
      text += goesOn ? `${code.slice(0, -1)} ` : code;
      start = end + 1;
    }
    if (text.trim() !== "") readingAt({ line }, () => read({ line, text, whole }));
  }
}

/** What follows the keyword: first as it stands, and then without what may be a comment. */
export function namesIn({ whole, text }: Statement): [string, string] {
  const afterKeyword = (statement: string): string => statement.trim().replace(/^\S+\s*/, "");
  return [afterKeyword(whole), afterKeyword(text)];
}

export function numberIn(field: string | undefined): number {
  if (field === undefined)
    throw new FormatError("a number is missing", "The line may be cut short.");

  // Number("") is 0, which would bend a model without a word of warning.
  const value = field.trim() === "" ? NaN : Number(field);
  if (Number.isFinite(value)) return value;
  const advice = field.includes(",")
    ? "Write decimals with a point, and put only spaces between numbers."
    : "Write one such as -1.5 or 2e-3.";
  throw new FormatError(`${quoted(field)} is not a number`, advice);
}
