import { SingleBar } from "cli-progress";
import { isLively } from "../terminal";

const STEPS = 1000;

/** A bar with the time left, on standard error. It shows only in a terminal. */
export class ProgressBar {
  private bar: SingleBar | undefined;

  constructor(private readonly label: string) {}

  update(share: number): void {
    if (!isLively(process.stderr)) return;
    if (!this.bar) {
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
