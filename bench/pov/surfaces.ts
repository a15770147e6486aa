import * as rt from "../../src";
import { TwoPaintPattern } from "../../src/patterns/pattern";
import { matrix, rgb } from "./values";

/** As near as POV-Ray comes. Its glass casts lighter shadows, and it has another Fresnel term. */
export function surfaceOf(material: rt.Material): string {
  const { pattern, color, ambient, diffuse, specular, shininess, reflective } = material;

  // POV-Ray dims a surface's own colour by what it lets through, and the book does not.
  const clear = Math.min(material.transparency, 0.999);
  const scatter = `ambient ${ambient / (1 - clear)} diffuse ${diffuse / (1 - clear)}`;
  const mirror =
    clear > 0 && reflective > 0
      ? `reflection{0,${reflective} fresnel on} conserve_energy`
      : `reflection{${reflective}}`;
  const finish = `finish{${scatter} phong ${specular} phong_size ${shininess} ${mirror}}`;
  return `pigment{${pigmentOf(pattern ?? color, clear)}} ${finish} ${interiorOf(material)}`;
}

export function interiorOf({ refractiveIndex }: rt.Material): string {
  return `interior{ior ${refractiveIndex}}`;
}

function pigmentOf(paint: rt.Paint, clear: number): string {
  if (!(paint instanceof rt.Pattern)) return `rgb ${rgb(paint)} transmit ${clear}`;
  if (!(paint instanceof TwoPaintPattern)) throw new Error("POV-Ray has no such pattern");

  const [a, b] = [paint.a, paint.b].map((part) => pigmentOf(part, clear));
  return `${mixtureOf(paint, a, b)} ${matrix(paint.transform)}`;
}

function mixtureOf(pattern: rt.Pattern, a: string, b: string): string {
  // A stripe or a ring is half of one of POV-Ray's.
  const halves = `pigment_map{[0.5 ${a} scale 0.5][0.5 ${b} scale 0.5]} scale 2`;
  if (pattern instanceof rt.CheckersPattern) return `checker pigment{${a}} pigment{${b}}`;
  if (pattern instanceof rt.StripePattern) return `gradient x ${halves}`;
  if (pattern instanceof rt.RingPattern) return `function{mod(sqrt(x*x+z*z),1)} ${halves}`;
  if (pattern instanceof rt.GradientPattern) return `gradient x pigment_map{[0 ${a}][1 ${b}]}`;
  return `average pigment_map{[1 ${a}][1 ${b}]}`;
}
