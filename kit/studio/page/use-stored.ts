import { useState } from "preact/hooks";

/** As `useState`, but the value outlives the component, and a reload of the page. */
export function useStored<Value>(
  storage: Storage,
  key: string,
  initial: Value,
): [Value, (value: Value) => void] {
  const [, setCount] = useState(0);
  const store = (value: Value): void => {
    storage.setItem(key, JSON.stringify(value));
    setCount((count) => count + 1);
  };
  const text = storage.getItem(key);
  return [text === null ? initial : (JSON.parse(text) as Value), store];
}
