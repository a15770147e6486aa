import { join } from "node:path";
import { decodeText } from "../../runtime/formats/text";
import { UsageError } from "../errors";
import type { Sources } from "../exercises/catalog";
import { declarationsIn, parseSource } from "../exercises/declarations";
import { fingerprintOf } from "../exercises/fingerprint";
import { hashOf } from "../project/cache";
import { readText } from "../project/files";
import { FORMAT, kitPackage, MANIFEST, type Project } from "../project/project";

/**
 * What the kit put in a workspace, so that `update` can tell the learner's changes from its own.
 * It says nothing of progress.
 */
export interface Manifest {
  readonly format: number;
  readonly kitVersion: string;
  /** The first chapter that was left unwritten. */
  readonly from: number;
  /** The last chapter whose files were put in src/. Format 1 had them all, and lacks this. */
  readonly opened: number;
  /** The first chapter that has its @stricter scenarios. Older kits had none, and lack this. */
  readonly strictFrom?: number;
  /** A hash for each file, by path. */
  readonly files: Record<string, string>;
  /** A fingerprint for each declaration in src/, by "file#name". */
  readonly declarations: Record<string, string>;
  /** A fingerprint for each starter that has been given in projects/, by path. */
  readonly starters?: Record<string, string>;
}

/** For a workspace that is given `courseFiles()` and `openedSources(from, opened)`. */
export function manifestOf(
  {
    from,
    opened,
    strictFrom,
    starters,
  }: Pick<Manifest, "from" | "opened" | "strictFrom" | "starters">,
  course: ReadonlyMap<string, string | Uint8Array>,
  sources: Sources,
): Manifest {
  const hashes = [...course].map(([path, contents]) => [path, hashOfFile(path, contents)]);
  const [files, kitVersion] = [Object.fromEntries(hashes), kitPackage().version];
  return withSources(
    { format: FORMAT, kitVersion, from, opened, strictFrom, files, declarations: {}, starters },
    sources,
  );
}

/** Records that these files of src/ have been given too. */
export function withSources(manifest: Manifest, sources: Sources): Manifest {
  const [files, declarations] = [{ ...manifest.files }, { ...manifest.declarations }];
  for (const [file, text] of sources) {
    files[`src/${file}`] = hashOfFile(file, text);
    for (const { name, node } of declarationsIn(parseSource(file, text))) {
      declarations[`${file}#${name}`] = fingerprintOf(node);
    }
  }
  return { ...manifest, files, declarations };
}

/** Git may change a text file's line ends, and that is no change of the learner's. */
export function hashOfFile(path: string, contents: string | Uint8Array): string {
  return hashOf(
    typeof contents === "string" || path.endsWith(".png") ? contents : decodeText(contents),
  );
}

export function readManifest({ root }: Project): Manifest {
  const manifest = readJson<Partial<Manifest>>(root, MANIFEST);
  if ((manifest.format ?? 0) > FORMAT) {
    throw new UsageError(`This workspace was made by a newer rtc-kit (${manifest.kitVersion}).`);
  }
  const lacksOpened = manifest.format === FORMAT && !Number.isInteger(manifest.opened);
  if (
    lacksOpened ||
    !manifest.files ||
    !manifest.declarations ||
    !manifest.from ||
    !manifest.kitVersion
  ) {
    throw new UsageError(`${MANIFEST} is damaged. Restore it from version control.`);
  }
  return manifest as Manifest;
}

export function readJson<T extends object>(root: string, path: string): T {
  const text = readText(join(root, path));
  try {
    return Object(JSON.parse(text)) as T;
  } catch (error) {
    throw new UsageError(`${path} is not valid JSON: ${(error as Error).message.split("\n")[0]}`);
  }
}

export function toJson(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
