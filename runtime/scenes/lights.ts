import { WHITE, type Color } from "../../src/image/color";
import { point, vector } from "../../src/math/tuple";
import { PointLight } from "../../src/shading/point-light";
import { AreaLight, MAX_CELLS } from "../../src/soft-lights/area-light";
import { SpotLight } from "../../src/soft-lights/spot-light";
import { spelled } from "../support/format-error";
import { wholeFrom } from "./ranges";
import type { Reading } from "./reading";
import { booleanOf } from "./scalars";
import { Settings } from "./settings";
import { lightColorOf } from "./spectra";
import { entryFor, type Mapping } from "./value";

export const LIGHT_KINDS = ["light", "area-light", "spot-light"] as const;

const COMMON = ["add", "type", "intensity"] as const;
const AREA = ["corner", "uvec", "vvec", "usteps", "vsteps", "jitter"] as const;
export const LIGHT_SETTINGS = [...COMMON, "at"] as const;
export const AREA_LIGHT_SETTINGS = [...COMMON, ...AREA] as const;
export const SPOT_LIGHT_SETTINGS = [...COMMON, "at", "to", "angle", "inner-angle"] as const;

export function lightOf(
  kind: (typeof LIGHT_KINDS)[number],
  item: Mapping,
  reading: Reading,
): PointLight {
  if (kind === "spot-light") return spotLightOf(item, reading);

  // The book's author writes "add: light" for an area light too.
  const has = (key: string): boolean => entryFor(item, key) !== undefined;
  if (kind === "area-light" || has("corner") || (!has("at") && AREA.some(has))) {
    return areaLightOf(item, reading);
  }

  const settings = new Settings(item, "a light", LIGHT_SETTINGS, reading.warn);
  const at = point(...settings.triple("at", "[-10, 10, -10]"));
  return new PointLight(at, intensityOf(settings, reading));
}

function areaLightOf(item: Mapping, reading: Reading): AreaLight {
  const settings = new Settings(item, "an area light", AREA_LIGHT_SETTINGS, reading.warn);
  const corner = point(...settings.triple("corner", "[-1, 5, -1]"));
  const uEdge = vector(...settings.triple("uvec", "[2, 0, 0]"));
  const vEdge = vector(...settings.triple("vvec", "[0, 0, 2]"));

  const [usteps, vsteps] = (["usteps", "vsteps"] as const).map(
    (key) => settings.number(key, wholeFrom(1, MAX_CELLS)) ?? settings.missing(key, "4"),
  );
  if (usteps * vsteps > MAX_CELLS) {
    const reason = `makes ${spelled(usteps * vsteps)} cells, and the limit is ${spelled(MAX_CELLS)}`;
    throw settings.refusal("vsteps", reason, "With jitter, 8 steps each way are plenty.");
  }
  const options = { usteps, vsteps, jitter: settings.optional("jitter", booleanOf) };
  return new AreaLight(corner, uEdge, vEdge, intensityOf(settings, reading), options);
}

function spotLightOf(item: Mapping, reading: Reading): SpotLight {
  const settings = new Settings(item, "a spotlight", SPOT_LIGHT_SETTINGS, reading.warn);
  const at = point(...settings.triple("at", "[0, 8, -4]"));
  const to = point(...settings.triple("to", "[0, 0, 0]"));
  if (!(to.minus(at).normalize().magnitude() > 0)) {
    throw settings.refusal("to", 'gives no direction from "at"', "Put them a few units apart.");
  }

  const angle =
    settings.number("angle", {
      holds: (radians) => radians > 0 && radians <= Math.PI,
      advice: "It is in radians, above 0 and at most PI. For 20 degrees, write 20*PI/180.",
    }) ?? settings.missing("angle", "PI/8");
  const innerAngle = settings.number("inner-angle", {
    holds: (radians) => radians >= 0 && radians <= angle,
    advice: 'It is in radians, from 0 to "angle".',
  });
  return new SpotLight(at, to, intensityOf(settings, reading), { angle, innerAngle });
}

function intensityOf(settings: Pick<Settings<"intensity">, "optional">, reading: Reading): Color {
  return settings.optional("intensity", (value) => lightColorOf(value, reading)) ?? WHITE;
}
