const MOST_CHARACTERS = 2000;

/** The start of what a tracer prints. A `console.log` for every ray would have no end. */
export class Printout {
  private kept = "";

  /** Whether there was room for any of it. */
  add(text: string): boolean {
    const before = this.kept.length;
    this.kept = (this.kept + text).slice(0, MOST_CHARACTERS);
    return this.kept.length > before;
  }

  get text(): string {
    const rest = this.kept.length === MOST_CHARACTERS ? "\n… and more, which is left out." : "";
    return this.kept.trimEnd() + rest;
  }
}
