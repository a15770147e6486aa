import { resolve } from "node:path";
import { aboutFile } from "../errors";
import { findChapter } from "../project/chapters";
import { KIT } from "../project/project";
import { print } from "../terminal";
import { createWorkspace } from "../workspace/create";
import { initRepository } from "../workspace/git";
import { install } from "../workspace/package";

export function newWorkspace(folder: string, flags: { from: string; install: boolean }): void {
  const chapter = findChapter(KIT, flags.from);
  const root = resolve(folder);
  try {
    createWorkspace(root, chapter.number);
  } catch (error) {
    throw aboutFile(error, "make", folder);
  }
  const isRepository = initRepository(root);
  if (flags.install) install(root);

  print(`Your workspace is ready in ${root}${isRepository ? ", as a new git repository." : ""}
Its src/ holds what you need up to chapter ${chapter.number}, and grows with each chapter that you pass.
Go there, read chapters/${chapter.name}/README.md, and run:

  npm start            progress, the next step and your pictures
  npx rtc-kit watch    the same on every save
  npx rtc-kit studio   the same in a browser, with the lessons`);
}
