// The statements of a Wavefront MTL file, as they are written. mtl-material.ts gives them meaning.
import { color, type Color } from "../../src/image/color";
import { rgbOf } from "../../src/spectra/rgb-space";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import {
  fieldsOf,
  forEachStatement,
  hasNaN,
  namesIn,
  numberIn,
  type Statement,
} from "../support/statements";

const COLORS = ["kd", "ks", "ke", "ka", "tf"] as const;
const NUMBERS = ["ns", "ni", "d", "tr", "illum", "pr", "pm"] as const;

// A material can do without these, so a fault in one is only a warning.
const DISPENSABLE = ["ka", "tf", "pr", "pm"];

const MAPS = {
  map_kd: "color",
  map_ks: "specular",
  map_ke: "emission",
  map_d: "opacity",
  map_opacity: "opacity",
  map_ns: "shininess",
  map_pr: "roughness",
  map_pm: "metallic",
  map_refl: "reflection",
  refl: "reflection",
  map_bump: "bump",
  bump: "bump",
  norm: "normal",
  map_kn: "normal",
  map_normal: "normal",
} as const;

export type MapName = (typeof MAPS)[keyof typeof MAPS];

export type RawMtl = Partial<
  Record<(typeof COLORS)[number], Color> & Record<(typeof NUMBERS)[number], number>
>;

/** The programs whose files give some statements a meaning of their own. */
export type Exporter = "blender" | "meshlab" | undefined;

/** All from one "newmtl" to the next. */
export interface MtlEntry {
  readonly names: readonly [whole: string, withoutComment: string];
  readonly line: number;
  readonly exporter: Exporter;
  readonly values: RawMtl;
  readonly maps: Partial<Record<MapName, Statement>>;
}

export function parseMtl(text: string, warn: Warn): MtlEntry[] {
  const exporter = exporterOf(text);
  const entries: MtlEntry[] = [];

  const read = (statement: Statement, keyword: string, fields: string[]): void => {
    const entry = (): MtlEntry => {
      if (entries.length > 0) return entries[entries.length - 1];
      throw new FormatError(`${quoted(keyword)} belongs to no material`, 'Put "newmtl" above it.');
    };
    const passOver = (what: string, advice: string): void =>
      warn(`${what} is passed over`, advice, statement);

    if (keyword === "newmtl") {
      const { line } = statement;
      entries.push({ names: namesIn(statement), line, exporter, values: {}, maps: {} });
    } else if (Object.hasOwn(MAPS, keyword)) {
      entry().maps[MAPS[keyword as keyof typeof MAPS]] = statement;
    } else if (isOneOf(COLORS, keyword)) {
      if (hasNaN(statement)) passOver("a colour that is NaN", "The default is used.");
      else if (fields[0] === "spectral") passOver("a spectrum", "Give red, green and blue.");
      else entry().values[keyword] = colorIn(fields);
    } else if (isOneOf(NUMBERS, keyword)) {
      if (hasNaN(statement)) passOver("a value that is NaN", "The default is used.");
      else entry().values[keyword] = numberIn(fields[0] === "-halo" ? fields[1] : fields[0]);
    }
  };

  forEachStatement([text], (statement) => {
    const [keyword, ...fields] = fieldsOf(statement.text.toLowerCase());
    try {
      read(statement, keyword, fields);
    } catch (error) {
      if (!(error instanceof FormatError && DISPENSABLE.includes(keyword))) throw error;
      warn(error.reason, error.advice, statement);
    }
  });
  return entries;
}

/** They sign the comment at the top. */
function exporterOf(text: string): Exporter {
  const top = text.slice(0, 200);
  if (/^\s*#\s*blender.*\bmtl\b/im.test(top)) return "blender";
  return /^\s*#.*\bmeshlab\b/im.test(top) ? "meshlab" : undefined;
}

/** Red, green and blue, or CIE X, Y and Z after "xyz". One number stands for all three. */
function colorIn(fields: readonly string[]): Color {
  const isXyz = fields[0] === "xyz";
  const numbers = isXyz ? fields.slice(1) : fields;
  const [x, y, z] = [0, 1, 2].map((at) => numberIn(numbers[numbers.length === 1 ? 0 : at]));
  if (!isXyz) return color(x, y, z);
  const { red, green, blue } = rgbOf({ x, y, z });
  return color(Math.max(red, 0), Math.max(green, 0), Math.max(blue, 0));
}

function isOneOf<Word extends string>(words: readonly Word[], word: string): word is Word {
  return (words as readonly string[]).includes(word);
}
