import { FormatError, spelled } from "../support/format-error";
import { MAX_CORNERS } from "./mesh-builder";
import type { PlyBody } from "./ply-body";
import { EXPORT_AGAIN, type Element, type Property } from "./ply-header";

// The longest list of a face has a u and a v for each corner.
const MAX_LIST_LENGTH = 2 * MAX_CORNERS;

/** Reads the records of one element, such as its vertices, one at a time. */
export class Records {
  /** The latest record's numbers and lists, each at the index of its property. */
  readonly numbers: Float64Array;
  readonly lists: (number[] | undefined)[] = [];
  /** Takes the items of a list that is too long to keep, one by one. */
  stream?: { readonly property: number; take(item: number): void };

  constructor(readonly element: Element) {
    this.numbers = new Float64Array(element.properties.length);
  }

  /** The index of the number that has one of these names, or -1. */
  number(...names: string[]): number {
    return this.indexOf(names, false);
  }

  /** The same for a list. Only a list that has been asked for is kept. */
  list(...names: string[]): number {
    const index = this.indexOf(names, true);
    if (index >= 0) this.lists[index] = [];
    return index;
  }

  /** The indices of the first of these sets of names that is all there, such as "nx ny nz". */
  numbersNamed(...sets: string[]): number[] | undefined {
    return sets
      .map((names) => names.split(" ").map((name) => this.number(name)))
      .find((indices) => !indices.includes(-1));
  }

  /** Calls `visit` after each record. An error says which one it was. */
  forEach(body: PlyBody, visit: () => void): void {
    const { name, count, properties } = this.element;
    if (properties.length === 0) return;
    let record = 0;
    try {
      for (; record < count; record++) {
        for (let index = 0; index < properties.length; index++) {
          const property = properties[index];
          if (property.countType)
            this.readList(body, body.next(property.countType), property, index);
          else this.numbers[index] = body.next(property.type);
        }
        body.endRecord();
        visit();
      }
    } catch (error) {
      if (!(error instanceof FormatError) || error.place.file) throw error;
      const which = `${name.replace(/\P{L}/gu, "_").slice(0, 40)} ${spelled(record + 1)} of ${spelled(count)}`;
      throw new FormatError(`at ${which}, ${error.reason}`, error.advice, { line: body.line });
    }
  }

  private readList(body: PlyBody, length: number, { type }: Property, index: number): void {
    const stream = this.stream?.property === index ? this.stream : undefined;
    const list = stream ? undefined : this.lists[index];
    if (!Number.isInteger(length) || length < 0) {
      throw new FormatError(`a list cannot have ${length} items`, EXPORT_AGAIN);
    }
    if (list && length > MAX_LIST_LENGTH) {
      const reason = `a list of ${spelled(length)} items is beyond the limit of ${spelled(MAX_CORNERS)} corners`;
      throw new FormatError(reason, "Export the model as triangles.");
    }
    if (list && list.length !== length) list.length = length;
    for (let item = 0; item < length; item++) {
      const value = body.next(type);
      if (list) list[item] = value;
      else stream?.take(value);
    }
  }

  private indexOf(names: readonly string[], isList: boolean): number {
    return this.element.properties.findIndex(
      ({ name, countType }) => names.includes(name) && Boolean(countType) === isList,
    );
  }
}
