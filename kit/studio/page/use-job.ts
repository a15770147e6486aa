import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Events, Kind, Requests, Steering } from "../protocol";
import { line, type Handle } from "./line";

// The keys of every one of a union's members.
type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValueIn<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** The latest that a job has said under each key. */
export type News<K extends Kind> = { [Key in KeysOf<Events[K]>]?: ValueIn<Events[K], Key> };

export interface JobState<K extends Kind> {
  readonly news: News<K>;
  readonly warnings: readonly string[];
  readonly isRunning: boolean;
  readonly error?: string;
}

interface JobOptions<K extends Kind> {
  /** The job starts again whenever this changes. */
  readonly version?: number | string;
  /** Keeps the old news on show until there is new, so that nothing flickers. */
  readonly lingers?: boolean;
  readonly onEvent?: (event: Events[K]) => void;
}

/** Runs a job on the server for as long as the component wants it: while there is a `request`. */
export function useJob<K extends Kind>(
  kind: K,
  request: Requests[K] | undefined,
  { version, lingers, onEvent }: JobOptions<K> = {},
): JobState<K> & Pick<Handle, "steer"> {
  const [state, setState] = useState<JobState<K>>({ news: {}, warnings: [], isRunning: false });
  const handle = useRef<Handle>();
  const latestListener = useRef(onEvent);
  latestListener.current = onEvent;
  const isOpen = useIsOpen();

  useLayoutEffect(() => {
    const isRunning = isOpen && request !== undefined;
    setState(({ news }) => ({ news: lingers ? news : {}, warnings: [], isRunning }));
    if (!isRunning) return undefined;

    let news: News<K> = {};
    let warnings: readonly string[] = [];
    handle.current = line.start(kind, request, {
      onEvent(event) {
        latestListener.current?.(event);
        news = lingers ? (event as News<K>) : { ...news, ...event };
        if ("warning" in event) warnings = [...warnings, event.warning];
        setState({ news, warnings, isRunning: true });
      },
      onEnd: (error) => setState((old) => ({ ...old, isRunning: false, error })),
    });
    return handle.current.stop;
  }, [kind, JSON.stringify(request), version, isOpen]);

  return { ...state, steer: (order: Steering) => handle.current?.steer(order) };
}

export function useIsOpen(): boolean {
  const [isOpen, setIsOpen] = useState(line.isOpen);
  useEffect(() => {
    const watcher = (): void => setIsOpen(line.isOpen);
    watcher();
    line.watchers.add(watcher);
    return () => void line.watchers.delete(watcher);
  }, []);
  return isOpen;
}
