import { join, posix } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { filesIn, readText } from "../kit/project/files";
import { relativeImportsIn } from "../kit/user-code/imports";
import { ROOT } from "./support/run";

const PROGRAM = /^chapters\/\d\d-[^/]+\/(picture|steps\/\d+|project\/[^/]+)\.ts$/;

const files = filesIn(join(ROOT, "chapters"), ".ts").map((file) => `chapters/${file}`);
const importsOf = (file) =>
  relativeImportsIn(readText(join(ROOT, file))).map(
    (specifier) => `${posix.join(posix.dirname(file), specifier)}.ts`,
  );

describe("the programs of pictures, steps and projects", () => {
  it("import no other program, and nothing of another chapter's, directly or not", () => {
    const faults = [];
    for (const program of files.filter((file) => PROGRAM.test(file))) {
      const used = new Set([program]);
      for (const file of used)
        for (const each of importsOf(file)) if (files.includes(each)) used.add(each);
      used.delete(program);

      const allowed = ["common", program.split("/")[1]];
      for (const file of used) {
        if (PROGRAM.test(file) || !allowed.includes(file.split("/")[1]))
          faults.push(`${program} uses ${file}`);
      }
    }
    expect(faults).to.deep.equal([]);
  });
});
