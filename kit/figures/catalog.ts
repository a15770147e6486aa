import { createRequire } from "node:module";
import { join } from "node:path";
import type { Figure, Tracer } from "../../chapters/common/figures/figure";
import { UsageError } from "../errors";
import { chaptersOf, type Chapter } from "../project/chapters";
import { filesIn } from "../project/files";
import { KIT, KIT_ROOT } from "../project/project";
import type { FigureCard, Values } from "./live";

/** By its path from the kit's root. It is the build or the source, whichever this file is. */
function exportsOf(path: string): Record<string, unknown> {
  return createRequire(__filename)(`../../${path.replace(/\.ts$/, "")}`);
}

let tracer: Tracer | undefined;

/** The kit's own. */
export function wholeTracer(): Tracer {
  return (tracer ??= tracerFrom(exportsOf));
}

/** Where the public API and another file export the same name, it is the public one. */
export function tracerFrom(load: (path: string) => object): Tracer {
  const library = load("src/index");
  const files = filesIn(join(KIT_ROOT, "src"), ".ts");
  const others = files.map((file) => load(`src/${file.replace(/\.ts$/, "")}`));
  return Object.assign({}, ...others, library) as Tracer;
}

/** By their files: the export `threeCases` of figures.ts or figures/*.ts is figures/three-cases.svg. */
export function figuresOf({ name, folder }: Chapter): Map<string, Figure> {
  const entries = filesIn(folder, ".ts")
    .filter((file) => /^figures[./]/.test(file))
    .flatMap((file) => Object.entries(exportsOf(`chapters/${name}/${file}`)))
    .filter((entry): entry is [string, Figure] => isFigure(entry[1]));
  const dashed = (key: string): string => key.replace(/[A-Z]/g, "-$&").toLowerCase();
  return new Map(entries.map(([key, figure]) => [`figures/${dashed(key)}.svg`, figure]));
}

/** The kit's figures for the chapter with this folder's name, which may be a workspace's. */
export function figureCardsOf(name: string): FigureCard[] {
  return [...figuresIn(name)].map(([file, { alt, parameters }]) => ({
    figure: `chapters/${name}/${file}`,
    alt,
    parameters,
  }));
}

/** By the path of its SVG file from the course's root. */
export function figureAt(path: string): { figure: Figure; chapter: number } {
  const [, name = "", file = ""] = /^chapters\/([^/]+)\/(.+)$/.exec(path) ?? [];
  const figure = figuresIn(name).get(file);
  if (!figure) throw new UsageError(`There is no figure ${JSON.stringify(path)}.`);
  return { figure, chapter: parseInt(name, 10) };
}

/** The nearest values that the figure is made for. */
export function withinRanges({ parameters }: Figure, values: Values): Values {
  const entries = Object.entries(parameters).map(([name, { value, min, max, step }]) => {
    const wanted = Math.min(Math.max(values[name] ?? value, min), max);
    const stepped = step ? min + step * Math.round((wanted - min) / step) : wanted;
    // Steps of 0.1 leave rounding errors, which a label would show.
    return [name, step ? Number(stepped.toFixed(9)) : wanted];
  });
  return Object.fromEntries(entries);
}

const known = new Map<string, Map<string, Figure>>();

function figuresIn(name: string): Map<string, Figure> {
  const chapter = known.has(name) ? undefined : chaptersOf(KIT).find((each) => each.name === name);
  if (chapter) known.set(name, figuresOf(chapter));
  return known.get(name) ?? new Map();
}

function isFigure(value: unknown): boolean {
  return typeof value === "object" && value !== null && "alt" in value && "draw" in value;
}
