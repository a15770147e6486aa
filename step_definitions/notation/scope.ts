/** One step of a scenario, without its keyword. */
export interface Step {
  readonly text: string;
  readonly table?: string[][];
  readonly docString?: string;
}

/** What one scenario remembers from step to step. */
export class Scope {
  /** Of the scenario that is running. */
  static current: Scope | undefined;

  readonly variables = new Map<string, unknown>();

  constructor(readonly featureFile: string) {}
}
