import type { Events, Kind, Requests, Steering } from "../protocol";
import type { Studio } from "../studio";

export interface JobContext<K extends Kind> {
  readonly studio: Studio;
  /** Says that the page no longer wants it. */
  readonly signal: AbortSignal;
  emit(event: Events[K]): void;
  onSteer(listener: (order: Steering<K>) => void): void;
}

export type Job<K extends Kind> = (
  request: Requests[K],
  context: JobContext<K>,
) => void | Promise<void>;
