// A scenario with the tag @stricter or @property asks more of an exercise than the first release did. `update`
// never sends a learner back, so it leaves those out of the chapters that they had finished.
import { decodeText } from "../../runtime/formats/text";
import type { Course } from "./course-files";

// From its line of tags up to the next scenario, which is indented by two spaces.
const STRICTER_SCENARIO =
  /^ {2}(?=@).*@(?:stricter|property)\b.*\n {2}Scenario.*\n(?: {3}.*\n|\r?\n)*/gm;

/** The course's files, without the stricter scenarios of the chapters before `strictFrom`. */
export function withoutStricterScenarios(course: Course, strictFrom: number): Course {
  return new Map(
    [...course].map(([path, contents]) => {
      const chapter = Number(/^features\/(\d+)-/.exec(path)?.[1]);
      if (!(chapter < strictFrom)) return [path, contents];
      const text = typeof contents === "string" ? contents : decodeText(contents);
      return [
        path,
        /@stricter|@property/.test(text) ? text.replace(STRICTER_SCENARIO, "") : contents,
      ];
    }),
  );
}
