// Reads the settings of a user's own shape or pattern. Each default shows what its setting holds.
import { Color } from "../../src/image/color";
import { point, Tuple, vector } from "../../src/math/tuple";
import { colorOf } from "./colors";
import type { Reading } from "./reading";
import { booleanOf, numberOf, threeNumbersOf } from "./scalars";
import type { Settings } from "./settings";
import { canonical, misplaced, type Value } from "./value";

type Single = number | boolean | string | Color | Tuple;

/** A default value for each setting. A list's first item shows what all of its items are. */
export type Defaults = Readonly<Record<string, Single | readonly Single[]>>;

/** The values that a scene file gives, or else the defaults. */
export type SettingValues<D extends Defaults> = {
  readonly [Key in keyof D]: D[Key] extends boolean ? boolean : D[Key];
};

/** Throws unless every setting can be read. `taken` are those that the scene format has itself. */
export function checkDefaults(defaults: Defaults, taken: readonly string[]): void {
  for (const [name, value] of Object.entries(defaults)) {
    if (taken.includes(canonical(name))) {
      throw new Error(`The scene format has the setting "${name}" already. Leave it out.`);
    }
    if (!readerFor(value)) {
      const sorts = "a number, boolean, string, colour, point or vector, or a list of some";
      throw new TypeError(`The default of the setting "${name}" must be ${sorts}.`);
    }
  }
}

export function valuesOf<D extends Defaults>(
  defaults: D,
  settings: Settings<string>,
  reading: Reading,
): SettingValues<D> {
  const values = Object.entries(defaults).map(([name, usual]) => [
    name,
    settings.optional(keyOf(name), (value) => readerFor(usual)?.(value, reading)) ?? usual,
  ]);
  return Object.fromEntries(values) as SettingValues<D>;
}

/** As a scene file spells it: "hole-radius" for holeRadius. */
export function keyOf(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase();
}

function readerFor(usual: unknown): ((value: Value, reading: Reading) => unknown) | undefined {
  if (typeof usual === "number") return numberOf;
  if (typeof usual === "boolean") return booleanOf;
  if (typeof usual === "string") return textOf;
  if (usual instanceof Color) return colorOf;
  if (usual instanceof Tuple) {
    return (value, { warn }) => (usual.w === 1 ? point : vector)(...threeNumbersOf(value, warn));
  }

  const readItem = Array.isArray(usual) ? readerFor(usual[0]) : undefined;
  if (!readItem) return undefined;
  return (value, reading) => {
    if (value.kind !== "list") throw misplaced(value, "a list", "[…, …]");
    return value.items.map((item) => readItem(item, reading));
  };
}

function textOf(value: Value): string {
  if (value.kind === "text") return value.text;
  throw misplaced(value, "a word", "round");
}
