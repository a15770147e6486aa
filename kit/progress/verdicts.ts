// The verdicts on a save, for `watch` and the studio: the current step's first, then its chapter's
// other examples, and then the whole.
import type { ChildProcess } from "node:child_process";
import { join } from "node:path";
import { PROPERTY_TAG } from "../../step_definitions/notation/scope";
import type { Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { KIT_ROOT, type Project } from "../project/project";
import { startProcess } from "../tasks/task";
import { measure, type OnFile } from "./measure";
import { currentChapter, firstFailure, progressOf, type Outcome, type Progress } from "./progress";
import { scenariosOf, type Scenario } from "./scenarios";

// These bring in fast-check and the reference, and take as long to load as the learner's tracer.
const MODULES = ["tasks/run-scenarios", "properties/check"].map((path) =>
  join(KIT_ROOT, "kit", path),
);

/** In what they hear, the scenarios that have not run yet are as they last were. */
interface Listeners {
  /** Hears of a failure in the current chapter or before, if it is the earliest so far. */
  onFailure(progress: Progress): void;
  /** Hears that the current chapter seems to pass. It stays current until all has run. */
  onChapterPassing(progress: Progress): void;
}

export class Verdicts {
  /** Started ahead of the next save. */
  private spare: ChildProcess | undefined;

  constructor(private readonly project: Project) {}

  /** Gives the progress as `measure` does. The listeners hear whatever can be said sooner. */
  async on(
    build: Build,
    before: Progress | undefined,
    signal: AbortSignal,
    listeners: Listeners,
  ): Promise<Progress> {
    const standing = before && Standing.after(before, this.project);
    const onFile = standing?.teller(listeners);
    if (standing && standing.chapter !== Infinity) {
      const { chapter, step } = standing;
      const isEarlier = ({ courseStep = step }: Scenario): boolean => courseStep < step;
      const child = this.spare;
      this.spare = undefined;
      await measure(build, {
        only: (each) =>
          each.chapter === chapter && !(isEarlier(each) && each.tags.includes(PROPERTY_TAG)),
        last: isEarlier,
        // Code that keeps state may pass here, and fail after the earlier chapters have run.
        isReadOnly: true,
        signal,
        child,
        onFile,
      }).finally(() => child?.kill("SIGKILL"));
    }
    signal.throwIfAborted();
    this.spare ??= startProcess(this.project, MODULES);
    return measure(build, { signal, onFile });
  }

  stop(): void {
    this.spare?.kill("SIGKILL");
    this.spare = undefined;
  }
}

/** The last outcome of each of the chapters' scenarios, while new ones come in. */
class Standing {
  /** The numbers of what was current before the save. The chapter is Infinity if all had passed. */
  readonly chapter: number;
  readonly step: number;
  private outcomes: readonly Outcome[];

  private constructor(
    private readonly before: Progress,
    private readonly project: Project,
    private readonly scenarios: readonly Scenario[],
  ) {
    const current = currentChapter(before);
    this.chapter = current?.chapter.number ?? Infinity;
    this.step = current?.steps.find(({ state }) => state === "current")?.step.number ?? 0;
    this.outcomes = before.chapters.flatMap(({ outcomes }) => outcomes);
  }

  /** Nothing if a chapter's feature file has been saved, since `before` is then of other scenarios. */
  static after(before: Progress, project: Project): Standing | undefined {
    const old = new Set(before.chapters.flatMap(({ scenarios }) => scenarios));
    const scenarios = scenariosOf(project).filter(({ chapter }) => chapter);
    const isSame = scenarios.length === old.size && scenarios.every((each) => old.has(each));
    return isSame ? new Standing(before, project, scenarios) : undefined;
  }

  /** Takes the new outcomes of each file, and tells the listeners when there is news. */
  teller({ onFailure, onChapterPassing }: Listeners): OnFile {
    let told: Scenario | "passing" | undefined;
    return (file, outcomes) => {
      // Only the whole run can pass a chapter, so the later ones can wait for it.
      const fresh = outcomes.filter(
        ({ scenario: { chapter } }) => chapter && chapter <= this.chapter,
      );
      if (fresh.length === 0) return;
      const hasFailed = fresh.some(({ failure }) => failure);
      const isOutdated = ({ scenario }: Outcome): boolean =>
        scenario.file === file && (hasFailed || fresh.some((each) => each.scenario === scenario));
      this.outcomes = [...this.outcomes.filter((each) => !isOutdated(each)), ...fresh];
      if (!hasFailed && (told || this.chapter === Infinity)) return;

      const { chapters } = progressOf(chaptersOf(this.project), this.scenarios, this.outcomes);
      const progress = { chapters, others: this.before.others };
      const first = firstFailure(progress)?.[1];
      if (first && fresh.includes(first) && first.scenario !== told) {
        told = first.scenario;
        onFailure(progress);
      } else if (!told && currentChapter(progress)?.chapter.number !== this.chapter) {
        told = "passing";
        onChapterPassing(this.withStatesAsBefore(progress));
      }
    };
  }

  private withStatesAsBefore({ chapters, others }: Progress): Progress {
    const rows = chapters.map((row, index) => {
      const old = this.before.chapters[index];
      const steps = row.steps.map((each, at) => ({ ...each, state: old.steps[at].state }));
      return { ...row, state: old.state, steps };
    });
    return { chapters: rows, others };
  }
}
