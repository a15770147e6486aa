import { resolve } from "node:path";
import { sizeOf } from "../../runtime/formats/disk";
import { fileSubject } from "../pictures/subject";
import { projectAt } from "../project/project";
import { serve } from "../studio/server";
import { Studio } from "../studio/studio";
import { print, tell } from "../terminal";
import { expandWildcards } from "../wildcards";

export async function studio(
  paths: string[],
  flags: { port?: number; open: boolean },
): Promise<void> {
  const files = await expandWildcards(paths);
  const project = projectAt();
  // Each of these refuses a file that is no use.
  for (const file of files) sizeOf(fileSubject(file, project).label);

  const studio = new Studio(project, files);
  const server = await serve(studio, flags.port);
  await studio.open();
  const closing = new Promise((close) => process.on("SIGINT", close).on("SIGTERM", close));

  const scene = files.length > 0 && encodeURIComponent(studio.scenes.nameOf(resolve(files[0])));
  const url = scene ? `${server.url}#/scenes/${scene}` : server.url;
  print(url);
  tell("The studio is open at that address. Ctrl-C closes it.");
  if (flags.open) void openBrowser(url);

  await closing;
  server.close();
  await studio.close();
}

async function openBrowser(url: string): Promise<void> {
  try {
    await (await import("open")).default(url);
  } catch {
    tell("No browser could be started, so open the address yourself.");
  }
}
