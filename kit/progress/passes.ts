// Remembers which properties have passed, and on what code, because running them all takes many
// seconds. Examples are quick, and always run.
import { existsSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { PROPERTY_TAG } from "../../step_definitions/notation/scope";
import type { Build } from "../project/build";
import { cacheFolderOf, hashOf, readCached, writeCached } from "../project/cache";
import { givenHash, kitHash, openingChapters } from "../project/given";
import { isKit, KIT_ROOT } from "../project/project";
import { indexFileOf, type BuildIndex } from "../project/unwritten";
import { readFeature } from "./feature-text";
import type { Outcome } from "./progress";
import type { Scenario } from "./scenarios";

const MOST_KEPT = 2000;

export class Passes {
  private readonly index: BuildIndex;
  private readonly known: Set<string>;
  private readonly keys = new Map<Scenario, string | undefined>();
  private readonly codeHashes = new Map<number, string | undefined>();

  constructor(private readonly build: Build) {
    // The kit's own build has no index, and `kitHash` covers it.
    this.index = readCached(indexFileOf(build.code)) ?? {};
    const known = readCached<unknown>(this.file);
    this.known = new Set(Array.isArray(known) ? known : []);
  }

  has(scenario: Scenario): boolean {
    return this.known.has(this.keyOf(scenario) ?? "");
  }

  remember(outcomes: readonly Outcome[]): void {
    // One that prints runs every time, so that the report can show what it printed.
    const keys = outcomes.flatMap(({ scenario, failure, printed }) =>
      failure || printed.length > 0 ? [] : (this.keyOf(scenario) ?? []),
    );
    if (keys.every((key) => this.known.has(key))) return;
    // Another command may have built newer code under the run.
    const index = readCached(indexFileOf(this.build.code)) ?? {};
    if (JSON.stringify(index) !== JSON.stringify(this.index)) return;

    for (const key of keys) this.known.add(key);
    try {
      writeCached(this.file, JSON.stringify([...this.known].slice(-MOST_KEPT)));
    } catch {
      // A read-only folder works all the same.
    }
  }

  private get file(): string {
    const { project } = this.build;
    const ofKit = join(KIT_ROOT, "node_modules", ".cache", "rtc-kit");
    return join(isKit(project) ? ofKit : cacheFolderOf(project), "passes.json");
  }

  /** A hash of all that the verdict depends on. Only a step's property has one. */
  private keyOf(scenario: Scenario): string | undefined {
    const { file, line, tags, chapter, courseStep } = scenario;
    if (!tags.includes(PROPERTY_TAG) || !chapter || !courseStep) return undefined;
    if (!this.keys.has(scenario)) {
      // The kit's scenarios call no exercise of a later chapter. An edited one may.
      const path = relative(this.build.project.course, file);
      const [text, original] = [readFeature(file), join(KIT_ROOT, path)];
      const isAsGiven = existsSync(original) && readFeature(original) === text;
      const code = this.codeHashAt(isAsGiven ? chapter : Infinity);
      // The file may have been saved since it was parsed.
      const about = JSON.stringify([path, line, tags, scenario.steps]);
      this.keys.set(scenario, code && hashOf(kitHash(), process.version, code, text, about));
    }
    return this.keys.get(scenario);
  }

  private codeHashAt(chapter: number): string | undefined {
    const isWhole = Object.keys(this.index).length > 0 || isKit(this.build.project);
    if (!this.codeHashes.has(chapter))
      this.codeHashes.set(chapter, isWhole ? codeHashAt(chapter, this.index) : undefined);
    return this.codeHashes.get(chapter);
  }
}

/**
 * Of the files that are open by `chapter`, the learner's own steps, and all that those import. The
 * other files of src/ are loaded too, so their outlines count. Nothing if src/ imports from outside
 * the build, where a change would go unseen.
 */
function codeHashAt(chapter: number, index: BuildIndex): string | undefined {
  const opening = openingChapters();
  const isRoot = (name: string): boolean =>
    name.startsWith("src/")
      ? (opening[name.replace(/\.js$/, ".ts")] ?? Infinity) <= chapter
      : !name.startsWith("chapters/") && index[name].hash !== givenHash();

  const used = new Set(Object.keys(index).filter(isRoot));
  for (const name of used) {
    for (const specifier of index[name].imports) {
      const path = posix.join(posix.dirname(name), specifier);
      const candidates = [path, `${path}.js`, `${path}.json`, posix.join(path, "index.js")];
      const found = specifier.startsWith(".") && candidates.find((each) => each in index);
      if (found) used.add(found);
      else if (name.startsWith("src/") || (specifier === "" && isRoot(name))) return undefined;
    }
  }
  const files = Object.entries(index).filter(([name]) => used.has(name) || name.startsWith("src/"));
  const hashes = files.map(
    ([name, { hash, outline = hash }]) => `${name} ${used.has(name) ? hash : outline}`,
  );
  return hashOf(...hashes.sort());
}
