import { referenceTracer, type Exercise } from "./catalog";
import { fileAt } from "./stage";
import type { SourceText } from "./transplant";

/** The exercise's file as it stands when the chapters below `from` are solved. See `fileAt`. */
export function donorAt(from: number, { file }: Exercise, opened = from): SourceText {
  return { file, text: fileAt(from, file, referenceTracer().sources.get(file) ?? "", opened) };
}
