// npx hands Ctrl-C on to a command that has already had it from the terminal.
const ECHO_MS = 1000;

/** Runs `work`, and has Ctrl-C tell it to finish. A second Ctrl-C ends the command as usual. */
export async function withCtrlCAsFinish<T>(work: (finish: AbortSignal) => Promise<T>): Promise<T> {
  const finishing = new AbortController();
  let firstAt: number | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    finishing.abort();
    if (performance.now() < (firstAt ??= performance.now()) + ECHO_MS) return;
    process.off("SIGINT", onSignal);
    process.kill(process.pid, signal);
  };

  process.on("SIGINT", onSignal);
  try {
    return await work(finishing.signal);
  } finally {
    // The echo may come after the work is done, and must not turn success into failure.
    if (!finishing.signal.aborted) process.off("SIGINT", onSignal);
  }
}
