import { didYouMean } from "../../runtime/formats/nearest";
import { canonical } from "../../runtime/formats/spelling";
import { UsageError } from "../errors";
import { referenceTracer, type Exercise } from "./catalog";

/** The exercise that a user calls "Tuple.cross", "cross", "shadeHit" or "shade_hit". */
export function findExercise(wanted: string): Exercise {
  const { exercises } = referenceTracer();
  const simple = (name: string): string => canonical(name).replace(/\(\)$/, "");
  const exact = exercises.find(({ name }) => simple(name) === simple(wanted));
  const methods = exercises.filter(({ name }) => simple(name).endsWith(`.${simple(wanted)}`));
  if (exact || methods.length === 1) return exact ?? methods[0];

  const quoted = JSON.stringify(wanted);
  if (methods.length > 1) {
    throw new UsageError(`${quoted} could be ${methods.map(({ name }) => name).join(" or ")}.`);
  }
  // A method is compared with its class only if one was typed.
  const names = exercises.map(({ name }) =>
    wanted.includes(".") ? name : name.replace(/.*\./, ""),
  );
  throw new UsageError(`There is no exercise ${quoted}.${didYouMean(wanted, names)}`);
}
