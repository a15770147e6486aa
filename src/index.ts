// The library's public API. Whatever is exported here keeps working in later releases.

export { BoundingBox } from "./shapes/bounding-box";
export { EPSILON, equal } from "./math/epsilon";
export { Matrix } from "./math/matrix";
export { Ray } from "./shapes/ray";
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
export { point, tuple, Tuple, vector, type Point, type Vector } from "./math/tuple";
export type { Uv } from "./textures/uv";
export { viewTransform } from "./scene/view-transform";

export { Bitmap } from "./textures/bitmap";
export { Canvas } from "./image/canvas";
export { BLACK, color, Color, WHITE } from "./image/color";

export { developed, filmic, type Film, type FilmOptions } from "./paths/film";

export { conductorFresnel, dielectricFresnel, type Metal } from "./reflectance/fresnel";

export { labOf, luvOf, yiqOf } from "./spectra/color-spaces";
export { Daylight } from "./spectra/daylight";
export { BlackBody, ILLUMINANTS } from "./spectra/illuminants";
export { xyzOf, type Xyz } from "./spectra/matching";
export { rgbOf, SRGB, xyzOfRgb, type RgbSpace } from "./spectra/rgb-space";
export { xyzByBands, xyzByMeyer } from "./spectra/sample-sets";
export { Curve, type Spectrum } from "./spectra/spectrum";

export type { IlluminationModel } from "./reflectance/illumination-model";
export { MODELS } from "./reflectance/models";
export type { Patch } from "./reflectance/patch";
export type { ReflectanceFields } from "./reflectance/material";
export { lighting } from "./shading/lighting";
export { reflect } from "./shading/reflect";
export { prepareComputations, type Computations } from "./shading/computations";
export { Material, type MaterialOptions } from "./shading/material";
export { BlendPattern } from "./patterns/blend";
export { CheckersPattern } from "./patterns/checkers";
export { GradientPattern } from "./patterns/gradient";
export { Pattern, type Paint } from "./patterns/pattern";
export { RingPattern } from "./patterns/ring";
export { StripePattern } from "./patterns/stripe";

export { skyColor } from "./textures/sky";
export { triangleUvAt } from "./textures/triangle-uv";
export { BumpMap, NormalMap, type Bump } from "./textures/bumps";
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

export { AreaLight, type AreaLightOptions } from "./soft-lights/area-light";
export { PointLight } from "./shading/point-light";
export { SpotLight, type SpotLightOptions } from "./soft-lights/spot-light";

export { Cone } from "./shapes/cone";
export { Csg, type CsgOperation } from "./shapes/csg";
export { Cube } from "./shapes/cube";
export { Cylinder } from "./shapes/cylinder";
export { Group } from "./shapes/group";
export { divide } from "./bvh/divide";
export { objToGroup, parseObjFile } from "./obj/obj";
export { solveQuadratic } from "./shapes/quadratic";
export { hit, intersections } from "./shapes/intersections";
export { Model, type MeshOptions } from "../runtime/meshes/model";
export { Moving, type MovingOptions } from "./lens/moving";
export { Plane } from "./shapes/plane";
export { Intersection, Shape, type ShapeOptions } from "./shapes/shape";
export { SmoothTriangle } from "./shapes/smooth-triangle";
export { Sphere } from "./shapes/sphere";
export { Torus, type TorusOptions } from "./implicit/torus";
export type { TriangleOptions } from "../runtime/support/extensions";
export { Triangle } from "./shapes/triangle";

export { CombinedField, SmoothUnion } from "./implicit/combined";
export { Field } from "./implicit/field";
export { FieldShape, type FieldShapeOptions } from "./implicit/field-shape";
export { PlacedField } from "./implicit/placed";
export { BoxField, CapsuleField, SphereField, TorusField } from "./implicit/primitives";
export { RepeatedField } from "./implicit/repeated";

export { VolumeField } from "./implicit/volume-field";
export { Voxels } from "./implicit/voxels";

export { Camera, type CameraOptions } from "../runtime/rendering/camera";
export { Fog, type FogOptions } from "./paths/fog";
export {
  Integrator,
  PLAIN_SAMPLING,
  WhittedIntegrator,
  type IntegratorOptions,
} from "./paths/integrator";
export type { RenderOptions } from "../runtime/rendering/options";
export { render } from "../runtime/rendering/render";
export { anyHit, nearestHit } from "./bvh/hits";
export { colorSeen as colorAt } from "./reflectance/model-shading";
export { intersectWorld, isShadowed, World } from "./scene/world";

export { NormalsIntegrator } from "../runtime/rendering/normals-integrator";
export { OcclusionIntegrator } from "./paths/ambient-occlusion";
export { DirectIntegrator, PathIntegrator } from "./paths/path-integrator";
export { SpectralIntegrator } from "./spectra/spectral-integrator";
export { FOR } from "../runtime/deprecated/members";
export type { Sampler } from "./paths/sampling/sampler";

export type { Edges, Part } from "../runtime/parallel/parts";
export {
  renderProgressively,
  type Checkpoint,
  type Draft,
  type ProgressiveOptions,
} from "../runtime/parallel/progressive";
export { tuneEngine } from "../runtime/parallel/tuning";
export { RenderError } from "../runtime/parallel/render-error";
export { renderParallel, type ParallelOptions } from "../runtime/parallel/render-parallel";

export { loadBitmap, loadImage, saveImage, type SaveOptions } from "../runtime/formats/image-files";
export { canvasToExr } from "../runtime/formats/exr";
export { FormatError } from "../runtime/support/format-error";
export { canvasToPng } from "../runtime/formats/png";
export { canvasToPlainPpm as canvasToPpm } from "../runtime/formats/plain-ppm";
export { loadSlices } from "../runtime/formats/slices";
export type { ReadOptions } from "../runtime/formats/warnings";

export { definePattern, defineShape, type Extension } from "../runtime/scenes/extensions";
export { loadModel, type ModelOptions } from "../runtime/models/load-model";
export {
  loadScene,
  parseScene,
  type LoadOptions,
  type Scene,
  type SceneOptions,
} from "../runtime/scenes/scene";
