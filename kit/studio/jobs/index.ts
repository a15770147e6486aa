import type { Kind } from "../protocol";
import { chapter, glossary, hints, overview } from "./course";
import { failurePicture, figures } from "./figures";
import { flight } from "./flight";
import type { Job } from "./job";
import { places } from "./places";
import { projects } from "./projects";
import { diagnose, picture } from "./pictures";
import { pixel } from "./rays";

export const JOBS: { [K in Kind]: Job<K> } = {
  overview,
  chapter,
  glossary,
  figures,
  failurePicture,
  hints,
  places,
  projects,
  picture,
  diagnose,
  pixel,
  flight,
};
