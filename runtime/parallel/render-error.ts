/** What can be told of an error on another thread. */
export interface ErrorReport {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
}

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** An error thrown while a pixel was drawn, on whichever thread. */
export class RenderError extends Error {
  override readonly name = "RenderError";

  constructor(
    readonly pixel: Pixel,
    override readonly cause: ErrorReport,
  ) {
    super(`${cause.message} (at pixel ${pixel.x}, ${pixel.y})`);
    // The frames that matter are those of the code that threw.
    const frames = cause.stack?.match(/^\s+at .*$/gm) ?? [];
    this.stack = [`${this.name}: ${this.message}`, ...frames].join("\n");
  }
}

export function reportOf(thrown: unknown): ErrorReport {
  const { name, message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
  return { name, message, stack };
}
