/** A file that cannot be read as what it claims to be. The message says where and why. */
export class FormatError extends Error {
  override readonly name = "FormatError";

  constructor(
    readonly reason: string,
    readonly place: { file?: string; line?: number } = {},
  ) {
    const { file, line } = place;
    const where = file && line ? `${file}:${line}` : (file ?? (line && `line ${line}`));
    super(where ? `${where}: ${reason}` : reason);
  }
}

/** Runs `read`, and adds `place` to any FormatError that it throws. */
export function readingAt<T>(place: FormatError["place"], read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new FormatError(error.reason, { ...place, ...error.place });
  }
}

/** A piece of a file, made safe and short enough to show in a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 30 ? `${text.slice(0, 30)}…` : text);
}
