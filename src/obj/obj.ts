import { forEachStatement } from "../../runtime/support/statements";
import { point, vector, type Point, type Vector } from "../math/tuple";
import { Group } from "../shapes/group";
import { SmoothTriangle } from "../shapes/smooth-triangle";
import { Triangle } from "../shapes/triangle";
import { lookUp, ObjFile, threeNumbers } from "./obj-file";

/** One corner of a face. */
export interface Corner {
  readonly vertex: Point;
  readonly normal?: Vector;
}

/**
 * Reads the text of a Wavefront OBJ file, as far as the book goes. Throws a FormatError that names
 * the line at fault. `loadModel` goes further, and opens any exporter's files.
 */
export function parseObjFile(text: string): ObjFile {
  const file = new ObjFile();
  forEachStatement([text], (statement) => readStatement(file, splitFields(statement.text)));
  return file;
}

/**
 * The words of a line, whatever white space is before, between and after them.
 * @chapter 15
 */
export function splitFields(line: string): string[] {
  return line.match(/\S+/g) ?? [];
}

/**
 * Adds one line to `file`: a vertex (v), a normal (vn), a face (f) or the start of a group (g).
 * Any other line counts among its `ignoredLines`. `threeNumbers` reads coordinates for you.
 * @chapter 15
 */
export function readStatement(file: ObjFile, [keyword, ...values]: string[]): void {
  switch (keyword.toLowerCase()) {
    case "v":
      file.vertices.push(point(...threeNumbers(values)));
      break;
    case "vn":
      file.normals.push(vector(...threeNumbers(values)));
      break;
    case "g":
      file.startGroup(values.join(" "));
      break;
    case "f":
      for (const triangle of fanTriangulation(values.map((value) => parseCorner(file, value)))) {
        file.currentGroup.addChild(triangle);
      }
      break;
    default:
      file.ignoredLines++;
  }
}

/**
 * The corner that "vertex", "vertex/texture", "vertex//normal" or "vertex/texture/normal" names.
 * The texture index is of no use yet. `lookUp` follows an index for you.
 * @chapter 15
 */
export function parseCorner(file: ObjFile, field: string): Corner {
  const [vertex, , normal] = field.split("/");
  return {
    vertex: lookUp(file.vertices, vertex, "vertex"),
    normal: normal ? lookUp(file.normals, normal, "normal") : undefined,
  };
}

/**
 * A convex face as triangles that all start at its first corner: smooth ones where all three
 * corners have normals. Those with no area are left out.
 * @chapter 15
 */
export function fanTriangulation(corners: readonly Corner[]): Triangle[] {
  const triangles: Triangle[] = [];
  for (let i = 1; i < corners.length - 1; i++) {
    const [a, b, c] = [corners[0], corners[i], corners[i + 1]];
    const triangle =
      a.normal && b.normal && c.normal
        ? new SmoothTriangle(a.vertex, b.vertex, c.vertex, a.normal, b.normal, c.normal)
        : new Triangle(a.vertex, b.vertex, c.vertex);
    if (triangle.e1.cross(triangle.e2).magnitude() > 0) triangles.push(triangle);
  }
  return triangles;
}

/**
 * The whole model: a group, made with `isSolid`, of those of the file's groups that have faces.
 * The default group comes first.
 * @chapter 15
 */
export function objToGroup(file: ObjFile): Group {
  const groups = [file.defaultGroup, ...file.namedGroups.values()];
  return new Group({ children: groups.filter((g) => g.children.length > 0), isSolid: true });
}
