import { describe, it } from "node:test";
import { expect } from "chai";
import { referenceTracer } from "../kit/exercises/catalog";
import { originalFiles, originalsIn, originalSources } from "../kit/migration/format-1";
import { MOVED_FILES } from "../kit/migration/moved-files";
import {
  METHODS_TO_FUNCTIONS,
  MOVED_NAMES,
  RETIRED_CODE,
  RETIRED_EXERCISES,
} from "../kit/migration/moved-names";
import {
  declarationAt,
  exists,
  isExported,
  keyOf,
  kitText,
  newPlaceOf,
  placeOf,
} from "../kit/migration/places";
import { SPLIT_CLASSES } from "../kit/migration/split-classes";

const ORIGINALS = originalSources().flatMap((file) => [...originalsIn(file).values()]);
const RETIRED = [...RETIRED_EXERCISES, ...RETIRED_CODE];
const keysOf = (originals) => originals.map(({ key }) => key);

describe("the migration's tables", () => {
  const current = ORIGINALS.filter(({ key }) => !RETIRED.includes(key));

  it("lead from every export of format 1 to an export of this kit", () => {
    const exported = current.filter(({ node }) => isExported(node));
    expect(exported).to.have.length.above(600);
    const lost = exported.filter(({ key }) => {
      const now = declarationAt(newPlaceOf(key));
      return !now || !isExported(now.node);
    });
    expect(keysOf(lost)).to.deep.equal([]);
  });

  it("lead from every public member to one that exists", () => {
    const members = current.filter(({ key, node }) => {
      const { file, name } = placeOf(key);
      const [owner, member] = name.split(".");
      const isPublic = !/^private /.test(node.getText()) && member !== "constructor";
      return member && isPublic && isExported(originalsIn(file).get(owner).node);
    });
    expect(members).to.have.length.above(900);
    expect(keysOf(members.filter(({ key }) => !exists(newPlaceOf(key))))).to.deep.equal([]);
  });

  it("lead from every exercise to one of the same chapter", () => {
    const chapters = new Map(
      referenceTracer().exercises.map(({ file, name, chapter }) => [
        `src/${file}#${name}`,
        chapter,
      ]),
    );
    const astray = current.filter(
      ({ key, exercise }) => exercise && chapters.get(keyOf(newPlaceOf(key))) !== exercise.chapter,
    );
    expect(keysOf(astray)).to.deep.equal([]);
  });

  it("name nothing that format 1 lacked, or that this kit lacks", () => {
    const tables = [MOVED_NAMES, METHODS_TO_FUNCTIONS, SPLIT_CLASSES];
    const owners = [...tables.flatMap(Object.keys), ...RETIRED].map((key) =>
      key.replace(/\.\w+$/, ""),
    );
    expect(
      owners.filter((key) => !originalsIn(placeOf(key).file).has(placeOf(key).name)),
    ).to.deep.equal([]);
    expect(Object.keys(MOVED_FILES).filter((file) => !originalFiles().has(file))).to.deep.equal([]);
    expect(Object.values(MOVED_FILES).filter((file) => !kitText(file))).to.deep.equal([]);
    const subclasses = Object.values(SPLIT_CLASSES).flat();
    expect(subclasses.filter((key) => !exists(placeOf(key)))).to.deep.equal([]);
  });
});
