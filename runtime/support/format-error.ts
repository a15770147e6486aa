export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** A file that cannot be read as what it claims to be. The message says where, why and what to do. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  readonly place: Place;

  constructor(
    readonly reason: string,
    readonly advice: string,
    { file, line }: Place = {},
  ) {
    super(describe(reason, advice, { file, line }));
    this.place = { file, line };
  }
}

/** Runs `read`, and adds `place` to any FormatError that does not know its own. */
export function readingAt<T>(place: Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw placed(error, place);
  }
}

/** A FormatError with `place` filling in for what it lacks. Any other error comes back as it is. */
export function placed(error: unknown, place: Place): unknown {
  if (!(error instanceof FormatError) || error.place.file) return error;
  const line = error.place.line ?? place.line;
  return new FormatError(error.reason, error.advice, { file: place.file, line });
}

export function describe(reason: string, advice: string, { file, line }: Place): string {
  const where = file && line ? `${file}:${line}` : (file ?? (line && `line ${line}`));
  return `${where ? `${where}: ` : ""}${reason}. ${advice}`;
}

/** A piece of a file, made safe and short enough to show in a message. */
export function quoted(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, "\uFFFD")}"`;
}

/** A count as people write it, such as 2,000,000. */
export function spelled(count: number): string {
  // toLocaleString would do the same, after loading locale data for 20 ms at every start.
  return String(count).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}
