// The drawing module of the lessons' figures. It uses no API of Node's, and only types from src/.
export { figure, oncePerTracer, type Figure, type Tracer } from "./figure";
export { decimal, degrees, radians, spaced } from "./numbers";
export type { Hue, Paint } from "./palette";
export { panel, type Panel } from "./panel";
export { plot } from "./plot";
export { askew, FROM_ABOVE, FROM_THE_SIDE, polar, seenFrom, type At } from "./space";
