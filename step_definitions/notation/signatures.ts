import { NotationError } from "./errors";
import { show } from "./show";

/** A type of value that can be checked while a scenario runs. */
export interface Kind<T> {
  readonly name: string;
  readonly accepts: (value: unknown) => value is T;
}

/** One way to call a function or operator. */
export interface Signature {
  readonly parameters: string;
  readonly accepts: (args: unknown[]) => boolean;
  readonly run: (args: unknown[]) => unknown;
}

export type Functions = Record<string, Signature | Signature[]>;

export function kind<T>(name: string, accepts: (value: unknown) => boolean): Kind<T> {
  return { name, accepts: (value): value is T => accepts(value) };
}

export function instanceOf<T>(name: string, type: abstract new (...args: never[]) => T): Kind<T> {
  return kind(name, (value) => value instanceof type);
}

/** For a type that is no class. */
export function having<T>(name: string, key: keyof T): Kind<T> {
  return kind(name, (value) => value instanceof Object && key in value);
}

export function oneOf<Word extends string>(words: readonly Word[]): Kind<Word> {
  return kind(words.join("|"), (value) => words.some((word) => word === value));
}

export function optional<T>({ name, accepts }: Kind<T>): Kind<T | undefined> {
  return kind(`[${name}]`, (value) => value === undefined || accepts(value));
}

export function listOf<T>({ name, accepts }: Kind<T>): Kind<T[]> {
  return kind(`list of ${name}s`, (value) => Array.isArray(value) && value.every(accepts));
}

/** The compiler checks `run` against `kinds`, and the interpreter checks the arguments. */
export function takes<Args extends unknown[]>(
  kinds: { [I in keyof Args]: Kind<Args[I]> },
  run: (...args: NoInfer<Args>) => unknown,
): Signature {
  return {
    parameters: kinds.map(({ name }) => name).join(", "),
    accepts: (args) => args.length <= kinds.length && kinds.every((k, i) => k.accepts(args[i])),
    run: (args) => run(...(args as Args)),
  };
}

export function takesAny<T>(each: Kind<T>, run: (args: T[]) => unknown): Signature {
  return {
    parameters: `${each.name}, …`,
    accepts: (args) => args.every(each.accepts),
    run: (args) => run(args as T[]),
  };
}

/** A function that takes any number of arguments does not count. */
export function needsNoArguments({ parameters, accepts }: Signature): boolean {
  return accepts([]) && !parameters.endsWith("…");
}

/** Runs the first of the signatures that fits the arguments. */
export function apply(name: string, overloads: Functions[string], args: unknown[]): unknown {
  const signatures = Array.isArray(overloads) ? overloads : [overloads];
  const fitting = signatures.find((signature) => signature.accepts(args));
  if (fitting) return fitting.run(args);

  const wanted = signatures.map(({ parameters }) => `(${parameters})`).join(" or ");
  throw new NotationError(`${name} takes ${wanted}, not (${args.map(show).join(", ")}).`);
}

/** `value`, once it is seen to be of this kind. */
export function checked<T>({ name, accepts }: Kind<T>, value: unknown): T {
  if (accepts(value)) return value;
  throw new NotationError(`This step needs a ${name}, not ${show(value)}.`);
}
