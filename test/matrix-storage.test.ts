import { it } from "node:test";
import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";
import { expect } from "chai";
import { deserialise, serialise } from "../runtime/parallel/serialise";
import { identity, scaling } from "../src";

// Any other kind of array gives the same pixels, and makes a render up to a fifth slower.
it("V8 stores a matrix's cells as doubles, on every thread", () => {
  setFlagsFromString("--allow-natives-syntax");
  const holdsDoubles = runInThisContext("(array) => %HasDoubleElements(array)");
  expect(holdsDoubles([1, 2])).to.equal(false);
  for (const matrix of [identity(), scaling(0.5, 2, 3).inverse()]) {
    expect(holdsDoubles(matrix.cells)).to.equal(true);
    expect(holdsDoubles(deserialise(serialise(matrix)).cells)).to.equal(true);
  }
});
