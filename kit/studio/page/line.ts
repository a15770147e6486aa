// The page's line to the server. It dials again whenever it is cut.
import {
  SOCKET_PATH,
  type Events,
  type Kind,
  type Notice,
  type Requests,
  type Steering,
} from "../protocol";

const REDIAL_MS = 1000;

interface Listener<K extends Kind> {
  onEvent(event: Events[K]): void;
  onEnd(error?: string): void;
}

export interface Handle {
  steer(order: Steering): void;
  stop(): void;
}

class Line {
  readonly watchers = new Set<() => void>();
  private socket = this.dial();
  private readonly jobs = new Map<number, Listener<Kind>>();
  private lastId = 0;
  private bytes: Uint8Array[] = [];

  get isOpen(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  start<K extends Kind>(kind: K, request: Requests[K], listener: Listener<K>): Handle {
    const id = ++this.lastId;
    this.jobs.set(id, listener);
    this.send({ id, start: { kind, ...request } });
    return {
      steer: (steer) => this.send({ id, steer }),
      stop: () => void (this.jobs.delete(id) && this.send({ id, stop: true })),
    };
  }

  private send(order: object): void {
    if (this.isOpen) this.socket.send(JSON.stringify(order));
  }

  private dial(): WebSocket {
    const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}`);
    const tellWatchers = (): void => this.watchers.forEach((watcher) => watcher());
    socket.binaryType = "arraybuffer";
    socket.onopen = tellWatchers;
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => this.hear(data);
    socket.onclose = () => {
      this.jobs.clear();
      this.bytes = [];
      tellWatchers();
      setTimeout(() => (this.socket = this.dial()), REDIAL_MS);
    };
    return socket;
  }

  private hear(data: string | ArrayBuffer): void {
    if (typeof data !== "string") return void this.bytes.push(new Uint8Array(data));

    const notice = JSON.parse(data, (_, value: { isBytes?: unknown } | null) =>
      value?.isBytes === true ? this.bytes.shift() : value,
    ) as Notice;
    const job = this.jobs.get(notice.id);
    if ("event" in notice) return job?.onEvent(notice.event);
    this.jobs.delete(notice.id);
    job?.onEnd(notice.ended.error);
  }
}

export const line = new Line();
