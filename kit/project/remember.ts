const MOST_KEPT = 600;

/** `work`, but done only once for the same file and text. It forgets the oldest, for `watch`. */
export function remembering<Result>(
  work: (file: string, text: string) => Result,
): (file: string, text: string) => Result {
  const results = new Map<string, Result>();
  return (file, text) => {
    const key = `${file}\0${text}`;
    const result = results.get(key) ?? work(file, text);
    results.delete(key);
    results.set(key, result);
    if (results.size > MOST_KEPT) results.delete(results.keys().next().value as string);
    return result;
  };
}
