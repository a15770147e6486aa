// The last step of building the kit: tunes the compiled tracer, and compiles the stubs and lists
// the exercises once for all workspaces.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CATALOG_FILE, exercisesIn, referenceTracer, type Catalog } from "./exercises/catalog";
import { openingChapterOf, stageAt } from "./exercises/stage";
import { hashOf } from "./project/cache";
import { filesIn, readText } from "./project/files";
import { PLUMBING, STUBS_FILE, withoutSourceMap, type Stubs } from "./project/given";
import { KIT_ROOT, kitPackage } from "./project/project";
import { compile, withConstantExports } from "./project/transpile";

for (const folder of ["src", "runtime"].map((name) => join(KIT_ROOT, "dist", name))) {
  for (const file of filesIn(folder, ".js").map((name) => join(folder, name))) {
    writeFileSync(file, withConstantExports(readText(file)));
  }
}

const files = Object.fromEntries(
  [...stageAt(1)].map(([file, text]) => {
    const { code, ...notes } = compile(file, text);
    return [`src/${file}`, { text, code: withoutSourceMap(code), ...notes }];
  }),
);
const textsIn = (folder: string): string[] =>
  filesIn(join(KIT_ROOT, folder), ".ts").map((file) => readText(join(KIT_ROOT, folder, file)));
// kit/project/ decides how a learner's files are compiled.
const hash = hashOf(
  JSON.stringify(files),
  ...[...PLUMBING, "chapters", "kit/project"].flatMap(textsIn),
);
const kitHash = hashOf(hash, JSON.stringify(kitPackage()), ...["src", "kit"].flatMap(textsIn));
const openings = Object.fromEntries(
  [...referenceTracer().sources.keys()].map((file) => [`src/${file}`, openingChapterOf(file)]),
);
const assignments = referenceTracer().exercises.flatMap(({ name, chapter, regions }) => [
  { name, chapter },
  ...regions.map((region) => ({ name, chapter: region.chapter, step: region.step })),
]);
const stubs: Stubs = { hash, kitHash, openings, files, assignments };
writeFileSync(STUBS_FILE, JSON.stringify(stubs));

const catalog: Catalog = {};
for (const [file, text] of referenceTracer().sources) {
  catalog[hashOf(file, text)] = exercisesIn(file, text);
}
const isTree = (key: string): boolean => key === "node" || key === "owner";
writeFileSync(
  CATALOG_FILE,
  JSON.stringify(catalog, (key, value: unknown) => (isTree(key) ? undefined : value)),
);
