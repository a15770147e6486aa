import { BLACK, color, WHITE, type Color } from "../../src/image/color";
import type { Pattern } from "../../src/patterns/pattern";
import { Material } from "../../src/shading/material";
import { brightnessOf } from "../../src/textures/color-math";
import { clamp } from "../../src/textures/lerp";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import {
  fieldsOf,
  forEachStatement,
  namesIn,
  numberIn,
  type Statement,
} from "../support/statements";

const COLORS = ["kd", "ks", "ke"] as const;
const NUMBERS = ["ns", "ni", "d", "tr", "illum"] as const;

type Values = Partial<
  Record<(typeof COLORS)[number], Color> &
    Record<(typeof NUMBERS)[number], number> & { texture: Statement }
>;

// What the numbers after "illum" turn on.
const WITHOUT_HIGHLIGHT = [0, 1];
const WITH_REFLECTION = [3, 5, 8];
const WITH_REFRACTION = [6, 7];

/** Gives the pattern for a "map_Kd" line, if its texture can be loaded. */
export type TextureReader = (statement: Statement, tint: Color) => Pattern | undefined;

export interface MtlOptions {
  /**
   * For a renderer that reads MTL in its own way: makes each material from the values as they are
   * written, and from its "map_Kd" texture, untinted.
   * @internal
   */
  materialFromMtl?: (values: RawMtl, texture: Pattern | undefined) => Material;
}

export type RawMtl = Pick<Values, "kd" | "ks" | "ke" | "ns" | "illum">;

/** The materials of a Wavefront MTL file, by name. */
export function parseMtl(
  text: string,
  warn: Warn,
  textureOf: TextureReader,
  { materialFromMtl }: MtlOptions = {},
): Map<string, Material> {
  const entries: { names: string[]; line: number; values: Values }[] = [];

  forEachStatement([text], (statement) => {
    const [keyword, ...fields] = fieldsOf(statement.text.toLowerCase());
    const values = (): Values => {
      if (entries.length > 0) return entries[entries.length - 1].values;
      throw new FormatError(`${quoted(keyword)} belongs to no material`, 'Put "newmtl" above it.');
    };
    if (keyword === "newmtl") {
      entries.push({ names: namesIn(statement), line: statement.line, values: {} });
    } else if (isOneOf(COLORS, keyword)) {
      values()[keyword] = colorIn(fields);
    } else if (isOneOf(NUMBERS, keyword)) {
      values()[keyword] = numberIn(fields[0] === "-halo" ? fields[1] : fields[0]);
    } else if (keyword === "map_kd") {
      values().texture = statement;
    }
  });

  const materials = new Map<string, Material>();
  for (const { names, line, values } of entries) {
    const [name, withoutComment] = names;
    const material = materialFromMtl
      ? materialFromMtl(values, values.texture && textureOf(values.texture, WHITE))
      : texturedMaterialOf(values, textureOf);
    if (material.transparency === 1 && material.refractiveIndex === 1) {
      warn(`${quoted(name)} is invisible`, 'If it should be opaque, write "d 1".', { line });
    }
    materials.set(name, material);
    if (!materials.has(withoutComment)) materials.set(withoutComment, material);
  }
  return materials;
}

function texturedMaterialOf(values: Values, textureOf: TextureReader): Material {
  const material = materialOf(values);
  // Some exporters write a black Kd for a material that has a texture.
  const tint = brightnessOf(material.color) > 0 ? material.color : WHITE;
  material.pattern = values.texture && textureOf(values.texture, tint);
  return material;
}

function materialOf({ kd = WHITE, ks = BLACK, ke, ns, ni, d, tr, illum = 2 }: Values): Material {
  const unclamped = d === undefined ? (tr ?? (WITH_REFRACTION.includes(illum) ? 1 : 0)) : 1 - d;
  const transparency = clamp(unclamped, 0, 1);
  const gloss = brightnessOf(ks);
  const hasLobe = !WITHOUT_HIGHLIGHT.includes(illum) && !WITH_REFLECTION.includes(illum);
  const isGlass = transparency > 0 && ni !== undefined && ni > 1;

  return new Material({
    color: kd,
    emission: ke,
    ambient: 0.1 * (1 - transparency),
    diffuse: 1 - transparency,
    specular: WITHOUT_HIGHLIGHT.includes(illum) ? 0 : gloss,
    gloss: hasLobe ? ks : BLACK,
    shininess: ns === undefined ? undefined : Math.max(ns, 1),
    // Glass must be reflective for its Fresnel reflection to show at grazing angles.
    reflective: isGlass ? transparency : WITH_REFLECTION.includes(illum) ? gloss : 0,
    transparency,
    // Exporters give every material an index, but an opaque wall must not bend rays behind it.
    refractiveIndex: isGlass ? ni : 1,
  });
}

/** One number alone is a grey. */
function colorIn(fields: readonly string[]): Color {
  const [red, green, blue] = fields.length === 1 ? [0, 0, 0] : [0, 1, 2];
  return color(numberIn(fields[red]), numberIn(fields[green]), numberIn(fields[blue]));
}

function isOneOf<Word extends string>(words: readonly Word[], word: string): word is Word {
  return (words as readonly string[]).includes(word);
}
