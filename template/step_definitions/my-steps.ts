// Your own functions and steps, for your own scenarios in features/. Every .ts or .js file in this
// folder is loaded, and `rtc-kit update` leaves them alone. To try these, remove the comment marks.
// More in node_modules/rtc-kit/docs/notation.md.

// import { Then } from "@cucumber/cucumber";
// import { expect } from "chai";
// import type { Tuple } from "../src";
// import { defineFunction, getVariable } from "./notation";
//
// // For a step such as: Then average(2, 4) = 3
// defineFunction("average", (a: number, b: number) => (a + b) / 2);
//
// // For a step such as: Then v has unit length
// Then("{word} has unit length", (name: string) => {
//   expect(getVariable<Tuple>(name).magnitude()).to.be.closeTo(1, 0.0001);
// });
