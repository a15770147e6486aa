import { createRequire } from "node:module";
import { join } from "node:path";
import { it } from "node:test";
import { expect } from "chai";
import { allowSwapping, slotOf } from "../../kit/diagnosis/slots";
import { referenceTracer } from "../../kit/exercises/catalog";
import { courseSubject } from "../../kit/pictures/subject";
import { coursePicture } from "../../kit/tasks/load-picture";
import { ROOT } from "../support/run";
import { CHAPTERS, stepsWithPictures } from "../support/tracer";

/** Why no picture of a chapter or a step depends on these exercises. */
const IN_NO_PICTURE = {
  "Drawing never asks whether two matrices are equal": ["Matrix.equals"],
};

/** Their own chapter's pictures do without these, and a later one needs them. */
const ONLY_IN_LATER_PICTURES = ["Tuple.negate", "Matrix.identity"];

const code = join(ROOT, "dist");
allowSwapping(code);
const load = (path) => createRequire(join(code, "index.js"))(`./${path}`);
const { exercises } = referenceTracer();

// The finished tracer, with every call of an exercise noted, and with one exercise spoilt at will.
const called = new Set<string>();
let spoilt;
for (const { file, name } of exercises) {
  const { original, set } = slotOf(code, file, name);
  set(function (...args) {
    called.add(name);
    if (name === spoilt) throw new Error(`${name} is spoilt`);
    return original.apply(this, args);
  });
}

/** A small copy of a chapter's or a step's picture file, drawn and encoded as the command does it. */
function draw(owner) {
  const picture = coursePicture(courseSubject(owner).source, load);
  if (picture.kind === "text") return picture.write();

  const [width, height] = [96, 54];
  let canvas = new (load("src/image/canvas").Canvas)(width, height);
  if (picture.kind === "drawing") {
    picture.draw(canvas);
  } else if (picture.kind === "painting") {
    const paint = picture.painter(width, height);
    for (let i = 0; i < width * height; i++) {
      const [x, y] = [i % width, Math.floor(i / width)];
      canvas.writePixel(x, y, paint(x, y));
    }
  } else {
    const { camera, world } = picture.build(width, height);
    canvas = load("runtime/rendering/render").render(camera, world);
  }
  return load("runtime/formats/image-files").encodeImage(canvas, ".ppm", {});
}

const callsByChapter = new Map(
  CHAPTERS.map((chapter) => {
    called.clear();
    for (const owner of [...stepsWithPictures(chapter), chapter]) draw(owner);
    return [chapter.number, new Set(called)];
  }),
);
const isInAnyPicture = ({ name }) => [...callsByChapter.values()].some((calls) => calls.has(name));
const namesOf = (list) => list.map(({ name }) => name);

it("every exercise draws some picture, or is listed with the reason why not", () => {
  const unused = exercises.filter((exercise) => !isInAnyPicture(exercise));
  expect(namesOf(unused)).to.have.members(Object.values(IN_NO_PICTURE).flat());
});

it("a chapter's picture is drawn by that chapter's exercises, when all later ones are solved too", () => {
  const later = exercises.filter(
    (exercise) =>
      isInAnyPicture(exercise) && !callsByChapter.get(exercise.chapter).has(exercise.name),
  );
  expect(namesOf(later)).to.have.members(ONLY_IN_LATER_PICTURES);
});

it("nothing stands in for the book's intersections and render in the book's pictures", () => {
  const cases = {
    8: "Sphere.localIntersect",
    9: "Plane.localIntersect",
    12: "Cube.localIntersect",
    7: "render",
  };
  for (const [number, name] of Object.entries(cases)) {
    spoilt = name;
    expect(() => draw(CHAPTERS[Number(number) - 1])).to.throw(`${name} is spoilt`);
  }
  spoilt = undefined;
});
