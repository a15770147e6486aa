import { useState } from "preact/hooks";

const memory = new Map<string, unknown>();

/** Sets what `useRemembered` will give a view that is not on show. */
export function remember(key: string, value: unknown): void {
  memory.set(key, value);
}

/** As `useState`, but the value is still there when the user comes back from another tab. */
export function useRemembered<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [, redraw] = useState({});
  const set = (value: Value): void => {
    remember(key, value);
    redraw({});
  };
  return [memory.has(key) ? (memory.get(key) as Value) : initial, set];
}
