// This kit's files of src/, with each exercise solved or not as the learner had it.
import { referenceTracer, type Exercise } from "../exercises/catalog";
import { regionsCalling, type NewRegion } from "../exercises/new-regions";
import { fileAt, openingChapterOf } from "../exercises/stage";
import { chaptersOf } from "../project/chapters";
import { KIT } from "../project/project";
import { standingOf, type Standing } from "../workspace/standing";
import { originalsIn, originalSources, solvedUpTo } from "./format-1";
import { keyOf, kitText, newPlaceOf } from "./places";
import type { Piece, Survey } from "./survey";

export class Lessons {
  readonly standing: Standing;
  /** The last chapter that is open. */
  readonly opened: number;
  /** The key in format 1 of each declaration, by its key now. */
  private readonly oldKeys = new Map<string, string>();
  private readonly texts = new Map<string, string>();

  /** `used` holds what the learner's code refers to. */
  constructor(
    private readonly survey: Survey,
    private readonly used: ReadonlySet<Piece>,
    from: number,
  ) {
    const attempts = survey.pieces.flatMap(({ original, node }) =>
      original?.exercise ? { ...original.exercise, node } : [],
    );
    this.standing = standingOf(attempts, from);
    const last = chaptersOf(KIT).at(-1)?.number ?? 1;
    this.opened = Math.min(Math.max(from, this.standing.chapter), last);
    for (const { key, exercise } of originalSources().flatMap((file) => [
      ...originalsIn(file).values(),
    ])) {
      const now = keyOf(newPlaceOf(key));
      if (exercise || !this.oldKeys.has(now)) this.oldKeys.set(now, key);
    }
  }

  /** The files of the open chapters, and those with an exercise that was solved ahead. */
  openFiles(): string[] {
    const { sources, exercises } = referenceTracer();
    const solved = exercises.filter((each) => this.stageOf(each) > each.chapter);
    return [...sources.keys()]
      .filter(
        (file) =>
          openingChapterOf(file) <= this.opened || solved.some((each) => each.file === file),
      )
      .map((file) => `src/${file}`);
  }

  /** The learner's own exercises are stubs in it. */
  textOf(file: string): string {
    const known = this.texts.get(file);
    if (known !== undefined) return known;

    const exercises = referenceTracer().exercises.filter((each) => `src/${each.file}` === file);
    const stages = new Map(exercises.map((each) => [each.name, this.stageOf(each)]));
    const text = fileAt(
      this.standing.chapter,
      file.slice(4),
      kitText(file) ?? "",
      this.opened,
      stages,
    );
    this.texts.set(file, text);
    return text;
  }

  /** The regions for `file` that format 1 lacked, and that belong to finished chapters. */
  newRegionsIn(file: string): NewRegion[] {
    const added = referenceTracer().exercises.filter(
      (each) => !this.oldKeys.has(`src/${each.file}#${each.name}`),
    );
    return regionsCalling(added).filter(
      ({ exercise, chapter, fitsAnyBody }) =>
        `src/${exercise.file}` === file && fitsAnyBody && this.standing.isFinished(chapter),
    );
  }

  /** The first chapter whose part of the exercise is left unwritten. */
  private stageOf(exercise: Exercise): number {
    const { file, name, chapter } = exercise;
    const solved = Math.max(chapter + 1, this.standing.chapter);
    const key = this.oldKeys.get(`src/${file}#${name}`);
    const piece = key ? this.survey.pieceFor(key) : undefined;
    const before = key
      ? originalsIn(key.split("#")[0]).get(key.split("#")[1])?.exercise
      : undefined;

    // An exercise that is new must not send the learner back, or break code that called it as given.
    if (!before) {
      const isNeeded = this.standing.isPast(exercise) || (piece && this.used.has(piece));
      return isNeeded ? solved : chapter;
    }
    if (!piece?.original || piece.state === "own") return chapter;
    if (piece.state === "stub") {
      return chapter < before.chapter && this.standing.isFinished(chapter) ? solved : chapter;
    }
    const last = solvedUpTo(piece, piece.original) ?? before.chapter;
    const lacking = before.regions.map((region) => region.chapter).filter((each) => each > last);
    return Math.max(chapter + 1, Math.min(...lacking, Math.max(last + 1, solved)));
  }
}
