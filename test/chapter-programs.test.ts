import { join, posix } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { filesIn, readText } from "../kit/project/files";
import { findChapterProject } from "../kit/user-code/chapter-projects";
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

describe("a project's name", () => {
  it("is its chapter, its subject, or its file", () => {
    const names = ["project 4", "Project-04", "project4", "4", "clock", "04-clock", "04-clock.ts"];
    for (const name of [...names, "projects/04-clock.ts", ".\\projects\\04-clock.ts"])
      expect(findChapterProject(name).path, name).to.equal("projects/04-clock.ts");
  });

  it("is told from an exercise's, and from a mistake", () => {
    for (const name of ["reflect", "Tuple.cross", "projection"])
      expect(findChapterProject(name)).to.equal(undefined);
    expect(() => findChapterProject("project 99")).to.throw("There is no chapter");
    expect(() => findChapterProject("projects/04-clok.ts")).to.throw("04-clock");
    expect(() => findChapterProject("project")).to.throw('such as "project 4"');
  });
});
