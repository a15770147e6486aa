import { ObjFile } from "../../src/models/obj-file";
import { Canvas } from "../../src/image/canvas";
import { Color } from "../../src/image/color";
import { PointLight } from "../../src/lights/point-light";
import { Material } from "../../src/materials/material";
import { Pattern, type Paint } from "../../src/materials/patterns/pattern";
import { BoundingBox } from "../../src/math/bounding-box";
import { Matrix } from "../../src/math/matrix";
import { Probe } from "../../src/math/probe";
import { Ray } from "../../src/math/ray";
import { Tuple, type Point, type Vector } from "../../src/math/tuple";
import { Camera } from "../../src/rendering/camera";
import { Computations } from "../../src/rendering/computations";
import { World } from "../../src/rendering/world";
import { Csg, CSG_OPERATIONS, type CsgOperation } from "../../src/shapes/csg";
import { Group } from "../../src/shapes/group";
import { Intersection, Shape } from "../../src/shapes/shape";
import { instanceOf, kind, listOf } from "./signatures";

export const NUMBER = kind<number>("number", (value) => typeof value === "number");
export const BOOLEAN = kind<boolean>("boolean", (value) => typeof value === "boolean");
export const STRING = kind<string>("string", (value) => typeof value === "string");
export const LIST = kind<unknown[]>("list", Array.isArray);

// Any tuple will do for these three: whether its w is right is for the scenario to judge.
export const TUPLE = kind<Vector>("tuple", (value) => value instanceof Tuple);
export const POINT = kind<Point>("point", TUPLE.accepts);
export const VECTOR = kind<Vector>("vector", TUPLE.accepts);

export const MATRIX = instanceOf("matrix", Matrix);
export const RAY = instanceOf("ray", Ray);
export const PROBE = instanceOf("probe", Probe);
export const BOX = instanceOf("bounding box", BoundingBox);
export const COLOR = instanceOf("color", Color);
export const CANVAS = instanceOf("canvas", Canvas);
export const MATERIAL = instanceOf("material", Material);
export const PATTERN = instanceOf("pattern", Pattern);
export const PAINT = kind<Paint>("color or pattern", (v) => COLOR.accepts(v) || PATTERN.accepts(v));
export const LIGHT = instanceOf("light", PointLight);
export const SHAPE = instanceOf("shape", Shape);
export const SHAPES = listOf(SHAPE);
export const GROUP = instanceOf("group", Group);
export const CSG = instanceOf("csg", Csg);
export const OPERATION = kind<CsgOperation>(CSG_OPERATIONS.join("|"), (value) =>
  CSG_OPERATIONS.some((operation) => operation === value),
);
export const INTERSECTION = instanceOf("intersection", Intersection);
export const INTERSECTIONS = listOf(INTERSECTION);
export const WORLD = instanceOf("world", World);
export const COMPUTATIONS = instanceOf("computations", Computations);
export const CAMERA = instanceOf("camera", Camera);
export const OBJ_FILE = instanceOf("parsed OBJ file", ObjFile);
