import { findChapter } from "../project/chapters";
import { print } from "../terminal";
import { currentWorkspace } from "../workspace/changes";
import { openChapters } from "../workspace/open-chapters";

export function open(name: string): void {
  const project = currentWorkspace("open");
  const { number } = findChapter(project, name);
  const { news } = openChapters(project, number, true);
  print(news || `Chapter ${number} is open already.`);
}
