// Stand-ins and fixtures that only scenarios need.
import { color, WHITE, type Color } from "../../src/image/color";
import { PointLight } from "../../src/shading/point-light";
import { Pattern } from "../../src/patterns/pattern";
import { BoundingBox } from "../../src/shapes/bounding-box";
import type { Ray } from "../../src/shapes/ray";
import { scaling } from "../../src/math/transformations";
import { point, vector, type Point, type Vector } from "../../src/math/tuple";
import { World } from "../../src/scene/world";
import { Intersection, Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import * as a from "../notation/kinds";
import { instanceOf, listOf, takes, takesAny, type Functions } from "../notation/signatures";

/** Is never hit, but keeps the ray that it was tried with. */
class TestShape extends Shape {
  savedRay: Ray | undefined = undefined;

  localIntersect(ray: Ray): Intersection[] {
    this.savedRay = ray;
    return [];
  }

  localNormalAt({ x, y, z }: Point, _hit?: Intersection): Vector {
    return vector(x, y, z);
  }

  localBounds(): BoundingBox {
    return new BoundingBox(point(-1, -1, -1), point(1, 1, 1));
  }
}

/** Shows which hit it was handed: its normal is (u, v, -1). */
class HitProbe extends TestShape {
  override localNormalAt(_point: Point, hit?: Intersection): Vector {
    return vector(hit?.u ?? 0, hit?.v ?? 0, -1);
  }
}

/** One face of a solid that has several, as a model's triangles are. */
class Face extends TestShape {
  constructor(private readonly whole: Shape) {
    super({ material: whole.material });
  }

  override get solid(): Shape {
    return this.whole;
  }
}

/** Shows the point that it was asked about, as a colour. */
class TestPattern extends Pattern {
  colorAt({ x, y, z }: Point): Color {
    return color(x, y, z);
  }
}

/** Gives the same numbers round and round, in place of random ones. */
class Sequence {
  private taken = 0;

  constructor(private readonly numbers: readonly number[]) {}

  next(): number {
    return this.numbers[this.taken++ % this.numbers.length];
  }
}

function defaultWorld(): World {
  const outer = new Sphere({
    material: { color: color(0.8, 1, 0.6), diffuse: 0.7, specular: 0.2 },
  });
  const inner = new Sphere({ transform: scaling(0.5, 0.5, 0.5) });
  const light = new PointLight(point(-10, 10, -10), WHITE);
  return new World({ objects: [outer, inner], lights: [light] });
}

const ascending = (numbers: number[]): number[] => numbers.toSorted((x, y) => x - y);

export const DOUBLES: Functions = {
  test_shape: takes([], () => new TestShape()),
  hit_probe: takes([], () => new HitProbe()),
  face_of: takes([a.SHAPE], (solid) => new Face(solid)),
  test_pattern: takes([], () => new TestPattern()),
  sequence: takesAny(a.NUMBER, (numbers) => new Sequence(numbers)),
  next: takes([instanceOf("sequence", Sequence)], (sequence) => sequence.next()),
  default_world: takes([], defaultWorld),
  glass_sphere: takes(
    [],
    () => new Sphere({ material: { transparency: 1, refractiveIndex: 1.5 } }),
  ),

  // For checks that must not depend on the order of a shape's own intersections.
  distances: [
    takes([a.INTERSECTIONS], (xs) => ascending(xs.map(({ t }) => t))),
    takes([listOf(a.NUMBER)], ascending),
  ],
  repeated: takes([a.STRING, a.NUMBER], (text, count) => text.repeat(count)),
};
