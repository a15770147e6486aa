import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Mistake } from "../../chapters/common/mistake";
import type { Chapter } from "../project/chapters";

/** The catalogue of a chapter of the kit's own. */
export function mistakesOf({ name, folder }: Chapter): readonly Mistake[] {
  if (!existsSync(join(folder, "mistakes.ts"))) return [];
  const catalogue = createRequire(__filename)(`../../chapters/${name}/mistakes`);
  return (catalogue as { mistakes: Mistake[] }).mistakes;
}
