// OBJ as exporters write it. Chapter 15's functions read the vertices and corners; this adds the rest.
import { FormatError, quoted, readingAt, spelled } from "../formats/format-error";
import type { Warn } from "../formats/warnings";
import { color, type Color } from "../image/color";
import type { Point } from "../math/tuple";
import type { MaterialLibrary } from "./material-library";
import {
  checkTriangleCount,
  MAX_TRIANGLES,
  meshOf,
  type Face,
  type Mesh,
  type MeshCorner,
} from "./mesh";
import { parseCorner, readStatement, splitFields, type Corner } from "./obj";
import { ObjFile, threeNumbers } from "./obj-file";
import { convexPieces } from "./polygons";
import { smoothed } from "./smoothing";
import { forEachStatement, type Statement } from "./statements";

// Cutting up a concave face takes time that grows faster than its corners do.
const MAX_CORNERS = 10_000;
const MAX_VERTICES = 3 * MAX_TRIANGLES;

// These make no difference to the picture.
const HARMLESS = new Set(["vt", "vp", "g", "o", "mg", "usemap", "maplib", "lod", "bevel"]);
const FLAT = "off";

// What exporters write for the normal of a face that has no area.
const NO_NORMAL = /^\s*vn\s+[-+]?(nan|1\.#(ind|qnan))/i;

/** The faces under one "usemtl" and one "s", which may come before the files that they need. */
interface Run {
  readonly usemtl?: Statement;
  readonly smoothing: string;
  readonly polygons: (readonly Corner[])[];
}

export function meshFromObj(text: string, warn: Warn, materials: MaterialLibrary): Mesh {
  checkSize(text);
  const reader = new ObjReader(warn, materials);
  forEachStatement(text, (statement) => reader.read(statement));
  return meshOf(reader.faces());
}

class ObjReader {
  private readonly file = new ObjFile();
  private readonly colors = new Map<Point, Color>();
  private run: Run = { smoothing: FLAT, polygons: [] };
  private readonly runs = [this.run];
  private readonly postponed: (() => void)[] = [];
  private readonly ignored = new Set<string>();
  private triangles = 0;
  private fullColor = 1;

  constructor(
    private readonly warn: Warn,
    private readonly materials: MaterialLibrary,
  ) {}

  read(statement: Statement): void {
    const [word, ...values] = splitFields(statement.text);
    const keyword = word.toLowerCase();
    switch (keyword) {
      case "v":
        readStatement(this.file, [keyword, ...values]);
        if (values.length >= 6) this.readColor(values.slice(3));
        return;
      case "vn":
        return readStatement(
          this.file,
          NO_NORMAL.test(statement.whole) ? ["vn", "0", "0", "0"] : [keyword, ...values],
        );
      case "f":
        return this.readFace(values, statement);
      case "s":
        return this.startRun({ smoothing: /^(0|off|)$/i.test(values.join()) ? FLAT : values[0] });
      case "usemtl":
        return this.startRun({ usemtl: statement });
      case "mtllib":
        return this.materials.open(statement);
    }
    if (!HARMLESS.has(keyword)) this.passOver(`${quoted(keyword)} lines`, statement.line);
  }

  faces(): Face[] {
    for (const addFace of this.postponed) addFace();

    const bySmoothing = new Map<string, Face[]>();
    for (const { usemtl, smoothing, polygons } of this.runs) {
      const material = usemtl && this.materials.get(usemtl);
      for (const polygon of polygons) {
        const corners = this.colors.size > 0 ? polygon.map((each) => this.colored(each)) : polygon;
        const key = corners.every(({ normal }) => normal) ? FLAT : smoothing;
        const faces = bySmoothing.get(key) ?? [];
        bySmoothing.set(key, faces);
        faces.push({ corners, material });
      }
    }
    return [...bySmoothing].flatMap(([key, faces]) => (key === FLAT ? faces : smoothed(faces)));
  }

  private passOver(what: string, line: number): void {
    if (this.ignored.has(what)) return;
    this.ignored.add(what);
    this.warn(`${what} are passed over`, "Only polygons are drawn.", { line });
  }

  private startRun(change: Partial<Run>): void {
    this.run = { ...this.run, ...change, polygons: [] };
    this.runs.push(this.run);
  }

  /** Scanners write a vertex's colour after its place, from 0 to 1 or from 0 to 255. */
  private readColor(fields: readonly string[]): void {
    const channels = threeNumbers(fields);
    if (Math.max(...channels) >= 2) this.fullColor = 255;
    this.colors.set(this.file.vertices[this.file.vertices.length - 1], color(...channels));
  }

  private colored({ vertex, normal }: Corner): MeshCorner {
    return { vertex, normal, color: this.colors.get(vertex)?.times(1 / this.fullColor) };
  }

  private readFace(fields: readonly string[], { line }: Statement): void {
    // Some exporters write a loose edge as a face.
    if (fields.length === 2) return this.passOver("faces with two corners", line);
    if (fields.length < 3 || fields.length > MAX_CORNERS) {
      throw new FormatError(
        `a face has from 3 to ${spelled(MAX_CORNERS)} corners, not ${spelled(fields.length)}`,
        fields.length < 3 ? "The line may be cut short." : "Export the model as triangles.",
      );
    }
    checkTriangleCount((this.triangles += fields.length - 2));

    const { polygons } = this.run;
    const addFace = (): void => {
      for (const piece of convexPieces(fields.map((field) => this.corner(field))))
        polygons.push(piece);
    };
    if (!this.looksAhead(fields)) return addFace();
    this.postponed.push(() => readingAt({ line }, addFace));
  }

  /** Whether a face names vertices or normals that may yet follow. A negative index cannot wait. */
  private looksAhead(fields: readonly string[]): boolean {
    const { vertices, normals } = this.file;
    const isAhead = (field: string): boolean => {
      const [vertex, , normal] = field.split("/");
      return Number(vertex) > vertices.length || Number(normal) > normals.length;
    };
    return fields.some(isAhead) && !fields.some((field) => field.includes("-"));
  }

  /** A normal of no length is as good as none. */
  private corner(field: string): Corner {
    const corner = parseCorner(this.file, field);
    return corner.normal?.magnitude() === 0 ? { vertex: corner.vertex } : corner;
  }
}

/** A quick count, so that a model that is too large is refused before any of it is built. */
function checkSize(text: string): void {
  if (text.length < 2 * MAX_TRIANGLES) return;

  const counts = { f: 0, v: 0, vn: 0 };
  for (const [, word, rest] of text.matchAll(/^[^\S\n]*(f|vn?)([^\S\n][^\n#]*)/gim)) {
    const keyword = word.toLowerCase() as keyof typeof counts;
    counts[keyword] += keyword === "f" ? countFields(rest) - 2 : 1;
    checkTriangleCount(counts.f);
    if (counts[keyword] <= MAX_VERTICES) continue;
    const reason = `the model has more than the limit of ${spelled(MAX_VERTICES)} vertices or normals`;
    throw new FormatError(reason, "Simplify it in a modelling program.");
  }
}

function countFields(text: string): number {
  let count = 0;
  for (let at = 1; at < text.length; at++) if (text[at] > " " && text[at - 1] <= " ") count++;
  return count;
}
