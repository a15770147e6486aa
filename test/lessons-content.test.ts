import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { drawFigure } from "../chapters/common/figures/figure";
import { panel } from "../chapters/common/figures";
import { wholeTracer } from "../kit/figures/catalog";
import { figureFaults } from "../kit/figures/check";
import { filesIn, readText } from "../kit/project/files";
import { KIT_ROOT } from "../kit/project/project";
import { anchorOf } from "../kit/studio/lesson";
import { scenariosIn } from "../kit/progress/scenarios";
import { withoutStricterScenarios } from "../kit/workspace/stricter-scenarios";
import { folderWith } from "./support/run";
import { courseFiles } from "../kit/workspace/course-files";
import { CHOSEN, proseOf, sectionsOf } from "./support/lessons";
import { exampleFaults } from "./support/worked-examples";

const GLOSSARY = join(KIT_ROOT, "chapters", "GLOSSARY.md");

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const linksIn = (file) => all(proseOf(readText(file)), /\]\(([^)\s]+)\)/g);
const expectNone = (faults) => expect(faults.length, `\n${faults.join("\n")}\n`).to.equal(0);

/** Bold marks a term where it is explained, unless it ends as a sentence does. */
const termsIn = (text) =>
  all(proseOf(text), /\*\*([^*]+)\*\*/g)
    .filter((term) => !/[.:?!]$/.test(term))
    .map((term) => term.toLowerCase().replace(/\s+/g, " "));

function brokenLinks(file) {
  return linksIn(file).filter((link) => {
    if (/^https?:/.test(link)) return false;
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(file), path) : file;
    if (!existsSync(target)) return true;
    return (
      anchor &&
      !all(readText(target), /^#+ (.*)/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  });
}

for (const chapter of CHOSEN) {
  const text = readText(chapter.lesson);
  const steps = sectionsOf(text).filter((section) => section.startsWith("## Step"));

  describe(`the lesson of chapter ${chapter.number}`, () => {
    it("has links and images that exist", () => expectNone(brokenLinks(chapter.lesson)));
    it("has fresh, legible figures", () => expectNone(figureFaults(chapter)));
    it("has the tracer's numbers", () => expectNone(sectionsOf(text).flatMap(exampleFaults)));

    it("shows every picture in its folder", () => {
      const links = linksIn(chapter.lesson);
      expectNone(filesIn(chapter.folder, ".png").filter((file) => !links.includes(file)));
    });

    it("has a section for each feature file, and then the closing ones", () => {
      const folder = join(KIT_ROOT, "features", chapter.name);
      const files = filesIn(folder, ".feature").sort((a, b) => parseInt(a) - parseInt(b));
      const headings = files.map((file, index) => {
        const [title] = all(readText(join(folder, file)), /^Feature: (.*)/gm);
        return `Step ${chapter.number}.${index + 1}: ${title}`;
      });
      expect(all(text, /^## (Step.*|Project(?=: )|Questions$|Further reading$)/gm)).to.deep.equal([
        ...headings,
        ...["Project", "Questions", "Further reading"],
      ]);
    });

    it("has two figures or more, and a worked example in every step", () => {
      expect(filesIn(chapter.folder, ".svg").length).to.be.at.least(2);
      const bare = steps.filter((step) => !step.includes("**Worked example"));
      expectNone(bare.map((step) => step.split("\n")[0]));
    });

    it("has each of its bold terms in the glossary, once", () => {
      const glossary = termsIn(readText(GLOSSARY));
      const entries = (term) =>
        glossary.filter((entry) => [entry, `${entry}s`, `${entry}es`].includes(term)).length;
      const wrong = termsIn(text).filter((term) => entries(term) !== 1);
      expectNone(wrong.map((term) => `"${term}" has ${entries(term)} entries`));
    });
  });
}

it("the glossary's links exist", () => expectNone(brokenLinks(GLOSSARY)));

it("a workspace gets the figures and the glossary, but not the code that draws figures", () => {
  const paths = [...courseFiles().keys()];
  expect(paths).to.include("chapters/GLOSSARY.md");
  expect(paths).to.include("chapters/05-rays-and-spheres/figures/three-cases.svg");
  expectNone(paths.filter((path) => /figures.*\.ts$/.test(path)));
});

it("an updated workspace lacks the stricter scenarios of its finished chapters, and no other", () => {
  const namesIn = (course) =>
    scenariosIn(join(folderWith(Object.fromEntries(course)), "features")).map(
      ({ chapter, name, tags, steps }) => [
        chapter,
        name,
        tags.includes("@stricter") || tags.includes("@property"),
        steps.length,
      ],
    );
  const features = new Map([...courseFiles()].filter(([path]) => path.endsWith(".feature")));
  const whole = namesIn(features);
  const kept = whole.filter(([chapter, , isStricter]) => !isStricter || chapter >= 23);
  expect(kept.length).to.be.below(whole.length);
  expect(namesIn(withoutStricterScenarios(features, 23))).to.deep.equal(kept);
});

describe("the checks of lessons", () => {
  const example = (shown, check) =>
    exampleFaults(`**Worked example.** ${shown}\n<!-- check\n${check}\n-->`);
  const check = "magnitude(vector(3, -4, 0)) = 5\nsqrt(5) ≈ 2.24";

  it("notice a wrong number, in the text or in its check", () => {
    expectNone(example("(3, -4, 0) is 5 long, and its root is 2.24.", check));
    expect(example("(3, -4, 0) is 4 long: 2.24", check)[0]).to.include("lacks the result 5");
    expect(example("(3, -4, 0) is -5 long: 2.24", check)[0]).to.include("lacks the result 5");
    expect(example("(3, -7, 0) is 5 long: 2.24", check)[0]).to.include("the text has -7");
    expect(example("6", "magnitude(vector(3, -4, 0)) = 6")[0]).to.include("expected");
    expect(example("2.23", "sqrt(5) ≈ 2.23")[0]).to.include("got 2.236");
    expect(exampleFaults("**Worked example.** 5")[0]).to.include("no <!-- check");
  });

  it("notice labels that overlap or leave their panel", () => {
    const draw = () => {
      const view = panel({ x: [0, 10], y: [0, 2] });
      view.label([5, 1], "one");
      view.label([5.2, 1.1], "$t_2$");
      view.label([9.9, 1], "<three>");
      return view;
    };
    const { svg, crowding } = drawFigure({ alt: "", parameters: {}, draw }, wholeTracer());
    expect(crowding).to.deep.equal([
      'the labels "one" and "$t_2$" overlap',
      'the label "<three>" leaves its panel',
    ]);
    expect(svg).not.to.include("<three>");
  });
});
