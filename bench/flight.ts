// How many frames a second does the studio's fly-through give while the camera moves?
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import type { Launch } from "../kit/flight/messages";
import { moved, turned } from "../kit/flight/pose";
import { KIT } from "../kit/project/project";
import { SOCKET_PATH, type Events, type Notice, type Target } from "../kit/studio/protocol";
import { serve } from "../kit/studio/server";
import { Studio } from "../kit/studio/studio";
import { median } from "./timing";

const SECONDS = 6;
const POSES_A_SECOND = 60;

export async function benchFlight(file?: string): Promise<void> {
  console.log(`Circling for ${SECONDS} s, steered through the studio's socket as its page does`);
  const chess = join(KIT.root, "scenes", "chess.yml");
  const studio = new Studio(KIT, [file ?? chess]);
  const server = await serve(studio, 0);
  try {
    const named = studio.scenes.nameOf(file ?? chess);
    for (const target of file ? [named] : [named, 11, 17, 23]) await fly(server.url, target);
  } finally {
    server.close();
  }
}

async function fly(url: string, target: Target): Promise<void> {
  const socket = new WebSocket(new URL(SOCKET_PATH, url), { origin: new URL(url).origin });
  const send = (order: object): void => socket.send(JSON.stringify({ id: 1, ...order }));
  const frames: { time: number; width: number; height: number }[] = [];
  socket.on("message", (data, isBinary) => {
    if (isBinary) return;
    const notice = JSON.parse(String(data)) as Notice;
    if ("ended" in notice) return void socket.emit("error", new Error(notice.ended.error));
    const event = notice.event as Events["flight"];
    if ("launch" in event) socket.emit("launch", event.launch);
    if ("frame" in event) frames.push({ time: performance.now(), ...event.frame });
    if ("refinement" in event && event.refinement.samples > 0) socket.emit("sharp");
  });
  await once(socket, "open");
  send({ start: { kind: "flight", target } });
  const [{ home, vertical, distance, size }] = (await once(socket, "launch")) as [Launch];

  // Sideways while turning inwards, so that the scene stays in view. The cold start counts too.
  const start = performance.now();
  const angle = 0.1 / POSES_A_SECOND;
  for (let pose = home; performance.now() < start + 1000 * SECONDS;) {
    pose = turned(moved(pose, vertical, { right: angle * distance }), vertical, { right: -angle });
    send({ steer: { pose } });
    await sleep(1000 / POSES_A_SECOND);
  }
  const [stop, shown] = [performance.now(), [...frames]];
  await once(socket, "sharp");
  const sharpening = (performance.now() - stop) / 1000;
  socket.close();

  const rate = shown.length / SECONDS;
  const bySecond = Array.from(
    { length: SECONDS },
    (_, second) => shown.filter(({ time }) => Math.floor((time - start) / 1000) === second).length,
  );
  const [width, height] = (["width", "height"] as const).map((side) =>
    median(shown.map((frame) => frame[side])),
  );
  console.log(`  ${typeof target === "number" ? `Chapter ${target}` : target}`);
  console.log(
    `    moving: ${rate.toFixed(1)} frames a second (${Math.min(...bySecond)} in the worst second), at ${width} × ${height}`,
  );
  console.log(
    `    still: ${size.width} × ${size.height} after ${sharpening.toFixed(2)} s, or ${(sharpening * rate).toFixed(1)} frames' time`,
  );
}
