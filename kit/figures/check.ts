import { existsSync } from "node:fs";
import { join } from "node:path";
import { drawFigure, panelsOf, type Figure } from "../../chapters/common/figures/figure";
import { spaced } from "../../chapters/common/figures/numbers";
import type { Chapter } from "../project/chapters";
import { filesIn, readText } from "../project/files";
import { figuresOf, wholeTracer } from "./catalog";

/** What is wrong with a chapter's figures, a line for each fault. */
export function figureFaults(chapter: Chapter): string[] {
  const figures = figuresOf(chapter);
  const lesson = readText(chapter.lesson);
  const faults = [...figures].flatMap(([file, figure]) => {
    const { svg, crowding } = drawFigure(figure, wholeTracer());
    const path = join(chapter.folder, file);
    const isFresh = existsSync(path) && readText(path) === svg;
    return [
      ...crowding,
      ...rangeFaults(figure),
      ...handleFaults(figure),
      ...(isFresh ? [] : [`it is stale: npm run figures -- ${chapter.number}`]),
      ...(lesson.includes(imageOf(file, figure)) ? [] : ["the lesson lacks it, or its alt text"]),
    ].map((fault) => `${file}: ${fault}`);
  });
  const strays = filesIn(chapter.folder, ".svg").filter((file) => !figures.has(file));
  return [...faults, ...strays.map((file) => `${file}: no figure draws it`)];
}

export function imageOf(file: string, { alt }: Figure): string {
  return `![${alt}](${file})`;
}

/** A handle that left its panel could not be dragged back. */
function handleFaults(figure: Figure): string[] {
  return panelsOf(figure, wholeTracer()).flatMap(({ handles, width, height }) =>
    handles.flatMap(({ names, pixelAt }) => {
      const ranges = names.map((name) => figure.parameters[name]);
      if (!ranges.every(Boolean)) return [`the handle for ${names} names no parameter`];
      const [firsts, seconds = [0]] = ranges.map(({ min, max }) => spaced(min, max, 9));
      const places = firsts.flatMap((first) => seconds.map((second) => pixelAt([first, second])));
      const isInside = places.every(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height);
      return isInside ? [] : [`the handle for ${names} leaves its panel`];
    }),
  );
}

/** Tries each parameter at its usual value and at both ends of its range. */
function rangeFaults(figure: Figure): string[] {
  const parameters = Object.entries(figure.parameters);
  const trials = parameters.flatMap(([name, { min, max }]) => [{ [name]: min }, { [name]: max }]);
  const failures = [{}, ...trials].flatMap((values) => {
    const when = `with ${JSON.stringify(values)}`;
    try {
      const { svg } = drawFigure(figure, wholeTracer(), values);
      return /NaN|Infinity/.test(svg.match(/="[^"]*"/g)?.join() ?? "")
        ? [`${when}, a number is not finite`]
        : [];
    } catch (error) {
      return [`${when}, it throws ${error}`];
    }
  });
  const outside = parameters.filter(([, { value, min, max }]) => value < min || value > max);
  return [...failures, ...outside.map(([name]) => `${name} is outside its range`)];
}
