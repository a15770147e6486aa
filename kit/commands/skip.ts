import { isForeseen } from "../errors";
import { referenceTracer, writtenIn, type Exercise } from "../exercises/catalog";
import { donorAt } from "../exercises/donor";
import { fingerprintOf } from "../exercises/fingerprint";
import { isUnwritten } from "../exercises/stage";
import { graftOf } from "../exercises/transplant";
import { measure } from "../progress/measure";
import { openReached } from "../progress/open-reached";
import { buildOf } from "../project/build";
import { describeChapter, findChapter } from "../project/chapters";
import { openedChapterOf, type Project } from "../project/project";
import { counted, indented, print } from "../terminal";
import { Changes, currentWorkspace } from "../workspace/changes";
import { openChapters } from "../workspace/open-chapters";
import { SourceEditor } from "../workspace/source-editor";

type Action = "fill" | "keep" | "merge" | "none";

export async function skip(name: string): Promise<void> {
  const project = currentWorkspace("skip");
  const chapter = findChapter(project, name);
  const ahead =
    chapter.number > openedChapterOf(project) && openChapters(project, chapter.number).news;
  const opened = openedChapterOf(project);
  const editor = new SourceEditor(project);

  const done: Record<Action, Exercise[]> = { fill: [], keep: [], merge: [], none: [] };
  for (const exercise of referenceTracer().exercises) {
    const action = actionFor(exercise, chapter.number, editor);
    if (action === "fill")
      editor.graft(donorAt(chapter.number + 1, exercise, opened), exercise.name);
    done[action].push(exercise);
  }
  const changes = new Changes(project.root);
  editor.planIn(changes);
  const backup = changes.apply();

  const line = ({ name, file }: Exercise): string => `  ${name}  ${editor.placeOf(name, file)}`;
  const merge = (exercise: Exercise): string =>
    `${line(exercise)}\n${indented(writtenIn(chapter.number, exercise), 4)}`;
  const sections = [
    ahead && [ahead],
    [
      `${describeChapter(chapter)}: filled in ${counted(done.fill.length, "function")}.`,
      ...done.fill.map(line),
    ],
    done.keep.length > 0 && [
      "These are your own work, and were left alone:",
      ...done.keep.map(line),
    ],
    done.merge.length > 0 && [
      "Merge these by hand, unless you have already. The chapter adds to them:",
      ...done.merge.map(merge),
    ],
    backup && [backup],
  ];
  print(sections.flatMap((lines) => (lines ? lines.join("\n") : [])).join("\n\n"));

  const news = await openNext(project, opened);
  if (news) print(`\n${news}`);
}

async function openNext(project: Project, opened: number): Promise<string | undefined> {
  try {
    const progress = await measure(buildOf(project), {
      only: ({ chapter = 0 }) => chapter <= opened,
    });
    return openReached(project, progress)?.news;
  } catch (error) {
    // The skip is done, whatever is wrong elsewhere. `status` will tell of that.
    if (isForeseen(error)) return undefined;
    throw error;
  }
}

function actionFor(exercise: Exercise, chapter: number, editor: SourceEditor): Action {
  const isExtended =
    exercise.chapter < chapter && exercise.regions.some((region) => region.chapter === chapter);
  if (exercise.chapter !== chapter && !isExtended) return "none";

  const theirs = editor.find(exercise.name, exercise.file)?.node;
  if (!theirs || isUnwritten(theirs)) return isExtended ? "merge" : "fill";

  // If it is the kit's own code as of some chapter, it holds nothing of the learner's.
  const stages = [exercise.chapter, ...exercise.regions.map((region) => region.chapter)];
  const stage = stages.find((solved) => {
    const { node } = graftOf(donorAt(solved + 1, exercise), exercise.name).declaration;
    return fingerprintOf(node) === fingerprintOf(theirs);
  });
  if (stage === undefined) return isExtended ? "merge" : "keep";
  return stage < chapter ? "fill" : "none";
}
