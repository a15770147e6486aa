import { request } from "node:http";
import { WebSocket } from "ws";
import { BIN, folderWith, startNode, until } from "./run";

/** Starts `rtc-kit studio`, on any free port unless told otherwise. */
export async function startStudio(cwd = folderWith(), args = ["--port", "0"], bin = BIN) {
  const { child, output, ended } = startNode([bin, "studio", "--no-open", ...args], cwd);
  await until(() => output.stdout.includes("\n") || child.exitCode !== null);
  if (!output.stdout) throw new Error(output.stderr);
  const { origin, port, href } = new URL(output.stdout.trim());

  return {
    origin,
    port,
    href,
    output,
    stop: () => (child.kill("SIGINT"), ended),

    /** The path goes as it is written, where `fetch` would tidy it. */
    get: (path, headers = {}, method = "GET") =>
      new Promise<{ status; headers; body: Buffer }>((resolve, reject) => {
        request({ host: "127.0.0.1", port, path, headers, method }, async (response) => {
          const body = Buffer.concat(await response.toArray());
          resolve({ status: response.statusCode, headers: response.headers, body });
        })
          .on("error", reject)
          .end();
      }),

    dial: (options = { origin }) =>
      new Promise<WebSocket>((resolve, reject) => {
        const socket = new WebSocket(`ws://127.0.0.1:${port}/jobs`, options);
        socket.on("open", () => resolve(socket)).on("error", reject);
      }),

    /** Starts a job as the page would. */
    async start(kind, details = {}) {
      const socket = await this.dial();
      const job = {
        events: [],
        ended: undefined,
        steer: (steer) => socket.send(JSON.stringify({ id: 1, steer })),
        stop: () => socket.close(),
        /** Takes events off the list, up to the first of which `wanted` makes something. */
        async next(wanted) {
          for (;;) {
            await until(() => job.events.length > 0 || job.ended);
            if (job.events.length === 0) throw new Error(job.ended?.error ?? "Nothing more came.");
            const found = wanted(job.events.shift());
            if (found) return found;
          }
        },
        async end() {
          await until(() => job.ended);
          socket.close();
          return job.ended;
        },
      };
      const bytes = [];
      socket.on("message", (data, isBinary) => {
        if (isBinary) return void bytes.push(data);
        const notice = JSON.parse(String(data), (_, value) =>
          value?.isBytes ? bytes.shift() : value,
        );
        if (notice.event) job.events.push(notice.event);
        else job.ended = notice.ended;
      });
      socket.send(JSON.stringify({ id: 1, start: { kind, ...details } }));
      return job;
    },
  };
}

/** Two balls of different colours on a floor, seen from above and to one side. */
export const sceneText = (color = "[1, 0.2, 0.1]", camera = CAMERA) => `${camera}
- { add: light, at: [-6, 9, -8] }
- { add: plane, material: { pattern: { type: checkers, colors: [[1, 1, 1], [0.2, 0.2, 0.2]] } }, transform: [[translate, 0, -1.01, 0]] }
- { add: sphere, material: { color: ${color} } }
- { add: sphere, material: { color: [0.1, 0.3, 1] }, transform: [[translate, 2.5, 0, 1]] }
`;

const CAMERA =
  "- { add: camera, width: 480, height: 240, field-of-view: 1, from: [1, 3, -6], to: [0, 0, 0] }";
