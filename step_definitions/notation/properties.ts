import { nearest } from "../../runtime/formats/nearest";
import { respelt } from "../../runtime/formats/spelling";
import { ObjFile } from "../../src/obj/obj-file";
import { World } from "../../src/scene/world";
import { Group } from "../../src/shapes/group";
import { OLD_PROPERTIES } from "../vocabulary/deprecated";
import { NotationError, unknownName } from "./errors";
import { LIGHT } from "./kinds";
import { adopt, isOwn, ownFields } from "./own-values";
import { isRecord, nameOfKind, show } from "./show";
import { checked } from "./signatures";

/** The properties that make up a value: two objects that agree in these are equal. */
const DEFINING = `
  x y z w red green blue width height origin direction min max t object u v
  transform material casts_shadow minimum maximum closed p1 p2 p3 e1 e2 normal n1 n2 n3
  operation children color ambient diffuse specular shininess reflective transparency
  refractive_index pattern a b position intensity objects lights hsize vsize field_of_view
  corner uvec vvec usteps vsteps angle inner_angle bump sky uvs aperture focal_distance
  major_radius minor_radius emission model metal roughness distribution attenuation absorption gloss abbe
  one_sided fog weight density pdf is_transmission`;

/** Parents, caches and whatever else follows from the rest. */
const DERIVED = `
  parent left right solid saved_ray size point eyev normalv inside over_point under_point reflectv
  pixel_size half_width half_height default_group tmin tmax vertex hit from to brute_force inner
  samples jitter_by before after mirrored transmitted ray throughput bounces medium radiance bsdf
  distance film t_min t_max xs`;

// A property scenario asks for the same few names many thousands of times.
const inCamelCase = new Map<string, string>();

const DEFINING_NAMES = DEFINING.trim().split(/\s+/);
const FIELD_NAMES = [...DEFINING_NAMES, ...DERIVED.trim().split(/\s+/)];
const DEFINING_KEYS = DEFINING_NAMES.map(camelCase);

/** A list that an OBJ file numbers from 1. */
export class CountedFromOne {
  constructor(readonly items: readonly unknown[]) {}
}

/** The items of a list or a group. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (value instanceof Group) return value.children;
  if (value instanceof CountedFromOne) return value.items;
  return Array.isArray(value) ? value : undefined;
}

export function definingProperties(object: object): string[] {
  if (isRecord(object)) return Object.keys(object);
  const names = DEFINING_NAMES.filter((_, index) => DEFINING_KEYS[index] in object);
  return isOwn(object) ? [...new Set([...names, ...ownFields(object)])] : names;
}

/** Reads a field without asking whether the notation has it. */
export function fieldOf(object: object, name: string): unknown {
  const value: unknown = Reflect.get(object, keyOf(object, name));
  return isOwn(object) ? adopt(value) : value;
}

/** The tracer's fields are in camel case. The learner's may be in either. */
export function keyOf(object: object, name: string): string {
  return isOwn(object) && name in object ? name : camelCase(name);
}

export function getProperty(owner: unknown, written: string): unknown {
  const name = propertyNamed(owner, written);
  const special = specialProperties(owner);
  return Object.hasOwn(special, name) ? special[name] : fieldOf(owner as object, name);
}

export function setProperty(owner: unknown, written: string, value: unknown): void {
  const name = propertyNamed(owner, written);
  if (owner instanceof World && name === "light") {
    owner.lights[0] = checked(LIGHT, value);
    return;
  }
  const object = owner as object;
  if (!isField(object, name) || !Reflect.set(object, keyOf(object, name), value)) {
    throw new NotationError(`The property "${name}" of ${show(owner)} cannot be set.`);
  }
}

/** Whether the name is one of the owner's properties, or looks like a mistyping of one. */
export function isLikeProperty(owner: unknown, name: string): boolean {
  if (!isObject(owner)) return false;
  return isField(owner, currentName(owner, name)) || nearest(name, propertiesOf(owner)).length > 0;
}

/** Those that are not simply a field of the tracer's with its name in camel case. */
function specialProperties(owner: unknown): Record<string, unknown> {
  if (owner instanceof World) return { light: owner.lights[0] };
  if (owner instanceof ObjFile) {
    const { vertices, normals } = owner;
    return { vertices: new CountedFromOne(vertices), normals: new CountedFromOne(normals) };
  }
  const items = itemsOf(owner);
  return items ? { count: items.length } : {};
}

/** The notation's name for a property, which may be written in camel case or by an old name. */
function propertyNamed(owner: unknown, written: string): string {
  if (typeof owner === "function") {
    const advice = `Call it with brackets: ${owner.name}(…).`;
    throw new NotationError(`The function ${owner.name} has no "${written}". ${advice}`);
  }
  if (!isObject(owner)) {
    throw new TypeError(`Expected something with a "${written}", but got ${show(owner)}.`);
  }
  if (Object.hasOwn(specialProperties(owner), written)) return written;
  const current = currentName(owner, written);
  if (isField(owner, current)) return current;

  const names = propertiesOf(owner);
  const name = respelt(written, names) ?? respelt(written, isRecord(owner) ? FIELD_NAMES : []);
  if (name) return name;
  throw unknownName(`${nameOfKind(owner)} property`, written, names);
}

function isField(owner: object, name: string): boolean {
  // A plain record may leave out an optional field.
  if (FIELD_NAMES.includes(name) && (camelCase(name) in owner || isRecord(owner))) return true;
  if (isRecord(owner) && Object.hasOwn(owner, camelCase(name))) return true;
  return isOwn(owner) && keyOf(owner, name) in owner;
}

function propertiesOf(owner: object): string[] {
  const known = FIELD_NAMES.filter((field) => camelCase(field) in owner);
  const own = isOwn(owner) ? ownFields(owner) : [];
  return [...known, ...own, ...Object.keys(specialProperties(owner))];
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function currentName(owner: unknown, name: string): string {
  const renamed = OLD_PROPERTIES.get(name);
  return renamed && camelCase(renamed) in Object(owner) ? renamed : name;
}

function camelCase(name: string): string {
  let known = inCamelCase.get(name);
  if (known === undefined) {
    known = name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
    inCamelCase.set(name, known);
  }
  return known;
}
