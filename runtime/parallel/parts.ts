// How a picture is cut into tiles, and its tiles into parts.
import type { Size } from "../support/size";

// Small enough that no thread waits long for another at the end. Part files depend on it.
export const TILE_SIDE = 16;

export const MAX_PARTS = 100_000;

/** One machine's share of a picture: every `of`th tile, starting with tile `number`, from 1. */
export interface Part {
  readonly number: number;
  readonly of: number;
}

export type Edges = Record<"left" | "top" | "right" | "bottom", number>;

export function checkPart({ number, of }: Part): void {
  if (!([number, of].every(Number.isInteger) && number >= 1 && number <= of && of <= MAX_PARTS)) {
    throw new RangeError(`There is no part ${number} of ${of}: count from 1, up to ${MAX_PARTS}`);
  }
}

/** Tiles are squares of the picture, numbered row by row. */
export function tileCount({ width, height }: Size): number {
  return Math.ceil(width / TILE_SIDE) * Math.ceil(height / TILE_SIDE);
}

/** A part's tiles, in order. */
export function tilesOf({ number, of }: Part, size: Size): Edges[] {
  const tiles: Edges[] = [];
  for (let tile = number - 1; tile < tileCount(size); tile += of) tiles.push(edgesOf(tile, size));
  return tiles;
}

export function pixelCountOf(part: Part, size: Size): number {
  return tilesOf(part, size).reduce((sum, tile) => sum + areaOf(tile), 0);
}

export function areaOf({ left, top, right, bottom }: Edges): number {
  return (right - left) * (bottom - top);
}

export function forEachPixelIn(edges: Edges, visit: (x: number, y: number) => void): void {
  for (let y = edges.top; y < edges.bottom; y++) {
    for (let x = edges.left; x < edges.right; x++) visit(x, y);
  }
}

export function edgesOf(tile: number, { width, height }: Size): Edges {
  const across = Math.ceil(width / TILE_SIDE);
  const left = (tile % across) * TILE_SIDE;
  const top = Math.floor(tile / across) * TILE_SIDE;
  const [right, bottom] = [Math.min(left + TILE_SIDE, width), Math.min(top + TILE_SIDE, height)];
  return { left, top, right, bottom };
}

/** The edges of the tile that a pixel is in. */
export function edgesAround({ x, y }: { x: number; y: number }, size: Size): Edges {
  const across = Math.ceil(size.width / TILE_SIDE);
  return edgesOf(Math.floor(y / TILE_SIDE) * across + Math.floor(x / TILE_SIDE), size);
}
