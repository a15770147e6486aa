// Given in chapter 15.
import { FormatError } from "../../runtime/support/format-error";
import { numberIn } from "../../runtime/support/statements";
import type { Point, Vector } from "../math/tuple";
import { Group } from "../shapes/group";

/** What has been read from an OBJ file so far. */
export class ObjFile {
  /** The file's vertex 1 is at index 0. */
  readonly vertices: Point[] = [];
  /** The file's normal 1 is at index 0. */
  readonly normals: Vector[] = [];
  /** The faces that are in no named group. */
  readonly defaultGroup = new Group();
  readonly namedGroups = new Map<string, Group>();
  /** Where the next face goes. */
  currentGroup = this.defaultGroup;
  /** How many lines were not understood. Comments and blank lines do not count. */
  ignoredLines = 0;

  /** Makes the group of this name the current one. A name may come up again, or be empty. */
  startGroup(name: string): void {
    if (name !== "" && !this.namedGroups.has(name)) this.namedGroups.set(name, new Group());
    this.currentGroup = this.namedGroups.get(name) ?? this.defaultGroup;
  }
}

/** The first three of `fields` as numbers. Throws if they are missing or are something else. */
export function threeNumbers(fields: readonly string[]): [number, number, number] {
  if (fields.length < 3) {
    throw new FormatError("three numbers are needed", "Write x, y and z, with spaces between.");
  }
  return [numberIn(fields[0]), numberIn(fields[1]), numberIn(fields[2])];
}

/** The item that an index in the file names: 1 is the first, and -1 is the latest. */
export function lookUp<T>(items: readonly T[], field: string, what: string): T {
  const index = numberIn(field);
  const item: T | undefined = items[index < 0 ? items.length + index : index - 1];
  if (item !== undefined) return item;
  throw noSuchItem(what, index, items.length);
}

export function noSuchItem(what: string, index: number, count: number): FormatError {
  const advice = `They are counted from 1, and there are ${count}.`;
  return new FormatError(`there is no ${what} ${index}`, advice);
}
