import { join } from "node:path";
import { readSources } from "../exercises/catalog";
import { lineOf } from "../exercises/declarations";
import { NOT_WRITTEN_FILE, NOT_WRITTEN_SOURCE } from "../exercises/not-written";
import { locate, type Located } from "../exercises/place";
import { transplant, type SourceText } from "../exercises/transplant";
import type { Project } from "../project/project";
import { transpile } from "../project/transpile";
import { shortPath } from "../terminal";
import type { Changes } from "./changes";

/** A learner's src/, edited in memory, declaration by declaration. */
export class SourceEditor {
  private readonly sources: Map<string, string>;
  private readonly edited = new Set<string>();

  constructor(private readonly project: Project) {
    this.sources = readSources(project.root);
  }

  textOf(file: string): string | undefined {
    return this.sources.get(file);
  }

  /** `home` is the file in which the kit has it. */
  find(name: string, home: string): Located | undefined {
    this.checkSyntax(home);
    return locate(this.sources, name, home);
  }

  placeOf(name: string, home: string): string {
    const found = locate(this.sources, name, home);
    const path = shortPath(join(this.project.root, "src", found?.file ?? home));
    return found ? `${path}:${lineOf(found.node)}` : path;
  }

  /** Puts the donor's `name` where the learner has it, or where it belongs if it is gone. */
  graft(donor: SourceText, name: string, withComments = false): void {
    const holder = this.find(name, donor.file) ?? this.find(name.split(".")[0], donor.file);
    const file = holder?.file ?? donor.file;
    const text = this.sources.get(file);
    if (text === undefined) return this.replace(file, donor.text);

    this.checkSyntax(file);
    const wanted = holder ? name : name.split(".")[0];
    this.replace(file, transplant({ file, text }, donor, wanted, withComments));
  }

  /** Takes a declaration out of `file`, unless any other code has its name. */
  removeIfUnused(name: string, file: string): void {
    const found = this.find(name, file);
    const text = this.sources.get(file);
    if (found?.file !== file || text === undefined) return;
    const rest = text.slice(0, found.node.getFullStart()) + text.slice(found.node.end);
    const word = new RegExp(`\\b${name.replace(/.*\./, "")}\\b`);
    const isUsed = [...this.sources].some(([each, code]) => word.test(each === file ? rest : code));
    if (!isUsed) this.replace(file, rest);
  }

  replace(file: string, text: string): void {
    if (text !== this.sources.get(file)) this.edited.add(file);
    this.sources.set(file, text);
  }

  remove(file: string): void {
    this.edited.add(file);
    this.sources.delete(file);
  }

  planIn(changes: Changes): void {
    // A learner who has finished may have deleted it.
    if (this.edited.size > 0 && !this.sources.has(NOT_WRITTEN_FILE)) {
      this.replace(NOT_WRITTEN_FILE, NOT_WRITTEN_SOURCE);
    }
    for (const file of this.edited) changes.plan(`src/${file}`, this.sources.get(file));
  }

  /** In a file that does not parse, there is no telling where a function ends. */
  private checkSyntax(file: string): void {
    const text = this.sources.get(file) ?? "";
    if (!parsed.has(text)) transpile(join(this.project.root, "src", file), text);
    parsed.add(text);
  }
}

const parsed = new Set<string>();
