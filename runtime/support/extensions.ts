// The book's classes declare only the book's fields. The files of later chapters declare the rest,
// with `declare module`, and the constructors call these functions to fill them in.
import type { World, WorldOptions } from "../../src/scene/world";
import type { Material, MaterialOptions } from "../../src/shading/material";
import type { Shape, ShapeOptions } from "../../src/shapes/shape";
import type { Triangle } from "../../src/shapes/triangle";
import { honourOverrides } from "../deprecated/overrides";
import type { TriangleUvs } from "../../src/textures/triangle-uv";

export function extendMaterial(material: Material, options: MaterialOptions): void {
  material.bump = options.bump;
  material.model = options.model;
  material.metal = options.metal ?? false;
  material.roughness = options.roughness;
  material.distribution = options.distribution;
  material.attenuation = options.attenuation ?? "torrance-sparrow";
  material.absorption = options.absorption;
  material.transmissionFilter = options.transmissionFilter;
  material.gloss = options.gloss;
  material.oneSided = options.oneSided ?? false;
  material.abbe = options.abbe;
  if (options.metal) material.diffuse = options.diffuse ?? 0.1;
}

export function extendWorld(world: World, { sky, fog, bruteForce = false }: WorldOptions): void {
  world.sky = sky;
  world.fog = fog;
  world.bruteForce = bruteForce;
  world.cache = undefined;
  honourOverrides(world);
}

export function extendShape(shape: Shape): void {
  shape.place = 0;
  shape.changedAt = 0;
  shape.accelerator = undefined;
}

export interface TriangleOptions extends ShapeOptions {
  uvs?: TriangleUvs;
}

export function extendTriangle(triangle: Triangle, { uvs }: TriangleOptions): void {
  triangle.uvs = uvs;
}

/**
 * Increases whenever any shape moves or changes size. While it is unchanged, every BVH is valid.
 */
export const shapeClock = { time: 0 };

export function markChanged(shape: Shape): void {
  shapeClock.time++;
  shape.changedAt++;
  shape.accelerator = undefined;
}
