/** A function to turn to. The studio's page uses this type, and cannot import Node's. */
export interface Pointer {
  readonly verb: "Write" | "Extend" | "Look at";
  readonly name: string;
  /** What the scenario's chapter adds to the function. */
  readonly task?: string;
  /** As "file:line". */
  readonly place?: string;
  /** Whether it came with the kit, and so has no hints or solution. */
  readonly isGiven?: boolean;
  /** Why the function is not where the kit looks for it, and what to do. */
  readonly absence?: string;
}
