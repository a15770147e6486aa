import { isForeseen } from "../errors";
import { savePicture } from "../pictures/draw";
import { fileSubject } from "../pictures/subject";
import { buildOf } from "../project/build";
import type { Project } from "../project/project";
import { print, shortPath } from "../terminal";
import { isFile } from "./imports";
import { picturesInProjects } from "./projects-folder";
import { usesFile } from "./watcher";

/** Draws the pictures of projects/ for `watch`, one at a time. A new save starts the work afresh. */
export class Redrawer {
  private readonly pending = new Set<string>();
  /** The picture that was saved last, which is likely the one that the user is looking at. */
  private latest: string | undefined;
  private running = new AbortController();

  constructor(private readonly project: Project) {}

  /** Draws each picture that uses one of these files. */
  afterSaveOf(changed: readonly string[]): Promise<void> | undefined {
    const pictures = picturesInProjects(this.project).filter((picture) =>
      changed.some((saved) => usesFile(picture, saved, this.project)),
    );
    if (pictures.length === 0) return undefined;

    const preferred = [...changed, this.latest].find((file) => file && pictures.includes(file));
    this.latest = preferred ?? pictures[0];
    return this.draw([this.latest, ...pictures]);
  }

  /** A change to the tracer bears on every picture, and drawing them all would take too long. */
  async afterSaveOfTracer(): Promise<void> {
    if (!this.latest) return;
    try {
      buildOf(this.project);
    } catch {
      // The progress has just shown why.
      return;
    }
    await this.draw([this.latest]);
  }

  stop(): void {
    this.running.abort();
  }

  private async draw(pictures: readonly string[]): Promise<void> {
    this.stop();
    const { signal } = (this.running = new AbortController());
    for (const picture of pictures) this.pending.add(picture);

    for (const picture of new Set([...pictures, ...this.pending])) {
      try {
        if (isFile(picture)) await this.save(shortPath(picture), signal);
      } catch (error) {
        if (signal.aborted) return;
        if (!isForeseen(error)) throw error;
        print((error as Error).message);
      }
      if (signal.aborted) return;
      this.pending.delete(picture);
    }
  }

  private async save(file: string, signal: AbortSignal): Promise<void> {
    print(`\nDrawing ${file}:`);
    await savePicture(buildOf(this.project), fileSubject(file, this.project), { signal });
  }
}
