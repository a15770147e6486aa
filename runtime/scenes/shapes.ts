import { Moving } from "../../src/lens/moving";
import { emitsLight } from "../../src/paths/emitters/emitter";
import { FormatError } from "../support/format-error";
import { LIGHT_KINDS } from "./lights";
import { materialOf } from "./materials";
import { motionOf } from "./motion";
import { ownShapes } from "./own-kinds";
import { checkSort, sortOf, type Reading } from "./reading";
import { booleanOf } from "./scalars";
import { Settings } from "./settings";
import { summaryOf, type ShapeFactory } from "./shape-factory";
import { SHAPE_KINDS, type PartReaders, type ShapeKind } from "./shape-kinds";
import { combined, transformOf } from "./transforms";
import {
  extending,
  isEmpty,
  misplaced,
  whichOf,
  type Mapping,
  type Text,
  type Value,
} from "./value";

export const SHAPE_SETTINGS = ["add", "type", "material", "transform", "shadow", "motion"] as const;
export const OTHER_KINDS = ["camera", "sky", "fog", ...LIGHT_KINDS] as const;

const KINDS = new Map<string, ShapeKind>(Object.entries(SHAPE_KINDS));

export function shapeOf(value: Value, reading: Reading): ShapeFactory {
  return reading.once(readShape, value);
}

/** The word after "add" or "type". */
export function kindOf(item: Mapping, { warn }: Reading): Text {
  const [add, type] = [item.entries.get("add"), item.entries.get("type")];
  if (add && type) warn('this item has both "add" and "type"', '"type" is passed over.', type.key);

  const kind = (add ?? type)?.value;
  if (kind?.kind === "text" && kind.text !== "") return kind;
  if (kind) throw misplaced(kind, "a kind of shape", "add: sphere");
  const advice =
    'Begin it with "add:" or "define:", or take out its "-" if it is part of the one above.';
  throw new FormatError("this item does not say what it is", advice, item);
}

/** Whether a definition above has taken this word for a shape of its own. */
export function isRedefined(word: Text, reading: Reading): boolean {
  const definition = reading.definitions.findAbove(word);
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
function expand(layers: readonly Mapping[], reading: Reading): ShapeFactory {
  const word = kindOf(layers[0], reading);
  const isOwn = isRedefined(word, reading);
  const names = [...KINDS.keys(), ...ownShapes.keys()];
  const kind = whichOf(word, names);
  if (kind && !isOwn) return factoryOf(kind, layers, reading);
  if (whichOf(word, OTHER_KINDS) && !isOwn) {
    const reason = `a ${word.text} cannot be inside a shape or a define`;
    throw new FormatError(reason, "Make it an item of the scene's own list.", word);
  }

  return reading.follow(word, reading.definitions.get(word, [...names, ...OTHER_KINDS]), (held) => {
    checkSort(word, held, "shape");
    return expand([held as Mapping, ...layers], reading);
  });
}

function factoryOf(name: string, layers: readonly Mapping[], reading: Reading): ShapeFactory {
  // Each layer's settings override those below it, except that transforms are composed.
  const merged = layers.reduce((below, layer) => extending(layer, below));
  const transforms = layers.map(({ entries }) => {
    const value = entries.get("transform")?.value;
    return value && !isEmpty(value) ? transformOf(value, reading) : undefined;
  });

  const kind = (KINDS.get(name) ?? ownShapes.get(name)) as ShapeKind;
  const owner = `${/^([aeiou]|(stl|sdf)$)/.test(name) ? "an" : "a"} ${name}`;
  const settings = new Settings(merged, owner, [...SHAPE_SETTINGS, ...kind.settings], reading.warn);
  const options = {
    transform: combined(transforms, merged),
    material: settings.optional("material", (value) => materialOf(value, reading)),
    castsShadow: settings.optional("shadow", booleanOf),
  };
  const body = kind.read(settings, partReaders(reading), reading);
  const motion = settings.optional("motion", (value) => motionOf(value, reading));

  const inside = summaryOf(body.inside ?? [], merged);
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
