// Adds a user's own shapes and patterns to the scene format.
import type { Matrix } from "../../src/math/matrix";
import { Pattern } from "../../src/patterns/pattern";
import { Material } from "../../src/shading/material";
import { Shape } from "../../src/shapes/shape";
import { FormatError } from "../support/format-error";
import { ownPatterns, ownShapes } from "./own-kinds";
import { checkDefaults, keyOf, valuesOf, type Defaults, type SettingValues } from "./own-settings";
import { PATTERN_TYPES, UV_PATTERN_TYPES } from "./reading";
import { Settings } from "./settings";
import { RESERVED_KINDS, SHAPE_SETTINGS } from "./shapes";
import { transformOf } from "./transforms";
import { canonical, type Value } from "./value";

/** A shape or pattern of your own, as scene files see it. */
export interface Extension<D extends Defaults, Made> {
  /** Its own settings, each with its default: `{ radius: 1, hollow: false }`. */
  readonly settings?: D;
  /** Makes a new one. A RangeError that it throws is reported at the scene file's line. */
  make(settings: SettingValues<D>): Made;
}

const PATTERN_SETTINGS = ["type", "transform"];
const BUILT_IN = [...RESERVED_KINDS, ...PATTERN_TYPES, ...UV_PATTERN_TYPES];

/**
 * Lets the scene files that are read from now on say `add: name`. The shape gets its `transform`,
 * `material`, `shadow` and `motion` as any other does. The function that it returns undoes this.
 */
export function defineShape<D extends Defaults>(
  name: string,
  extension: Extension<D, Shape>,
): () => void {
  const { defaults, keys, make } = checked(name, extension, Shape, SHAPE_SETTINGS);
  ownShapes.set(name, {
    settings: keys,
    read(settings, _, reading) {
      const values = valuesOf(defaults, settings, reading);
      return {
        make({ transform, material, castsShadow }) {
          const shape = make(values, settings.placeOf("add"), transform);
          if (material) shape.material = new Material(material);
          if (castsShadow !== undefined) shape.castsShadow = castsShadow;
          return shape;
        },
      };
    },
  });
  return () => void ownShapes.delete(name);
}

/**
 * Lets the scene files that are read from now on say `pattern: { type: name }`. The pattern gets
 * its `transform` as any other does. The function that it returns undoes this.
 */
export function definePattern<D extends Defaults>(
  name: string,
  extension: Extension<D, Pattern>,
): () => void {
  const { defaults, keys, make } = checked(name, extension, Pattern, PATTERN_SETTINGS);
  ownPatterns.set(name, (item, reading) => {
    const known = [...PATTERN_SETTINGS, ...keys];
    const settings = new Settings(item, `the pattern ${name}`, known, reading.warn);
    const transform = settings.optional("transform", (value) => transformOf(value, reading));
    return make(valuesOf(defaults, settings, reading), item, transform);
  });
  return () => void ownPatterns.delete(name);
}

interface Checked<D extends Defaults, Made> {
  readonly defaults: D;
  /** The names of the settings, as a scene file spells them. */
  readonly keys: string[];
  make(values: SettingValues<D>, place: Value, transform: Matrix | undefined): Made;
}

/** Types are not checked when a user's file is run, so all that they promise is checked here. */
function checked<D extends Defaults, Made extends Shape | Pattern>(
  name: string,
  extension: Extension<D, Made>,
  Type: abstract new () => Made,
  taken: readonly string[],
): Checked<D, Made> {
  checkName(name);
  if (typeof extension?.make !== "function") {
    throw new TypeError(`"${name}" needs { make }, a function that returns a new ${Type.name}.`);
  }
  const defaults = extension.settings ?? ({} as D);
  checkDefaults(defaults, taken);

  const earlier = new WeakSet<Made>();
  const make: Checked<D, Made>["make"] = (values, place, transform) => {
    let made: Made;
    try {
      made = extension.make(values);
    } catch (error) {
      const isRefusal = error instanceof RangeError && !error.message.includes("call stack");
      if (!isRefusal) throw error;
      throw new FormatError(error.message.replace(/\.$/, ""), `Check this ${name}.`, place);
    }
    if (!(made instanceof Type) || earlier.has(made)) {
      throw new TypeError(
        `The make function of "${name}" must return a new ${Type.name} each time.`,
      );
    }
    earlier.add(made);
    if (transform) made.transform = transform.times(made.transform);
    return made;
  };
  return { defaults, keys: Object.keys(defaults).map(keyOf), make };
}

function checkName(name: string): void {
  if (typeof name !== "string" || !/^\p{L}[\p{L}\d_-]*$/u.test(name)) {
    throw new TypeError('The name comes first, and is a word such as "blob" or "soap-bubble".');
  }
  const isSame = (other: string): boolean => canonical(other) === canonical(name);
  const builtIn = BUILT_IN.find((word) => isSame(word) || word === `${canonical(name)}s`);
  if (builtIn) throw new Error(`Scene files have "${builtIn}" built in. Choose another name.`);
  if ([...ownShapes.keys(), ...ownPatterns.keys()].some(isSame)) {
    throw new Error(`"${name}" is defined already. Choose another name.`);
  }
}
