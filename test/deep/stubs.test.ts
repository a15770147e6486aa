import { it } from "node:test";
import { expect } from "chai";
import { stageAt } from "../../kit/exercises/stage";
import { CHOSEN_CHAPTERS } from "../support/tracer";
import { typeErrorsIn } from "../support/types";

for (const { number } of CHOSEN_CHAPTERS) {
  it(`the tracer type-checks with chapter ${number} and later ones unwritten`, () => {
    expect(typeErrorsIn(stageAt(number))).to.equal("");
  });
}
