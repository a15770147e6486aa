import { FormatError, placed, quoted, spelled } from "./format-error";

export const LONGEST_STATEMENT = 1_000_000;

export function tooLong(): FormatError {
  const reason = `this line is longer than the limit of ${spelled(LONGEST_STATEMENT)} characters`;
  return new FormatError(reason, "Check that it is the right file.");
}

/** One line of an OBJ or MTL file, along with any that a backslash joins to it. */
export interface Statement {
  readonly line: number;
  /** Without the comment. */
  readonly text: string;
  /** With the comment, because a name may have a # in it. */
  readonly whole: string;
}

/**
 * Hands `read` each statement that is not blank, and adds its line to any FormatError. The text
 * may come in pieces, if they are of whole lines.
 */
export function forEachStatement(
  pieces: Iterable<string>,
  read: (statement: Statement) => void,
): void {
  let [line, lines] = [1, 0];
  let joined = "";
  const readLine = (part: string): void => {
    if (joined === "") line = lines + 1;
    lines++;
    const whole = joined + part;
    if (whole.length > LONGEST_STATEMENT) throw tooLong();

    const comment = part.indexOf("#");
    const code = (comment < 0 ? part : part.slice(0, comment)).trimEnd();
    if (code.endsWith("\\")) return void (joined += `${code.slice(0, -1)} `);
    const text = joined + code;
    if (joined === "" ? code !== "" : text.trim() !== "") read({ line, text, whole });
    joined = "";
  };

  try {
    for (const piece of pieces) {
      for (let start = 0; start < piece.length;) {
        const newline = piece.indexOf("\n", start);
        const end = newline < 0 ? piece.length : newline;
        readLine(piece.slice(start, end));
        start = end + 1;
      }
    }
    readLine("");
  } catch (error) {
    throw placed(error, { line });
  }
}

/** What follows the keyword: first as it stands, and then without what may be a comment. */
export function namesIn({ whole, text }: Statement): [string, string] {
  const afterKeyword = (statement: string): string => statement.trim().replace(/^\S+\s*/, "");
  return [afterKeyword(whole), afterKeyword(text)];
}

export function fieldsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** Whether the statement has a NaN, as C libraries spell it. Microsoft's has a # in it. */
export function hasNaN({ text, whole }: Statement): boolean {
  // A large model asks this of every normal, and most lines have neither an "a" nor a comment.
  if (text === whole && !text.includes("a") && !text.includes("A")) return false;
  return /\s[-+]?nan(\(\w*\))?(\s|$)/i.test(text) || /\s[-+]?1\.#(ind|[qs]nan)/i.test(whole);
}

export function numberIn(field: string | undefined): number {
  if (field === undefined)
    throw new FormatError("a number is missing", "The line may be cut short.");

  // Number("") is 0, which would bend a model without a word of warning.
  const value = Number(field);
  if (Number.isFinite(value) && (value !== 0 || field.trim() !== "")) return value;
  const advice = field.includes(",")
    ? "Write decimals with a point, and put only spaces between numbers."
    : "Write one such as -1.5 or 2e-3.";
  throw new FormatError(`${quoted(field)} is not a number`, advice);
}
