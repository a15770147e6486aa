import { createRequire } from "node:module";
import type * as CliProgress from "cli-progress";
import { isLively } from "../terminal";

const STEPS = 1000;

/** A bar with the time left, on standard error. It shows only in a terminal. */
export class ProgressBar {
  private bar: CliProgress.SingleBar | undefined;

  constructor(private readonly label: string) {}

  update(share: number): void {
    if (!isLively(process.stderr)) return;
    if (!this.bar) {
      // Loaded only now, so that a render which shows no bar starts sooner.
      const { SingleBar } = createRequire(__filename)("cli-progress") as typeof CliProgress;
      this.bar = new SingleBar({
        format: "{label}  {bar} {percentage}%  {eta_formatted} left",
        barCompleteChar: "█",
        barIncompleteChar: "░",
        barsize: 24,
        clearOnComplete: true,
        etaBuffer: 50,
        // By default it changes the terminal's wrapping, and Ctrl-C would leave that behind.
        linewrap: true,
        gracefulExit: false,
      });
      this.bar.start(STEPS, 0, { label: this.label });
    }
    this.bar.update(share * STEPS);
  }

  stop(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
