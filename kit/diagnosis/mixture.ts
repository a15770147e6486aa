import { runBeside, slotOf, type AnyFunction, type Slot } from "./slots";
import type { Lineup, Suspect } from "./suspects";

interface Pair {
  readonly slot: Slot;
  readonly reference: AnyFunction;
}

type Wrapper = (name: string, inner: AnyFunction) => AnyFunction;

/** One tracer, in which each function can be either the learner's or the reference's. */
export class Mixture {
  /** The functions that the learner has written, and that can be swapped. */
  readonly suspects: Suspect[] = [];
  private readonly pairs = new Map<string, Pair>();
  private beyondDoubt = new Set<string>();

  constructor(code: string, { suspects, patches }: Lineup) {
    const references = new Map(
      patches.flatMap(({ file, script }) =>
        Object.entries(
          runBeside<{ REFERENCE: Record<string, AnyFunction> }>(code, file, script).REFERENCE,
        ),
      ),
    );
    for (const suspect of suspects) {
      const slot = slotOf(code, suspect.file, suspect.name);
      const reference = references.get(suspect.name);
      if (!slot || !reference) continue;
      this.pairs.set(suspect.name, { slot, reference });
      if (!suspect.isUnwritten) this.suspects.push(suspect);
    }
  }

  /** From now on these functions are the learner's, and all the others are the reference's. */
  use(learners: readonly string[], wrap?: Wrapper): void {
    this.beyondDoubt = new Set();
    for (const [name, { slot, reference }] of this.pairs) {
      const chosen = learners.includes(name) ? slot.original : reference;
      const used = wrap ? wrap(name, chosen) : chosen;
      slot.set(used);
      if (used === reference) this.beyondDoubt.add(name);
    }
  }

  /** Whether a function is the learner's, or is being watched. If not, it need not be tried. */
  isOnTrial = (name: string): boolean => !this.beyondDoubt.has(name);
}
