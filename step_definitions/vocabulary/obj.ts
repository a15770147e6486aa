// OBJ files, as chapter 15 reads them.
import type { Tuple } from "../../src/math/tuple";
import { objToGroup, parseCorner, parseObjFile, splitFields } from "../../src/obj/obj";
import type { ObjFile } from "../../src/obj/obj-file";
import { Group } from "../../src/shapes/group";
import type { Shape } from "../../src/shapes/shape";
import { SmoothTriangle } from "../../src/shapes/smooth-triangle";
import type { Triangle } from "../../src/shapes/triangle";
import * as a from "../notation/kinds";
import { takes, type Functions } from "../notation/signatures";

type Faces = Tuple[] | Faces[];

/** A triangle's corners and then any normals, or a list of the same for each child of a group. */
function facesOf(shape: Shape): Faces {
  if (shape instanceof Group) return shape.children.map(facesOf);
  const { p1, p2, p3 } = shape as Triangle;
  const normals = shape instanceof SmoothTriangle ? [shape.n1, shape.n2, shape.n3] : [];
  return [p1, p2, p3, ...normals];
}

function contentsOf(file: ObjFile): object {
  const { vertices, normals, ignoredLines, defaultGroup, namedGroups } = file;
  const faces = [defaultGroup, ...namedGroups.values()].map(facesOf);
  return { vertices, normals, ignoredLines, groupNames: [...namedGroups.keys()], faces };
}

export const OBJ_FUNCTIONS: Functions = {
  parse_obj_file: takes([a.STRING], parseObjFile),
  split_fields: takes([a.STRING], splitFields),
  parse_corner: takes([a.OBJ_FILE, a.STRING], parseCorner),
  obj_to_group: takes([a.OBJ_FILE], objToGroup),

  /** Words and numbers as one text, with the separator between them. Inner lists are opened. */
  joined: takes([a.LIST, a.STRING], (parts, separator) => parts.flat().join(separator)),
  contents_of: takes([a.OBJ_FILE], contentsOf),
  faces_of: takes([a.GROUP], facesOf),
};
