import { createRequire } from "node:module";
import { join } from "node:path";
import type { Figure, Tracer } from "../../chapters/common/figures/figure";
import type { Chapter } from "../project/chapters";
import { filesIn } from "../project/files";
import { KIT_ROOT } from "../project/project";

/** By its path from the kit's root. It is the build or the source, whichever this file is. */
function exportsOf(path: string): Record<string, unknown> {
  return createRequire(__filename)(`../../${path.replace(/\.ts$/, "")}`);
}

let tracer: Tracer | undefined;

/** Where the public API and another file export the same name, it is the public one. */
export function wholeTracer(): Tracer {
  if (tracer) return tracer;
  const library = exportsOf("src/index.ts");
  const others = filesIn(join(KIT_ROOT, "src"), ".ts").map((file) => exportsOf(`src/${file}`));
  return (tracer = Object.assign({}, ...others, library) as Tracer);
}

/** By their files: the export `threeCases` of figures.ts or figures/*.ts is figures/three-cases.svg. */
export function figuresOf({ name, folder }: Chapter): Map<string, Figure> {
  const entries = filesIn(folder, ".ts")
    .filter((file) => /^figures[./]/.test(file))
    .flatMap((file) => Object.entries(exportsOf(`chapters/${name}/${file}`)))
    .filter((entry): entry is [string, Figure] => isFigure(entry[1]));
  const dashed = (key: string): string => key.replace(/[A-Z]/g, "-$&").toLowerCase();
  return new Map(entries.map(([key, figure]) => [`figures/${dashed(key)}.svg`, figure]));
}

function isFigure(value: unknown): boolean {
  return typeof value === "object" && value !== null && "alt" in value && "draw" in value;
}
