import { Moving } from "../../src/lens/moving";
import { emitsLight } from "../../src/paths/emitters/emitter";
import type { MaterialOptions } from "../../src/shading/material";
import type { ShapeOptions } from "../../src/shapes/shape";
import { FormatError } from "../support/format-error";
import { withListsSpread, withPlainKind } from "./dialects";
import { LIGHT_KINDS } from "./lights";
import { castsShadowIn, materialOf } from "./materials";
import { motionOf } from "./motion";
import { ownShapes } from "./own-kinds";
import { checkSort, sortOf, type Reading } from "./reading";
import { Settings } from "./settings";
import { summaryOf, type ShapeFactory, type ShapeSummary } from "./shape-factory";
import { SHAPE_KINDS, type PartReaders, type ShapeKind } from "./shape-kinds";
import { combined, transformOf } from "./transforms";
import {
  entryFor,
  extending,
  isEmpty,
  isSpelling,
  misplaced,
  whichOf,
  type Mapping,
  type Text,
  type Value,
} from "./value";

export const SHAPE_SETTINGS = ["add", "type", "material", "transform", "shadow", "motion"] as const;
export const OTHER_KINDS = ["camera", "sky", "fog", ...LIGHT_KINDS] as const;

/** The kinds of the first release. Any later one yields to a user's shape with its name. */
export const RESERVED_KINDS = [
  ..."sphere plane cube cylinder cone torus sdf volume group csg obj stl".split(" "),
  ...OTHER_KINDS,
];

const KINDS = new Map<string, ShapeKind>(Object.entries(SHAPE_KINDS));
const KIND_NAMES = [...KINDS.keys(), ...OTHER_KINDS];

export function shapeOf(value: Value, reading: Reading): ShapeFactory {
  return reading.once(readShape, value);
}

/** An item in our own form, the word after its "add" or "type", and the kind that this word is. */
export interface Identified {
  readonly item: Mapping;
  readonly word: Text;
  /** None if the word is the name of a defined shape, or unknown. */
  readonly kind?: string;
}

export function identify(written: Mapping, reading: Reading): Identified {
  const isTaken = (word: Text): boolean =>
    isRedefined(word, reading) || [...ownShapes.keys()].some((own) => isSpelling(word, own));
  const item = withPlainKind(written, isTaken);
  const word = wordOf(item, reading);
  const own = [...ownShapes.keys()].find((each) => isSpelling(word, each));
  const kind = own ?? whichOf(word, kindNames());
  return { item, word, kind: kind && !isRedefined(word, reading) ? kind : undefined };
}

/** A user's own come first, so that they keep their names when the format gains a kind. */
export function kindNames(): readonly string[] {
  return ownShapes.size > 0 ? [...ownShapes.keys(), ...KIND_NAMES] : KIND_NAMES;
}

function wordOf(item: Mapping, { warn }: Reading): Text {
  const [add, type] = [item.entries.get("add"), item.entries.get("type")];
  if (add && type) warn('this item has both "add" and "type"', '"type" is passed over.', type.key);

  const kind = (add ?? type)?.value;
  if (kind?.kind === "text" && kind.text !== "") return kind;
  if (kind) throw misplaced(kind, "a kind of shape", "add: sphere");
  const advice =
    'Begin it with "add:" or "define:", or take out its "-" if it is part of the one above.';
  throw new FormatError("this item does not say what it is", advice, item);
}

/** Whether a definition has taken this word for a shape of its own. */
function isRedefined(word: Text, reading: Reading): boolean {
  if (!reading.definitions.find(word)) return false;
  const isReserved = (): boolean =>
    [...RESERVED_KINDS, ...ownShapes.keys()].some((each) => isSpelling(word, each));
  const definition = reading.definitions.findAbove(word) ?? reading.overriding(word, isReserved());
  return definition !== undefined && reading.follow(word, definition, sortOf) === "shape";
}

function readShape(value: Value, reading: Reading): ShapeFactory {
  if (value.kind === "list") throw misplaced(value, "a shape", "add: sphere");
  if (value.kind === "mapping") return expand([value], reading);

  // A word alone is a shape with no settings.
  const entries = new Map([["add", { key: { ...value, text: "add" }, value }]]);
  return expand([{ kind: "mapping", line: value.line, entries }], reading);
}

/** `layers` are a use of a name, that name's definition, and so on: the innermost comes first. */
function expand([innermost, ...outer]: readonly Mapping[], reading: Reading): ShapeFactory {
  const { item, word, kind } = identify(innermost, reading);
  const layers = [item, ...outer];
  if (OTHER_KINDS.some((each) => each === kind)) {
    const reason = `a ${word.text} cannot be inside a shape or a define`;
    throw new FormatError(reason, "Make it an item of the scene's own list.", word);
  }
  if (kind) return factoryOf(kind, layers, reading);

  return reading.follow(word, reading.definitions.get(word, kindNames()), (held) => {
    checkSort(word, held, "shape");
    return expand([held as Mapping, ...layers], reading);
  });
}

function factoryOf(name: string, written: readonly Mapping[], reading: Reading): ShapeFactory {
  const kind = (ownShapes.get(name) ?? KINDS.get(name)) as ShapeKind;
  const known = [...SHAPE_SETTINGS, ...kind.settings, "no-shadow"];
  const layers = written.map((layer) => withListsSpread(layer, known));

  // Each layer's settings override those below it, except that transforms are composed.
  const merged = layers.reduce((below, layer) => extending(layer, below));
  const transforms = layers.map((layer) => {
    const value = entryFor(layer, "transform", known)?.value;
    return value && !isEmpty(value) ? transformOf(value, reading) : undefined;
  });

  const owner = `${/^([aeiou]|(stl|sdf)$)/.test(name) ? "an" : "a"} ${name}`;
  const settings = new Settings(merged, owner, known, reading.warn);
  const painted = settings.optional("material", (value) => materialOf(value, reading));
  const options = {
    transform: combined(transforms, merged),
    material: painted?.material,
    castsShadow: castsShadowIn(settings) ?? painted?.castsShadow,
  };
  const body = kind.read(settings, partReaders(reading), reading);
  const motion = settings.optional("motion", (value) => motionOf(value, reading));

  return placed(body, options, motion, summaryOf(body.inside ?? [], merged));
}

/** A function of its own, so that the factory keeps none of the file's values alive. */
function placed(
  body: ReturnType<ShapeKind["read"]>,
  options: ShapeOptions & { material?: MaterialOptions },
  motion: ReturnType<typeof motionOf> | undefined,
  inside: ShapeSummary,
): ShapeFactory {
  return {
    shapes: inside.shapes + 1,
    depth: inside.depth + 1,
    isEmissive: inside.isEmissive || emitsLight(options.material),
    moves: inside.moves || motion !== undefined,
    make(isPainted) {
      const shape = body.make(options, isPainted || options.material !== undefined);
      return motion ? new Moving(shape, motion) : shape;
    },
  };
}

function partReaders(reading: Reading): PartReaders {
  return {
    shape: (value) => shapeOf(value, reading),
    shapes: (value) => reading.once(readShapes, value),
  };
}

function readShapes(list: Value, reading: Reading): ReturnType<PartReaders["shapes"]> {
  if (list.kind !== "list") throw misplaced(list, "a list of shapes", "- add: sphere");
  const factories = list.items.map((item) => shapeOf(item, reading));
  return { ...summaryOf(factories, list), factories };
}
