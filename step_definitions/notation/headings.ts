// Python's behave and .NET's SpecFlow take a table's first row for its heading, so their users add
// one. It is passed over only if it cannot be meant as data: a mistyped row is still an error.
import { isKnownName } from "./evaluate";
import { isLikeProperty } from "./properties";
import type { Scope } from "./scope";

type Table = string[][];

const LABEL = /^(\p{L}[\p{L}\d_ -]*)?$/u;

/** The rows of a square matrix, which may stand under names or under 0, 1, 2 and so on. */
export function matrixRows(table: Table, scope: Scope): Table {
  const [first, ...rest] = table;
  if (rest.length !== first.length) return table;

  const isNumbered = first.every((cell, column) => cell === String(column));
  const isNamed =
    first.every((cell) => LABEL.test(cell)) && !first.every((cell) => isKnownName(cell, scope));
  return isNumbered || isNamed ? rest : table;
}

/** The rows that each give a property of `object` and its value. */
export function propertyRows(table: Table, object: unknown, scope: Scope): Table {
  const [first, ...rest] = table;
  if (rest.length === 0 || first.length !== 2 || !first.every((cell) => LABEL.test(cell))) {
    return table;
  }

  const [hasProperty, hasValue] = [isLikeProperty(object, first[0]), isKnownName(first[1], scope)];
  const isData = /^val(ue)?s?$/i.test(first[1]) ? hasProperty && hasValue : hasProperty || hasValue;
  return isData ? table : rest;
}
