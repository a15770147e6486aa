import type { ErrorReport } from "../../runtime/parallel/render-error";
import type { Blamed } from "../progress/progress";
import type { Witness } from "./witness";

export interface Failure {
  readonly scenario: string;
  /** Such as "5.3". */
  readonly step: string;
  readonly error: ErrorReport;
}

/** A declaration that is wrong, and what shows it. */
export interface Finding extends Blamed {
  readonly witness?: Witness;
  /** The first scenario that it fails, if it fails any. */
  readonly failure?: Failure;
}

export function isSameChange(a: Blamed, b: Blamed): boolean {
  return a.name === b.name && a.file === b.file;
}
