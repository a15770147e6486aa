import { figureCardsOf } from "../../kit/figures/catalog";
import type { Drawing } from "../../kit/figures/live";
import { FigureSession } from "../../kit/figures/session";
import { CHAPTERS } from "./tracer";

export const FIGURES = CHAPTERS.flatMap(({ name }) => figureCardsOf(name)).map(
  (card) => card.figure,
);

/** The path of a figure such as "6/reflection". */
export function figureNamed(short) {
  const [chapter, name] = short.split("/");
  return `chapters/${CHAPTERS[chapter - 1].name}/figures/${name}.svg`;
}

/** What a build makes of each order, which may be just a figure's path. No figure may come twice. */
export function drawingsOf(build, orders): Promise<Drawing[]> {
  const wanted = orders.map((each) => (each.figure ? each : { figure: each, values: {} }));
  const drawings = new Map();
  let session;
  return new Promise<Drawing[]>((resolve, onError) => {
    const onDrawing = (drawing) => {
      drawings.set(drawing.figure, drawing);
      if (drawings.size === wanted.length)
        resolve(wanted.map(({ figure }) => drawings.get(figure)));
    };
    session = new FigureSession(build.project, () => build, { onDrawing, onError });
    for (const order of wanted) session.order(order);
  }).finally(() => session.stop());
}
