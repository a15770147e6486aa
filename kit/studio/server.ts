import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { WebSocketServer } from "ws";
import { UsageError } from "../errors";
import { chaptersOf } from "../project/chapters";
import { idOf, stepsOf } from "../project/course-steps";
import { readText } from "../project/files";
import { assetFiles, INDEX } from "./assets";
import { serveJobs } from "./connection";
import { isFromOwnPage, LOOPBACK, securityHeaders } from "./guard";
import { lessonImageAt, pictureFileOf, type Whose } from "./picture-files";
import { SOCKET_PATH } from "./protocol";
import type { Studio } from "./studio";

const USUAL_PORT = 4783;
const SPARE_PORTS = 20;
const ANY_PORT = 0;
const LONGEST_ORDER = 80 * 1024;

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".woff2": "font/woff2",
};

interface Serving {
  readonly url: string;
  close(): void;
}

/** Without a `port`, it takes the first free one from the usual on. */
export async function serve(studio: Studio, port?: number): Promise<Serving> {
  const server = createServer(responderFor(studio));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_ORDER });
  server.on("upgrade", (request, stream, head) => {
    if (isFromOwnPage(request) && request.url === SOCKET_PATH) {
      return sockets.handleUpgrade(request, stream, head, (socket) => serveJobs(socket, studio));
    }
    stream.on("error", () => stream.destroy());
    stream.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n", () => stream.destroy());
  });

  await listen(server, port);
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}

function responderFor({
  project,
  projects,
}: Studio): (request: IncomingMessage, response: ServerResponse) => void {
  const assets = assetFiles();
  const headers = { ...securityHeaders(readText(INDEX)), "Cache-Control": "no-cache" };

  const contentsAt = async (address: string): Promise<[string, Buffer] | undefined> => {
    const [, id, whose] = /^\/pictures\/([\d.]+)\/(reference|earned)\.png$/.exec(address) ?? [];
    const chapter = whose && chaptersOf(project).find(({ number }) => number === parseInt(id, 10));
    const owner = chapter && [chapter, ...stepsOf(chapter)].find((each) => idOf(each) === id);
    const file = owner
      ? pictureFileOf(project, owner, whose as Whose)
      : (assets.get(address) ?? lessonImageAt(project, address) ?? projects.fileAt(address));
    return file ? [extname(file), await readFile(file)] : undefined;
  };

  return async (request, response) => {
    const answer = (status: number, type: string, body: string | Buffer): void =>
      void response.writeHead(status, { ...headers, "Content-Type": TYPES[type] }).end(body);

    if (!isFromOwnPage(request))
      return answer(403, ".txt", "The studio answers its own page alone.");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("Allow", "GET, HEAD");
      return answer(405, ".txt", "The studio takes nothing this way.");
    }
    const found = await contentsAt((request.url ?? "").split("?")[0]).catch(() => undefined);
    return found ? answer(200, ...found) : answer(404, ".txt", "The studio has nothing here.");
  };
}

async function listen(server: Server, wanted: number | undefined): Promise<void> {
  const usual = Array.from({ length: SPARE_PORTS }, (_, more) => USUAL_PORT + more);
  let code: string | undefined;
  for (const port of wanted === undefined ? [...usual, ANY_PORT] : [wanted]) {
    try {
      return void (await once(server.listen(port, LOOPBACK), "listening"));
    } catch (error) {
      ({ code } = error as NodeJS.ErrnoException);
    }
  }
  const why = code === "EADDRINUSE" ? "is taken by another program" : `cannot be used (${code})`;
  const advice = "Name another, or leave out --port and the studio will find a free one.";
  throw new UsageError(`Port ${wanted ?? USUAL_PORT} ${why}. ${advice}`);
}
