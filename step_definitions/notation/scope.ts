/** One step of a scenario, without its keyword. */
export interface Step {
  readonly text: string;
  readonly table?: string[][];
  readonly docString?: string;
}

/** A law, as the steps in `text`, that is to hold for `count` inputs. */
export interface Property {
  readonly law: string;
  readonly count: number;
  readonly text: string;
}

/** The tag of a step's last scenario. It is skipped while an earlier one in its file fails. */
export const PROPERTY_TAG = "@property";

/** What one scenario remembers from step to step. */
export class Scope {
  /** Of the scenario that is running. */
  static current: Scope | undefined;
  /** Set by the kit, which has the reference to compare with. */
  static checkProperty: ((property: Property, scope: Scope) => void) | undefined;

  readonly variables = new Map<string, unknown>();

  constructor(readonly featureFile: string) {}
}
