import { url } from "node:inspector";

/** Whether this process is open to a debugger. Time limits are then off, since it may be paused. */
export function isDebugging(): boolean {
  return url() !== undefined;
}
