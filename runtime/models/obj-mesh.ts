// OBJ as exporters write it, read straight into lists of numbers. Chapter 15 has a simple parser.
import { threeNumbers } from "../../src/obj/obj-file";
import { readTextInPieces, sizeOf } from "../formats/disk";
import type { Warn } from "../formats/warnings";
import type { Mesh } from "../meshes/mesh";
import { quoted, type Place } from "../support/format-error";
import { fieldsOf, forEachStatement, hasNaN, type Statement } from "../support/statements";
import type { MaterialLibrary } from "./material-library";
import {
  checkCornerCount,
  checkTriangleCount,
  checkVertexCount,
  MAX_TRIANGLES,
  MeshBuilder,
} from "./mesh-builder";
import { PendingFaces } from "./obj-faces";
import { CornerUvs } from "./obj-uvs";
import { Smoother, type Stretch } from "./smoothing";

// These make no difference to the picture, or are read in another pass.
const HARMLESS = new Set(["vt", "vp", "g", "o", "mg", "usemap", "maplib", "lod", "bevel"]);
const FLAT = "off";

/** The faces under one "usemtl" and one "s", which may come before the files that they need. */
interface Run {
  readonly usemtl?: Statement;
  readonly smoothing: string;
  /** Where they begin among the pending faces. */
  readonly start: number;
}

export function meshFromObj(
  file: string,
  warn: Warn,
  materials: MaterialLibrary,
  needsUvs: boolean,
): Mesh {
  const reader = new ObjReader(warn, materials);
  if (sizeOf(file) >= 2 * MAX_TRIANGLES) reader.expect(countsIn(readTextInPieces(file)));
  forEachStatement(readTextInPieces(file), (statement) => reader.read(statement));
  if (!needsUvs && !materials.hasTextures) return reader.finish();

  const uvs = new CornerUvs(reader.mesh.uvs, warn);
  forEachStatement(readTextInPieces(file), (statement) => uvs.read(statement));
  return reader.finish(uvs);
}

class ObjReader {
  readonly mesh = new MeshBuilder();
  private readonly faces = new PendingFaces(this.mesh);
  private readonly runs: Run[] = [{ smoothing: FLAT, start: 0 }];
  private readonly warned = new Set<string>();
  private triangles = 0;
  private fullColor = 1;

  constructor(
    private readonly warn: Warn,
    private readonly materials: MaterialLibrary,
  ) {}

  expect({ f, v, vn }: Counts): void {
    this.mesh.positions.reserve(3 * v);
    this.mesh.normals.reserve(3 * vn);
    this.faces.numbers.reserve(8 * f);
  }

  read(statement: Statement): void {
    const fields = fieldsOf(statement.text);
    const keyword = fields[0].toLowerCase();
    if (keyword === "f") return this.readFace(fields, statement.line);

    const values = fields.slice(1);
    switch (keyword) {
      case "v":
        return this.readVertex(values, statement);
      case "vn":
        return this.readNormal(values, statement);
      case "s":
        return this.startRun({ smoothing: /^(0|off|)$/i.test(values.join()) ? FLAT : values[0] });
      case "usemtl":
        return this.startRun({ usemtl: statement });
      case "mtllib":
        return this.materials.open(statement);
    }
    if (!HARMLESS.has(keyword)) this.passOver(`${quoted(keyword)} lines`, statement.line);
  }

  finish(uvs?: CornerUvs): Mesh {
    const { mesh, faces, runs } = this;
    mesh.reserveTriangles(this.triangles);

    const smoothingGroups = new Map<string, Stretch[]>();
    runs.forEach(({ usemtl, smoothing, start }, index) => {
      const material = usemtl && this.materials.get(usemtl);
      const before = mesh.triangleCount;
      const end = runs.at(index + 1)?.start ?? faces.numbers.length;
      faces.forEach(start, end, (face) =>
        mesh.addFace(uvs ? { ...face, uvs: uvs.take(face.vertices.length) } : face, material),
      );

      const group = smoothingGroups.get(smoothing) ?? [];
      group.push({ start: before, end: mesh.triangleCount });
      if (smoothing !== FLAT) smoothingGroups.set(smoothing, group);
    });

    if (faces.lineOfMissingNormal !== undefined) {
      const reason = 'some faces name a "vn" that is not there';
      this.warn(reason, "They are drawn without it.", { line: faces.lineOfMissingNormal });
    }

    let smoother: Smoother | undefined;
    for (const group of smoothingGroups.values()) (smoother ??= new Smoother(mesh)).smooth(group);
    for (let at = 0; at < mesh.colors.length; at++) mesh.colors.array[at] /= this.fullColor;
    return mesh.finish();
  }

  private passOver(what: string, line: number): void {
    this.warnOnce(`${what} are passed over`, "Only polygons are drawn.", { line });
  }

  private warnOnce(reason: string, advice: string, place: Place): void {
    if (!this.warned.has(reason)) this.warn(reason, advice, place);
    this.warned.add(reason);
  }

  private startRun(change: Partial<Run>): void {
    const start = this.faces.numbers.length;
    this.runs.push({ ...this.runs[this.runs.length - 1], ...change, start });
  }

  /** Scanners write a vertex's colour after its position, from 0 to 1 or from 0 to 255. */
  private readVertex(values: readonly string[], statement: Statement): void {
    const { positions, colors } = this.mesh;
    if (values.length > 3 && hasNaN(statement)) {
      this.warnOnce(
        "vertex colours that are NaN are passed over",
        "They count as white.",
        statement,
      );
    } else if (values.length >= 6) {
      const channels = threeNumbers(values.slice(3));
      if (Math.max(...channels) >= 2) this.fullColor = 255;
      while (colors.length < positions.length) colors.push(NaN);
      colors.pushThree(...channels);
    }
    positions.pushThree(...threeNumbers(values));
  }

  /** Exporters write NaN for the normal of a face that has no area. */
  private readNormal(values: readonly string[], statement: Statement): void {
    if (hasNaN(statement)) this.mesh.normals.pushThree(0, 0, 0);
    else this.mesh.normals.pushThree(...threeNumbers(values));
  }

  private readFace(fields: readonly string[], line: number): void {
    // Some exporters write a loose edge as a face.
    const corners = fields.length - 1;
    if (corners === 2) return this.passOver("faces with two corners", line);
    checkCornerCount(corners);
    checkTriangleCount((this.triangles += corners - 2));
    this.faces.add(fields, line);
  }
}

/** Of triangles, vertices and normals. */
type Counts = Record<"f" | "v" | "vn", number>;

/** A quick count, so that a model that is too large is refused before any of it is built. */
function countsIn(pieces: Iterable<string>): Counts {
  const counts = { f: 0, v: 0, vn: 0 };
  for (const text of pieces) {
    counts.v += text.match(/^[^\S\n]*v[^\S\n]/gim)?.length ?? 0;
    counts.vn += text.match(/^[^\S\n]*vn[^\S\n]/gim)?.length ?? 0;
    for (const face of text.match(/^[^\S\n]*f[^\S\n][^\n#]*/gim) ?? []) {
      counts.f += Math.max(0, countFields(face) - 3);
    }
    checkTriangleCount(counts.f);
    checkVertexCount(Math.max(counts.v, counts.vn));
  }
  return counts;
}

function countFields(text: string): number {
  let count = 0;
  for (let at = 0, wasSpace = true; at < text.length; at++) {
    const isSpace = text.charCodeAt(at) <= 32;
    if (wasSpace && !isSpace) count++;
    wasSpace = isSpace;
  }
  return count;
}
