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
 * the line at fault. The kit's `loadModel` reads the rest of the format too.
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
    case "f": {
      const corners = values.map((value) => parseCorner(file, value));
      for (const triangle of fanTriangulation(corners)) file.currentGroup.addChild(triangle);
      break;
    }
    default:
      file.ignoredLines++;
  }
}

/**
 * The corner that a field of the form "v", "v/vt", "v//vn" or "v/vt/vn" names. v is the index of a
 * vertex and vn that of a normal; ignore vt. `lookUp` follows an index for you.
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
 * corners have normals. Degenerate triangles, which have no area, are left out.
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
    const hasArea = triangle.e1.cross(triangle.e2).magnitude() > 0;
    if (hasArea) triangles.push(triangle);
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
  const children = groups.filter((group) => group.children.length > 0);
  return new Group({ children, isSolid: true });
}
