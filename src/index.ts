// The library's public API. Whatever is exported here keeps working in later releases.

export { BoundingBox } from "./math/bounding-box";
export { EPSILON } from "./math/epsilon";
export { Matrix } from "./math/matrix";
export { Ray } from "./math/ray";
export {
  identity,
  rotationX,
  rotationY,
  rotationZ,
  scaling,
  shearing,
  translation,
  type Transform,
} from "./math/transformations";
export { point, vector, type Point, type Vector } from "./math/tuple";
export { viewTransform } from "./math/view-transform";

export { Canvas } from "./image/canvas";
export { BLACK, color, WHITE, type Color } from "./image/color";

export { Material, type MaterialOptions } from "./materials/material";
export { BlendPattern } from "./materials/patterns/blend";
export { CheckersPattern } from "./materials/patterns/checkers";
export { GradientPattern } from "./materials/patterns/gradient";
export { Pattern, type Paint } from "./materials/patterns/pattern";
export { RingPattern } from "./materials/patterns/ring";
export { StripePattern } from "./materials/patterns/stripe";

export { AreaLight, type AreaLightOptions } from "./lights/area-light";
export { PointLight } from "./lights/point-light";
export { SpotLight, type SpotLightOptions } from "./lights/spot-light";

export { Cone } from "./shapes/cone";
export { Csg, type CsgOperation } from "./shapes/csg";
export { Cube } from "./shapes/cube";
export { Cylinder } from "./shapes/cylinder";
export { Group } from "./shapes/group";
export { divide } from "./shapes/divide";
export { hit } from "./shapes/intersections";
export { Model, type MeshOptions } from "./shapes/model";
export { Plane } from "./shapes/plane";
export { Intersection, Shape, type ShapeOptions } from "./shapes/shape";
export { SmoothTriangle } from "./shapes/smooth-triangle";
export { Sphere } from "./shapes/sphere";
export { Triangle } from "./shapes/triangle";

export { Camera } from "./rendering/camera";
export { render, type RenderOptions } from "./rendering/render";
export { anyHit, nearestHit } from "./rendering/search";
export { colorAt } from "./rendering/shading";
export { World } from "./rendering/world";

export { RenderError } from "./parallel/render-error";
export { renderParallel, type ParallelOptions } from "./parallel/render-parallel";

export { loadImage, saveImage, type SaveOptions } from "./formats/image-files";
export { FormatError } from "./formats/format-error";
export { canvasToPng } from "./formats/png";
export { canvasToPpm } from "./formats/ppm";
export type { ReadOptions } from "./formats/warnings";

export { loadModel, type ModelOptions } from "./models/load-model";
export { loadScene, parseScene, type Scene, type SceneOptions } from "./scenes/scene";
