import { readBytes } from "../formats/disk";
import { readingAt } from "../formats/format-error";
import { decodeText } from "../formats/text";
import { warnerFor, type ReadOptions } from "../formats/warnings";
import { WHITE } from "../image/color";
import { Material } from "../materials/material";
import { CornersPattern } from "../materials/patterns/corners";
import { clustered } from "../shapes/cluster";
import { Group } from "../shapes/group";
import type { Shape, ShapeOptions } from "../shapes/shape";
import type { Triangle } from "../shapes/triangle";
import { MaterialLibrary } from "./material-library";
import { fitted, type Face, type Mesh } from "./mesh";
import { fanTriangulation } from "./obj";
import { meshFromObj } from "./obj-mesh";
import { meshFromStl } from "./stl";

export interface ModelOptions extends ShapeOptions, ReadOptions {
  /** Whether faces keep the materials of their MTL file, in place of `material`. Default: true. */
  mtl?: boolean;
  /** Centres the model in the cube from -1 to 1, as large as fits. Default: false. */
  fit?: boolean;
}

/** Reads an OBJ or STL file as one group of triangles, ready to be drawn quickly. */
export function loadModel(file: string, options: ModelOptions = {}): Group {
  const mesh = loadMesh(file, options);
  return modelOf(options.fit ? fitted(mesh) : mesh, options, options.material !== undefined);
}

export function isStl(file: string): boolean {
  return /\.stl$/i.test(file);
}

export function loadMesh(file: string, options: ReadOptions): Mesh {
  const [bytes, warn] = [readBytes(file), warnerFor(file, options)];
  const library = new MaterialLibrary(file, warn, options);
  return readingAt({ file }, () =>
    isStl(file) ? meshFromStl(bytes, warn) : meshFromObj(decodeText(bytes), warn, library),
  );
}

/** Fresh shapes for a mesh. The colours of its vertices show only if it is not `painted` over. */
export function modelOf(
  { faces }: Mesh,
  { mtl = true, ...options }: ModelOptions,
  isPainted: boolean,
): Group {
  // A ray that crosses a wall must not be taken to have entered the glass in front of it.
  const [clear, others]: Shape[][] = [[], []];
  for (const face of faces) {
    for (const triangle of fanTriangulation(face.corners)) {
      const material =
        (mtl ? face.material : undefined) ?? (isPainted ? undefined : vertexPaint(triangle, face));
      if (material) triangle.material = material;
      (material?.transparency ? clear : others).push(triangle);
    }
  }
  const solids = [clear, others].filter((triangles) => triangles.length > 0);
  const children = solids.map((all) => new Group({ children: clustered(all), isSolid: true }));
  return new Group({ ...options, children });
}

function vertexPaint({ p1, p2, p3 }: Triangle, { corners }: Face): Material | undefined {
  if (!corners.some(({ color }) => color)) return undefined;
  const points = [p1, p2, p3];
  const colors = points.map((p) => corners.find(({ vertex }) => vertex === p)?.color ?? WHITE);
  return new Material({ pattern: new CornersPattern(points, colors), specular: 0.1 });
}
