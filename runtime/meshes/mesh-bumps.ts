// Normal maps and height maps on a mesh. Both follow its UV coordinates, so neither changes when
// the model is scaled.
import { vector, type Point, type Vector } from "../../src/math/tuple";
import type { ObjectSpace } from "../../src/patterns/pattern";
import { NormalMap, type Bump } from "../../src/textures/bumps";
import { textureAxes } from "../../src/textures/tangents";
import { shapeUvAt } from "../../src/textures/triangle-uv";
import type { Uv } from "../../src/textures/uv";
import type { MeshTexture } from "./mesh-texture";

interface TangentFrame {
  right: Vector;
  up: Vector;
}

/** A tangent-space normal map. Green is the direction in which v grows in pattern space. */
export class MeshNormalMap extends NormalMap {
  declare protected readonly source: MeshTexture;

  override axesAt(shape: ObjectSpace, point: Point, normal: Vector): TangentFrame {
    return tangentFrame(this.source, shape, point, normal);
  }
}

/** A height map. White stands `depth` times the texture's width above black. */
export class MeshHeightMap implements Bump {
  constructor(
    private readonly heights: MeshTexture,
    readonly depth: number,
  ) {}

  tilt(shape: ObjectSpace, point: Point, normal: Vector): Vector {
    const { heights } = this;
    const uv = uvOn(shape, point);
    const { width, height } = heights.texture.bitmap;
    const riseAlong = (x: number, y: number): number => {
      const { x: u, y: v } = heights.transform.timesTuple(vector(x, y, 0));
      const ahead = heights.valueAt({ u: uv.u + u, v: uv.v + v });
      return ahead - heights.valueAt({ u: uv.u - u, v: uv.v - v });
    };

    // Central differences over one texel, which is taken to be square.
    const { right, up } = tangentFrame(heights, shape, point, normal);
    const rise = right.times(riseAlong(0.5 / width, 0)).plus(up.times(riseAlong(0, 0.5 / height)));
    return normal.minus(rise.times(this.depth * width)).normalize();
  }
}

function tangentFrame(
  texture: MeshTexture,
  shape: ObjectSpace,
  point: Point,
  normal: Vector,
): TangentFrame {
  const unwrappedUvAt = (nearby: Point): Uv => {
    const { x, y } = texture.toPatternSpace(uvOn(shape, nearby));
    return { u: x, v: y };
  };
  return textureAxes(unwrappedUvAt, point, normal);
}

function uvOn(shape: ObjectSpace, point: Point): Uv {
  return shapeUvAt(shape, shape.worldToObject(point)) ?? { u: 0, v: 0 };
}
