import { once } from "node:events";
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { WebSocket } from "ws";
import { startNode, until } from "./run";

/**
 * Runs Node under the inspector, with a breakpoint in `file`, on the line after the one that
 * `after` matches. As an editor does, it stops when the script starts, and goes by its source map.
 * `onPause` can evaluate expressions in the paused frame.
 */
export async function debug(args, cwd, { file, after }, onPause) {
  const text = readFileSync(file, "utf8");
  const line = text.slice(0, after.exec(text).index).split("\n").length;
  const { child, output, ended } = startNode(["--inspect-brk=127.0.0.1:0", ...args], cwd);
  await until(() => /ws:\S+\s/.test(output.stderr) || child.exitCode !== null);
  const socket = new WebSocket(/ws:\S+/.exec(output.stderr)[0]);
  await once(socket, "open");

  let lastId = 0;
  const send = async (method, params = {}) => {
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const [{ result, error }] = await once(socket, `reply ${lastId}`);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };

  const maps = new Map();
  let breakpoint;
  async function paused({ callFrames: [{ callFrameId, location }], hitBreakpoints = [] }) {
    const { scriptId } = location;
    if (hitBreakpoints.includes(breakpoint)) {
      await onPause(async (expression) => {
        const params = { callFrameId, expression, returnByValue: true };
        return (await send("Debugger.evaluateOnCallFrame", params)).result.value;
      });
    } else if (!breakpoint && maps.has(scriptId)) {
      const start = { scriptId, lineNumber: 0 };
      const { locations } = await send("Debugger.getPossibleBreakpoints", { start });
      const mapped = locations.find(
        (at) => maps.get(scriptId).findEntry(at.lineNumber, at.columnNumber).originalLine === line,
      );
      breakpoint = (await send("Debugger.setBreakpoint", { location: mapped })).breakpointId;
    }
    await send("Debugger.resume");
  }

  const failed = new Promise<never>((_, reject) => {
    socket.on("message", (data) => {
      const { id, method, params, ...reply } = JSON.parse(String(data));
      if (id) socket.emit(`reply ${id}`, reply);
      if (method === "Debugger.paused") paused(params).catch(reject);
      if (method === "NodeRuntime.waitingForDisconnect") socket.close();
      if (method === "Debugger.scriptParsed" && params.sourceMapURL?.startsWith("data:")) {
        const map = JSON.parse(Buffer.from(params.sourceMapURL.split(",")[1], "base64").toString());
        if (map.sources[0] === pathToFileURL(file).href)
          maps.set(params.scriptId, new SourceMap(map));
      }
    });
  });
  try {
    await send("NodeRuntime.notifyWhenWaitingForDisconnect", { enabled: true });
    await send("Debugger.enable");
    const urlRegex = `/${basename(file, ".ts")}\\.js$`;
    await send("Debugger.setBreakpointByUrl", { urlRegex, lineNumber: 0 });
    await send("Runtime.runIfWaitingForDebugger");
    return await Promise.race([ended, failed]);
  } finally {
    child.kill();
  }
}
