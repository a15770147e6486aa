// How many updates a second does a lesson's figure give while one of its sliders is dragged?
import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { WebSocket } from "ws";
import { spaced } from "../chapters/common/figures/numbers";
import { figureCardsOf } from "../kit/figures/catalog";
import type { Drawing, FigureCard } from "../kit/figures/live";
import { temporaryFolder } from "../kit/project/build";
import { chaptersOf } from "../kit/project/chapters";
import { readText } from "../kit/project/files";
import { KIT } from "../kit/project/project";
import { replaced } from "../kit/references/mistakes";
import { SOCKET_PATH, type Events, type Notice } from "../kit/studio/protocol";
import { serve } from "../kit/studio/server";
import { Studio } from "../kit/studio/studio";
import { createWorkspace } from "../kit/workspace/create";
import { median } from "./timing";

const UPDATES = 12;
const GOAL = 30;

export async function benchFigures(): Promise<void> {
  console.log(`Dragging every figure ${UPDATES} times through the studio's socket, in a workspace`);
  const chapters = chaptersOf(KIT);
  const root = temporaryFolder();
  createWorkspace(root, chapters.length);
  cpSync(join(KIT.root, "src"), join(root, "src"), { recursive: true });
  const cards = chapters.flatMap(({ name }) => figureCardsOf(name));
  await dragAll("A correct tracer", root, cards);

  const file = join(root, "src", "math", "tuple.ts");
  writeFileSync(file, replaced(readText(file), "Tuple(x, y, z, 1)", "Tuple(x, y + 0.05, z, 1)"));
  await dragAll("A mistake in point, which gives a ghost", root, cards);
}

async function dragAll(title: string, root: string, cards: readonly FigureCard[]): Promise<void> {
  const server = await serve(new Studio({ root, course: root }, []), 0);
  const socket = new WebSocket(new URL(SOCKET_PATH, server.url), {
    origin: new URL(server.url).origin,
  });
  const ask = async (order: object): Promise<Events["figures"]> => {
    socket.send(JSON.stringify({ id: 1, ...order }));
    const notice = JSON.parse(String((await once(socket, "message"))[0])) as Notice;
    if ("ended" in notice) throw new Error(notice.ended.error);
    return notice.event as Events["figures"];
  };

  const rates: { figure: string; rate: number }[] = [];
  let ghosts = 0;
  try {
    await once(socket, "open");
    await ask({ start: { kind: "figures" } });
    for (const { figure, parameters } of cards) {
      // The page has drawn it once before anyone can drag it.
      const { drawing } = (await ask({ steer: { figure, values: {} } })) as { drawing: Drawing };
      ghosts += Number(drawing.referenceSvg !== undefined);
      for (const [name, { min, max }] of Object.entries(parameters).slice(0, 1)) {
        const start = performance.now();
        for (const value of spaced(min, max, UPDATES))
          await ask({ steer: { figure, values: { [name]: value } } });
        rates.push({ figure, rate: (1000 * UPDATES) / (performance.now() - start) });
      }
    }
  } finally {
    server.close();
  }

  const slowest = rates.sort((a, b) => a.rate - b.rate);
  const slow = slowest.filter(({ rate }) => rate < GOAL).length;
  const usual = median(rates.map(({ rate }) => rate));
  console.log(`  ${title}: ${rates.length} figures, ${ghosts} with a ghost`);
  console.log(`    median ${usual.toFixed(0)} updates a second, and ${slow} figures under ${GOAL}`);
  for (const { figure, rate } of slowest.slice(0, Math.max(slow, 3)))
    console.log(`    ${rate.toFixed(0).padStart(4)}  ${figure}`);
}
