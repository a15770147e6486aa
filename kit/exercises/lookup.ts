import { closest } from "fastest-levenshtein";
import { UsageError } from "../errors";
import { referenceTracer, type Exercise } from "./catalog";

/** The exercise that a user calls "Tuple.cross", "cross", "shadeHit" or "shade_hit". */
export function findExercise(wanted: string): Exercise {
  const { exercises } = referenceTracer();
  const simple = (name: string): string => name.toLowerCase().replace(/[_-]|\(\)$/g, "");
  const exact = exercises.find(({ name }) => simple(name) === simple(wanted));
  const methods = exercises.filter(({ name }) => simple(name).endsWith(`.${simple(wanted)}`));
  if (exact || methods.length === 1) return exact ?? methods[0];

  const quoted = JSON.stringify(wanted);
  if (methods.length > 1) {
    throw new UsageError(`${quoted} could be ${methods.map(({ name }) => name).join(" or ")}.`);
  }
  const names = exercises.map(({ name }) => name);
  throw new UsageError(`There is no exercise ${quoted}. Did you mean "${closest(wanted, names)}"?`);
}
