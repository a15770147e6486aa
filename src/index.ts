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
export type { Uv } from "./math/uv";
export { viewTransform } from "./math/view-transform";

export { Bitmap } from "./image/bitmap";
export { Canvas, developed } from "./image/canvas";
export { BLACK, color, WHITE, type Color } from "./image/color";

export type { Film, FilmOptions } from "./image/film";

export { conductorFresnel, dielectricFresnel, type Metal } from "./optics/fresnel";

export { labOf, luvOf, yiqOf } from "./spectra/color-spaces";
export { Daylight } from "./spectra/daylight";
export { BlackBody, ILLUMINANTS } from "./spectra/illuminants";
export { xyzOf, type Xyz } from "./spectra/matching";
export { rgbOf, SRGB, xyzOfRgb, type RgbSpace } from "./spectra/rgb-space";
export { xyzByBands, xyzByMeyer } from "./spectra/sample-sets";
export { Curve, type Spectrum } from "./spectra/spectrum";

export type { IlluminationModel } from "./materials/illumination/model";
export { MODELS } from "./materials/illumination/names";
export type { Patch } from "./materials/illumination/patch";
export { Material, type Bump, type MaterialOptions } from "./materials/material";
export { BlendPattern } from "./materials/patterns/blend";
export { CheckersPattern } from "./materials/patterns/checkers";
export { GradientPattern } from "./materials/patterns/gradient";
export { Pattern, type Paint } from "./materials/patterns/pattern";
export { RingPattern } from "./materials/patterns/ring";
export { StripePattern } from "./materials/patterns/stripe";

export { BumpMap, NormalMap } from "./textures/bumps";
export { CubeMap } from "./textures/cube-map";
export { ModelMap, type ModelMapOptions } from "./textures/model-map";
export { fractalNoise, noise } from "./textures/noise";
export {
  NoisePattern,
  PerturbedPattern,
  type NoiseOptions,
  type PerturbedOptions,
} from "./textures/noise-patterns";
export { TextureMap } from "./textures/texture-map";
export { UvImage, type UvImageOptions } from "./textures/uv-image";
export { UvAlignCheck, UvCheckers, UvPattern } from "./textures/uv-patterns";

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
export { Moving, type MovingOptions } from "./shapes/moving";
export { Plane } from "./shapes/plane";
export { Intersection, Shape, type ShapeOptions } from "./shapes/shape";
export { SmoothTriangle } from "./shapes/smooth-triangle";
export { Sphere } from "./shapes/sphere";
export { Torus, type TorusOptions } from "./shapes/torus";
export { Triangle, type TriangleOptions } from "./shapes/triangle";

export { CombinedField, SmoothUnion } from "./fields/combined";
export { Field } from "./fields/field";
export { FieldShape, type FieldShapeOptions } from "./fields/field-shape";
export { PlacedField } from "./fields/placed";
export { BoxField, CapsuleField, SphereField, TorusField } from "./fields/primitives";
export { RepeatedField } from "./fields/repeated";

export { VolumeField } from "./volumes/volume-field";
export { Voxels } from "./volumes/voxels";

export { Camera, type CameraOptions } from "./rendering/camera";
export { Fog, type FogOptions } from "./rendering/fog";
export { Integrator, WhittedIntegrator, type IntegratorOptions } from "./rendering/integrator";
export { render, type RenderOptions } from "./rendering/render";
export { anyHit, nearestHit } from "./rendering/search";
export { colorAt } from "./rendering/shading";
export { World } from "./rendering/world";

export { NormalsIntegrator, OcclusionIntegrator } from "./integrators/geometry";
export { DirectIntegrator, PathIntegrator } from "./integrators/path-integrator";
export { SpectralIntegrator } from "./integrators/spectral";
export { FOR, type Sampler } from "./sampling/sampler";

export type { Edges, Part } from "./parallel/parts";
export { renderProgressively, type Draft, type ProgressiveOptions } from "./parallel/progressive";
export { RenderError } from "./parallel/render-error";
export { renderParallel, type ParallelOptions } from "./parallel/render-parallel";

export { loadBitmap, loadImage, saveImage, type SaveOptions } from "./formats/image-files";
export { canvasToExr } from "./formats/exr";
export { FormatError } from "./formats/format-error";
export { canvasToPng } from "./formats/png";
export { canvasToPpm } from "./formats/ppm";
export { loadSlices } from "./formats/slices";
export type { ReadOptions } from "./formats/warnings";

export { loadModel, type ModelOptions } from "./models/load-model";
export {
  loadScene,
  parseScene,
  type LoadOptions,
  type Scene,
  type SceneOptions,
} from "./scenes/scene";
