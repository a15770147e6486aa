import { FieldShape } from "../../src/implicit/field-shape";
import { Torus } from "../../src/implicit/torus";
import { point, vector } from "../../src/math/tuple";
import { emitsLight } from "../../src/paths/emitters/emitter";
import { Cone } from "../../src/shapes/cone";
import { Csg, CSG_OPERATIONS } from "../../src/shapes/csg";
import { Cube } from "../../src/shapes/cube";
import { Cylinder } from "../../src/shapes/cylinder";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import type { RoundShapeOptions } from "../../src/shapes/round-shape";
import type { Shape, ShapeOptions } from "../../src/shapes/shape";
import { SmoothTriangle } from "../../src/shapes/smooth-triangle";
import { Sphere } from "../../src/shapes/sphere";
import { Triangle } from "../../src/shapes/triangle";
import { Model } from "../meshes/model";
import { A_FIELD, fieldOf } from "./fields";
import { ABOVE_ZERO } from "./ranges";
import type { Reading } from "./reading";
import { booleanOf, choiceOf, numberOrInfinityOf } from "./scalars";
import type { Settings } from "./settings";
import type { ShapeFactory, ShapeSummary } from "./shape-factory";
import type { Value } from "./value";

/** What one kind of shape adds to the settings that all of them have. */
export interface ShapeKind {
  readonly settings: readonly string[];
  read(settings: Settings<string>, parts: PartReaders, reading: Reading): Body;
}

export interface PartReaders {
  shape(value: Value): ShapeFactory;
  shapes(value: Value): ShapeSummary & { readonly factories: readonly ShapeFactory[] };
}

interface Body {
  readonly inside?: readonly ShapeSummary[];
  make(options: ShapeOptions, isPainted: boolean): Shape;
}

function plain(Type: new (options: ShapeOptions) => Shape): ShapeKind {
  const body: Body = { make: (options) => new Type(options) };
  return { settings: [], read: () => body };
}

function round(Type: new (options: RoundShapeOptions) => Shape): ShapeKind {
  return {
    settings: ["min", "max", "closed"],
    read(settings) {
      const minimum = settings.optional("min", numberOrInfinityOf) ?? -Infinity;
      const maximum = settings.optional("max", numberOrInfinityOf) ?? Infinity;
      const closed = settings.optional("closed", booleanOf);
      if (minimum > maximum) throw settings.refusal("min", 'is above "max"', "Swap them.");
      return { make: (options) => new Type({ ...options, minimum, maximum, closed }) };
    },
  };
}

const NORMALS = ["n1", "n2", "n3"];

/** A triangle with any normal is a smooth one, whichever it is called. */
function triangle(isSmooth: boolean): ShapeKind {
  return {
    settings: ["p1", "p2", "p3", ...NORMALS],
    read(settings) {
      const [p1, p2, p3] = ["p1", "p2", "p3"].map((key) =>
        point(...settings.triple(key, "[0, 1, 0]")),
      );
      if (!isSmooth && !NORMALS.some((key) => settings.optionalTriple(key))) {
        return { make: (options) => new Triangle(p1, p2, p3, options) };
      }
      const [n1, n2, n3] = NORMALS.map((key) => {
        const normal = settings.triple(key, "[0, 0, -1]");
        if (normal.some((part) => part !== 0)) return vector(...normal);
        throw settings.refusal(key, "gives no direction", `For example: ${key}: [0, 0, -1]`);
      });
      return { make: (options) => new SmoothTriangle(p1, p2, p3, n1, n2, n3, options) };
    },
  };
}

const GROUP: ShapeKind = {
  settings: ["children"],
  read(settings, parts) {
    const children = settings.optional("children", parts.shapes);
    return {
      inside: children && [children],
      make(options, isPainted) {
        const shapes = children?.factories.map((child) => child.make(isPainted)) ?? [];
        return new Group({ ...options, children: shapes });
      },
    };
  },
};

const CSG: ShapeKind = {
  settings: ["operation", "left", "right"],
  read(settings, parts) {
    const operation = settings.required("operation", "difference", (value) =>
      choiceOf(value, "an operation", CSG_OPERATIONS),
    );
    const left = settings.required("left", "{ type: cube }", parts.shape);
    const right = settings.required("right", "{ type: sphere }", parts.shape);
    return {
      inside: [left, right],
      make: (options, isPainted) =>
        new Csg(operation, left.make(isPainted), right.make(isPainted), options),
    };
  },
};

const MODEL: ShapeKind = {
  settings: ["file", "fit", "mtl"],
  read(settings, _, { files }) {
    const fit = settings.optional("fit", booleanOf) ?? false;
    const mtl = settings.optional("mtl", booleanOf) ?? true;
    const mesh = settings.required("file", "teapot.obj", (name) => files.mesh(name, fit));
    const isEmissive = mtl && mesh.parts.some(({ data }) => data.materials.some(emitsLight));
    return {
      inside: [{ shapes: mesh.instances.length, depth: 0, isEmissive }],
      make: (options, isPainted) => new Model(mesh, { ...options, mtl, vertexColors: !isPainted }),
    };
  },
};

const TORUS: ShapeKind = {
  settings: ["major-radius", "minor-radius"],
  read(settings) {
    const majorRadius = settings.number("major-radius", ABOVE_ZERO) ?? 1;
    const minorRadius = settings.number("minor-radius", {
      holds: (radius) => radius > 0 && radius <= majorRadius,
      advice: `It is above 0, and no more than "major-radius", which is ${majorRadius}.`,
    });
    return { make: (options) => new Torus({ ...options, majorRadius, minorRadius }) };
  },
};

const SDF: ShapeKind = {
  settings: ["field", "detail"],
  read(settings, _, reading) {
    const field = settings.required("field", A_FIELD, (value) => fieldOf(value, reading));
    const detail = settings.number("detail", ABOVE_ZERO);
    return { make: (options) => new FieldShape(field, { ...options, detail }) };
  },
};

const VOLUME: ShapeKind = {
  settings: ["slices", "level"],
  read(settings, _, { files }) {
    const level = settings.number("level", {
      holds: (density) => density > 0 && density < 1,
      advice: "It is a brightness between 0 and 1.",
    });
    const field = settings.required("slices", "slices/head", (value) => files.volume(value, level));
    return { make: (options) => new FieldShape(field, options) };
  },
};

export const SHAPE_KINDS = {
  sphere: plain(Sphere),
  plane: plain(Plane),
  cube: plain(Cube),
  cylinder: round(Cylinder),
  cone: round(Cone),
  triangle: triangle(false),
  "smooth-triangle": triangle(true),
  torus: TORUS,
  sdf: SDF,
  volume: VOLUME,
  group: GROUP,
  csg: CSG,
  obj: MODEL,
  ply: MODEL,
  stl: MODEL,
  gltf: MODEL,
  glb: MODEL,
};
