import { join } from "node:path";
import { KIT_ROOT, type Project } from "./project";

/** A project, and the folder that holds it as JavaScript. */
export interface Build {
  readonly project: Project;
  readonly code: string;
}

export async function buildOf(project: Project): Promise<Build> {
  return { project, code: join(KIT_ROOT, "dist") };
}
