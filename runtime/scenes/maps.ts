// Patterns of "type: map", and the textures that they map onto shapes.
import { CubeMap, FACES } from "../../src/textures/cube-map";
import { MAPPINGS } from "../../src/textures/mappings";
import { ModelMap } from "../../src/textures/model-map";
import { TextureMap, type MappedPattern } from "../../src/textures/texture-map";
import { FILTERS, UvImage } from "../../src/textures/uv-image";
import { UvAlignCheck, UvCheckers, type UvPattern } from "../../src/textures/uv-patterns";
import { COLOR_SPACES, type ColorSpace } from "../support/srgb";
import { pairIn, surfaceColorOf, TWO_COLORS } from "./colors";
import { withColorsGathered } from "./dialects";
import { ABOVE_ZERO } from "./ranges";
import { UV_PATTERN_TYPES, type Reading } from "./reading";
import { booleanOf, choiceOf } from "./scalars";
import { choiceIn, Settings } from "./settings";
import { transformOf } from "./transforms";
import { mappingOf, type Mapping, type Value } from "./value";

const COMMON = ["type", "mapping", "transform"] as const;
export const MAP_SETTINGS = [...COMMON, "uv-pattern"] as const;
export const CUBE_MAP_SETTINGS = [...COMMON, ...FACES] as const;
export const UV_PATTERN_SETTINGS = {
  checkers: ["type", "width", "height", "colors"],
  "align-check": ["type", "colors"],
  image: ["type", "file", "filter", "tiled", "color-space"],
} as const;

const ALIGN_COLORS = ["main", "ul", "ur", "bl", "br"] as const;
const A_UV_PATTERN = `{ type: checkers, width: 8, height: 4, colors: ${TWO_COLORS} }`;
const FIVE_COLORS =
  "{ main: [1, 1, 1], ul: [1, 0, 0], ur: [1, 1, 0], bl: [0, 1, 0], br: [0, 1, 1] }";

export function mapOf(item: Mapping, reading: Reading): MappedPattern {
  const mapping = choiceIn(item, "mapping", "map", [...MAPPINGS, "cube", "model"]);
  const known = mapping === "cube" ? CUBE_MAP_SETTINGS : MAP_SETTINGS;
  const settings = new Settings(item, `a ${mapping} map`, known, reading.warn);
  const transform = settings.optional("transform", (value) => transformOf(value, reading));
  const texture = (key: (typeof known)[number]): UvPattern =>
    settings.required(key, A_UV_PATTERN, (value) => uvPatternOf(value, reading));

  if (mapping === "model") return new ModelMap(texture("uv-pattern"), { transform });
  if (mapping !== "cube") return new TextureMap(texture("uv-pattern"), mapping, { transform });
  const [left, front, right, back, up, down] = FACES.map(texture);
  return new CubeMap({ left, front, right, back, up, down }, { transform });
}

export function uvPatternOf(value: Value, reading: Reading): UvPattern {
  return reading.valueOrName(value, "UV pattern", readUvPattern);
}

function readUvPattern(value: Value, reading: Reading): UvPattern {
  const item = withColorsGathered(mappingOf(value, "a UV pattern", A_UV_PATTERN));
  const type = choiceIn(item, "type", "UV pattern", UV_PATTERN_TYPES);
  const settings = new Settings(item, "this UV pattern", UV_PATTERN_SETTINGS[type], reading.warn);

  switch (type) {
    case "checkers": {
      const [width, height] = (["width", "height"] as const).map(
        (key) => settings.number(key, ABOVE_ZERO) ?? settings.missing(key, "8"),
      );
      const [a, b] = pairIn(settings, reading).map((each) => surfaceColorOf(each, reading));
      return new UvCheckers(width, height, a, b);
    }
    case "align-check":
      return settings.required("colors", FIVE_COLORS, (colors) => alignCheckOf(colors, reading));
    case "image": {
      const filter = settings.optional("filter", (word) => choiceOf(word, "a filter", FILTERS));
      const tiled = settings.optional("tiled", booleanOf);
      const colorSpace = settings.optional("color-space", colorSpaceOf);
      const bitmap = settings.required("file", "earth.png", (name) => reading.files.image(name));
      return new UvImage(bitmap, { filter, tiled, colorSpace });
    }
  }
}

export function colorSpaceOf(value: Value): ColorSpace {
  return choiceOf(value, "a colour space", COLOR_SPACES);
}

function alignCheckOf(value: Value, reading: Reading): UvAlignCheck {
  const item = mappingOf(value, "five named colours", FIVE_COLORS);
  const settings = new Settings(item, "an alignment pattern", ALIGN_COLORS, reading.warn);
  const [main, ul, ur, bl, br] = ALIGN_COLORS.map((key) =>
    settings.required(key, "[1, 0, 0]", (each) => surfaceColorOf(each, reading)),
  );
  return new UvAlignCheck({ main, ul, ur, bl, br });
}
