// What the JSON of a glTF file must be like. glTF Transform trusts its input, so it is given only
// what has passed here. Whatever is not listed, such as cameras and animations, is left out.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from the schema. */
import * as v from "valibot";
import { FormatError, quoted } from "../support/format-error";
import {
  checkLimit,
  EXPORT_AGAIN,
  MAX_ITEMS,
  MAX_JOINTS,
  MAX_MATERIALS,
  wrongVersion,
} from "./limits";

const LISTS = [
  "buffers",
  "bufferViews",
  "accessors",
  "images",
  "samplers",
  "textures",
  "materials",
  "meshes",
  "skins",
  "nodes",
  "scenes",
] as const;

type ListName = (typeof LISTS)[number];

const object = <E extends v.ObjectEntries>(entries: E) => v.object(entries, "an object");
const array = <S extends v.GenericSchema>(item: S) => v.array(item, "a list");
const list = <S extends v.GenericSchema>(item: S) => v.optional(array(item), []);
/** An object in which every entry is optional. */
const some = <E extends v.ObjectEntries>(entries: E) => v.partial(object(entries));
const oneOf = <const T extends (string | number)[]>(...values: T) =>
  v.picklist(values, `one of ${values.join(", ")}`);

const text = v.string("text");
const flag = v.boolean("true or false");
const FLOAT = "a number that fits in 32 bits";
const number = v.pipe(v.number("a number"), v.minValue(-3.5e38, FLOAT), v.maxValue(3.5e38, FLOAT));
const WHOLE = "a whole number from 0 up";
const whole = v.pipe(v.number(WHOLE), v.safeInteger(WHOLE), v.minValue(0, WHOLE));
const numbers = (count: number) => v.pipe(array(number), v.length(count, `${count} numbers`));
const byteOffset = v.optional(whole, 0);
// glTF 1.0 wrote a stride of 0 for "tightly packed", and some converters still do.
const byteStride = v.optional(
  v.pipe(
    whole,
    v.transform((stride) => stride || undefined),
  ),
);

const HEADER = object({
  asset: object({ version: v.pipe(v.union([text, number], "text"), v.transform(String)) }),
  extensionsUsed: list(text),
  extensionsRequired: list(text),
});

function schemaFor(countOf: (name: ListName) => number) {
  const index = (name: ListName) => {
    const count = countOf(name);
    return v.pipe(whole, v.ltValue(count, `the index of one of the ${count} ${name}`));
  };
  const view = { bufferView: index("bufferViews"), byteOffset };
  const attributes = v.record(text, index("accessors"), "an object");

  const accessor = object({
    bufferView: v.optional(index("bufferViews")),
    byteOffset,
    componentType: oneOf(5120, 5121, 5122, 5123, 5125, 5126),
    normalized: v.optional(flag),
    count: whole,
    type: oneOf("SCALAR", "VEC2", "VEC3", "VEC4", "MAT2", "MAT3", "MAT4"),
    sparse: v.optional(
      object({
        count: whole,
        indices: object({ ...view, componentType: oneOf(5121, 5123, 5125) }),
        values: object(view),
      }),
    ),
  });

  const transform = some({
    offset: numbers(2),
    rotation: number,
    scale: numbers(2),
    texCoord: whole,
  });
  const texture = object({
    index: index("textures"),
    ...some({
      texCoord: whole,
      scale: number,
      extensions: some({ KHR_texture_transform: transform }),
    }).entries,
  });
  const material = some({
    name: v.fallback(text, ""),
    pbrMetallicRoughness: some({
      baseColorFactor: numbers(4),
      baseColorTexture: texture,
      metallicFactor: number,
      roughnessFactor: number,
      metallicRoughnessTexture: texture,
    }),
    normalTexture: texture,
    emissiveFactor: numbers(3),
    emissiveTexture: texture,
    alphaMode: oneOf("OPAQUE", "MASK", "BLEND"),
    alphaCutoff: number,
    extensions: some({
      KHR_materials_emissive_strength: some({ emissiveStrength: number }),
      KHR_materials_ior: some({ ior: number }),
      KHR_materials_pbrSpecularGlossiness: some({
        diffuseFactor: numbers(4),
        diffuseTexture: texture,
        specularFactor: numbers(3),
        glossinessFactor: number,
        specularGlossinessTexture: texture,
      }),
      KHR_materials_specular: some({
        specularFactor: number,
        specularTexture: texture,
        specularColorFactor: numbers(3),
        specularColorTexture: texture,
      }),
      KHR_materials_transmission: some({
        transmissionFactor: number,
        transmissionTexture: texture,
      }),
      KHR_materials_unlit: some({}),
      KHR_materials_volume: some({
        thicknessFactor: number,
        attenuationDistance: number,
        attenuationColor: numbers(3),
      }),
    }),
  });

  const primitive = some({
    attributes,
    indices: index("accessors"),
    material: index("materials"),
    mode: oneOf(0, 1, 2, 3, 4, 5, 6),
    targets: array(attributes),
  });
  const node = some({
    children: array(index("nodes")),
    mesh: index("meshes"),
    skin: index("skins"),
    weights: array(number),
    matrix: numbers(16),
    translation: numbers(3),
    rotation: numbers(4),
    scale: numbers(3),
    extensions: some({ EXT_mesh_gpu_instancing: object({ attributes }) }),
  });

  return object({
    buffers: list(some({ uri: text })),
    bufferViews: list(
      object({ buffer: index("buffers"), byteOffset, byteLength: whole, byteStride }),
    ),
    accessors: list(accessor),
    images: list(some({ uri: text, bufferView: index("bufferViews") })),
    samplers: list(some({ magFilter: whole, wrapS: whole, wrapT: whole })),
    textures: list(some({ source: index("images"), sampler: index("samplers") })),
    materials: list(material),
    meshes: list(object({ primitives: list(primitive), weights: list(number) })),
    skins: list(
      object({
        joints: array(index("nodes")),
        inverseBindMatrices: v.optional(index("accessors")),
      }),
    ),
    nodes: list(node),
    scenes: list(object({ nodes: list(index("nodes")) })),
    scene: v.optional(index("scenes")),
  });
}

export type Header = v.InferOutput<typeof HEADER>;
export type Gltf = v.InferOutput<ReturnType<typeof schemaFor>>;

/** Read this first: with another version or extension, the rest follows other rules. */
export function headerOf(json: unknown): Header {
  const header = parsed(HEADER, json);
  if (!/^2(\.|$)/.test(header.asset.version)) throw wrongVersion(header.asset.version);
  return header;
}

export function gltfOf(json: unknown): Gltf {
  const countOf = (name: ListName): number => {
    const items = (json as Record<string, unknown>)[name];
    return Array.isArray(items) ? items.length : 0;
  };
  checkLimit(countOf("materials"), MAX_MATERIALS, "materials");
  for (const name of LISTS) checkLimit(countOf(name), MAX_ITEMS, name);

  const gltf = parsed(schemaFor(countOf), json);
  const primitives = gltf.meshes.flatMap((mesh) => mesh.primitives);
  checkLimit(primitives.length, MAX_ITEMS, "primitives");
  checkLimit(gltf.skins.flatMap(({ joints }) => joints).length, MAX_JOINTS, "joints");
  checkLimit(primitives.flatMap(({ targets = [] }) => targets).length, MAX_ITEMS, "morph targets");
  return gltf;
}

function parsed<S extends v.GenericSchema>(schema: S, json: unknown): v.InferOutput<S> {
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;

  const [{ path = [], input, message }] = result.issues;
  const steps = path.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  const place = steps.length > 0 ? quoted(steps.join("").slice(1)) : "the file";
  if (input === undefined) throw new FormatError(`${place} is missing`, EXPORT_AGAIN);
  const found = typeof input === "string" ? quoted(input) : String(input);
  const isPlain = typeof input !== "object" || input === null;
  throw new FormatError(
    `${place} should be ${message}${isPlain ? `, and is ${found}` : ""}`,
    EXPORT_AGAIN,
  );
}
