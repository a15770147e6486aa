import { expect } from "chai";

const numbersOf = (value) => (typeof value === "number" ? [value] : Object.values<number>(value));

/** For numbers, and for lists, tuples and colours of them. */
export function expectClose(actual, expected, within = 1e-6) {
  const [ours, theirs] = [numbersOf(actual), numbersOf(expected)];
  const both = `${ours} against ${theirs}`;
  expect(ours.length, both).to.equal(theirs.length);
  ours.forEach((number, i) => expect(number, both).to.be.closeTo(theirs[i], within));
}
