// PLY as scanners, MeshLab and Blender write it.
import type { Material } from "../../src/shading/material";
import { cutShort } from "../formats/claimed-size";
import { sizeOf } from "../formats/disk";
import type { Warn } from "../formats/warnings";
import { cutOutBy, hasAlpha } from "../meshes/cut-outs";
import type { Mesh } from "../meshes/mesh";
import { MeshMaterial } from "../meshes/mesh-material";
import { MeshTexture } from "../meshes/mesh-texture";
import { DilatedBitmap } from "../support/dilated-bitmap";
import { readingAt } from "../support/format-error";
import { checkTriangleCount, checkVertexCount, noFaces } from "./mesh-builder";
import { openPlyBody } from "./ply-body";
import { readPlyHeader, SIZES, type PlyHeader } from "./ply-header";
import { PlyReader } from "./ply-reader";
import { Records } from "./ply-records";
import type { TextureFiles } from "./texture-files";

export function meshFromPly(
  file: string,
  warn: Warn,
  textures: TextureFiles,
  needsUvs: boolean,
): Mesh {
  const header = readPlyHeader(file);
  const withFaces = header.elements.filter(
    ({ name, count }) => count > 0 && (name === "face" || name === "tristrips"),
  );
  const vertices = header.elements.find(({ name }) => name === "vertex");
  if (!vertices || withFaces.length === 0) throw noFaces();
  checkCounts(header, sizeOf(file));

  const materials = materialsOf(header, textures);
  const reader = new PlyReader(materials, needsUvs || textures.isUsed, warn);

  // Faces need their vertices, so a file that has them the other way round is read twice.
  const isInOrder = withFaces[0].line > vertices.line;
  const passes = isInOrder ? [[vertices, ...withFaces]] : [[vertices], withFaces];
  for (const wanted of passes) {
    const body = openPlyBody(file, header);
    try {
      const last = header.elements.findLastIndex((element) => wanted.includes(element));
      for (const element of header.elements.slice(0, last + 1)) {
        if (wanted.includes(element)) reader.read(new Records(element), body);
        else new Records(element).forEach(body, () => {});
      }
      if (last === header.elements.length - 1 && !body.isAtEnd()) {
        const advice = "If part of the model is missing, export it again.";
        warn("the file holds more than its header says", advice, { line: body.line });
      }
    } finally {
      body.close();
    }
  }
  return reader.finish();
}

/** Blender leaves z upwards in a PLY file. Most others have y. */
export function isPlyFromBlender(file: string): boolean {
  const { comments } = readingAt({ file }, () => readPlyHeader(file));
  return comments.some(({ text }) => /^created (by|in) blender/i.test(text));
}

/** Before anything is allocated for them. */
function checkCounts({ format, elements }: PlyHeader, fileSize: number): void {
  for (const { name, count, properties, line } of elements) {
    readingAt({ line }, () => {
      if (name === "vertex") checkVertexCount(count);
      else if (name === "face") checkTriangleCount(count);
      else return;
      const sizes = properties.map(({ type, countType }) =>
        format === "ascii" ? 1 : SIZES[countType ?? type],
      );
      const leastSize = count * sizes.reduce((sum, size) => sum + size, 0);
      if (leastSize > fileSize) throw cutShort(name === "face" ? "faces" : "vertices");
    });
  }
}

/** MeshLab names each texture in a comment. A face's "texnumber" picks among them. */
function materialsOf({ comments }: PlyHeader, textures: TextureFiles): (Material | undefined)[] {
  return comments.flatMap(({ text, line }) => {
    const name = /^texturefile\s+(.+)/i.exec(text)?.[1];
    if (name === undefined) return [];
    const bitmap = textures.get([name], "The faces are drawn without it.", { line });
    if (!bitmap) return [undefined];

    const isCutOut = hasAlpha(bitmap);
    const pattern = new MeshTexture(isCutOut ? new DilatedBitmap(bitmap) : bitmap);
    const maps = isCutOut ? cutOutBy(new MeshTexture(bitmap, { channel: "alpha" })) : {};
    return [new MeshMaterial({ pattern, specular: 0.1 }, maps)];
  });
}
