import { canonical } from "../formats/spelling";

/**
 * For words of the scene format, those that the book and its readers use for the same thing.
 * A synonym counts only where its word would, so "position" is a light's "at" and a camera's "from".
 */
const SYNONYMS: Readonly<Record<string, string>> = {
  // Kinds
  light: "point-light light-source",
  sky: "background",
  obj: "obj-file obj-model wavefront wavefront-obj mesh model",
  stl: "stl-file",
  intersection: "intersect",
  difference: "subtract subtraction diff",

  // Cameras and lights
  width: "hsize",
  height: "vsize",
  "field-of-view": "fov",
  from: "position pos location origin eye look-from",
  to: "look-at look-to target",
  samples: "samples-per-pixel spp",
  "focal-distance": "focus-distance",
  at: "position pos location origin",
  intensity: "color",
  uvec: "full-uvec",
  vvec: "full-vvec",

  // Shapes
  extend: "extends",
  transform: "transforms transformation transformations",
  shadow: "shadows cast-shadow cast-shadows casts-shadow casts-shadows has-shadow throws-shadow",
  "no-shadow": "no-shadows shadowless",
  min: "min-y y-min",
  max: "max-y y-max",
  closed: "capped is-closed",
  children: "shapes objects",
  operation: "op operator",
  file: "file-name file-path path src source obj-file",
  points: "vertices corners",
  p1: "point1 vertex1 v1",
  p2: "point2 vertex2 v2",
  p3: "point3 vertex3 v3",
  n1: "normal1",
  n2: "normal2",
  n3: "normal3",

  // Transforms
  translate: "translation",
  scale: "scaling",
  "rotate-x": "rotation-x rot-x",
  "rotate-y": "rotation-y rot-y",
  "rotate-z": "rotation-z rot-z",
  shear: "shearing skew",

  // Materials and patterns
  reflective: "reflectivity reflectiveness reflection",
  "refractive-index": "refraction-index index-of-refraction ior",
  stripes: "stripe striped stripe-pattern",
  gradient: "gradient-pattern linear-gradient",
  rings: "ring ring-pattern",
  checkers: "checker checkered checkerboard checker-pattern checkers-pattern uv-checkers",
  blend: "blended blend-pattern",
  perturbed: "perturb perturbed-pattern",
  map: "texture-map",
  image: "uv-image",
  "align-check": "uv-align-check",
  planar: "planar-map plane",
  cylindrical: "cylindrical-map cylinder",
  spherical: "spherical-map sphere",
  a: "color-a color1",
  b: "color-b color2",
};

const NONE: readonly string[] = [];
const MEANINGS = new Map<string, string[]>();
for (const [word, synonyms] of Object.entries(SYNONYMS)) {
  for (const synonym of synonyms.split(" ").map(canonical)) {
    MEANINGS.set(synonym, [...meaningsOf(synonym), word]);
  }
}

/** The words that a synonym, in its canonical spelling, can stand for. */
export function meaningsOf(synonym: string): readonly string[] {
  return MEANINGS.get(synonym) ?? NONE;
}
